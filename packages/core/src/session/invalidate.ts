import { getGraph } from '../graph/graph.ts'
import { explainRestart, type Report } from '../graph/report.ts'
import { withImportsPaused } from '../record/import.ts'
import { installRequireHooks } from '../record/require.ts'
import { listKnownUnder, seedsOf } from '../check/change.ts'
import { suggestFor } from '../packages/locate.ts'
import { resolveTargets, type Target, type Targets } from '../packages/targets.ts'
import { traitsOf } from '../project/place.ts'
import { getHosts } from '../project/host.ts'
import { createBoundary } from '../plan/boundary.ts'
import { match } from '../plan/match.ts'
import { toSelection } from '../plan/select.ts'
import { walk } from '../plan/walk.ts'
import { isManifestKnown } from '../resolve/manifests.ts'
import { consoleLogger, shortPath } from '../utils/log.ts'
import { checkBoolean, checkOptions, checkTargets } from '../utils/validate.ts'
import { escalate, evictEverywhere } from '../apply/apply.ts'
import { open } from './open.ts'
import { stopWaiting } from './waiting.ts'

export interface InvalidateOptions {
  /**
   * Never evicted; the walk to importers stops here.
   * @default []
   */
  keep?: Target[]
  /**
   * Also evict the modules that import the targets, transitively.
   * @default true
   */
  importers?: boolean
}

/** A name that is one slip away from an installed package is a mistake. Any other may be installed later. */
function rejectTypos({ locations }: Targets): void {
  for (const location of locations) {
    const { id, name, exists, link } = location
    if (!name || exists || !traitsOf(link).isThirdParty || isManifestKnown(link)) continue
    if (listKnownUnder([link]).length > 0) continue // removed since it was loaded
    const suggestion = suggestFor(location)
    if (suggestion)
      throw new TypeError(`require-cache: there is no package \`${id}\`. Did you mean \`${suggestion}\`?`)
  }
}

/** Evicts the targets and the modules that import them, so that the next load runs them again. */
export function invalidate(targets: Target[], options: InvalidateOptions = {}): Report {
  checkTargets(targets, 'targets')
  checkOptions(options, { keep: checkTargets, importers: checkBoolean })
  const { importers = true } = options
  const resolved = resolveTargets(targets, process.cwd())
  const keep = resolveTargets(options.keep ?? [], process.cwd())
  rejectTypos(resolved)
  rejectTypos(keep)
  installRequireHooks()
  stopWaiting(open)

  const report = withImportsPaused(() => {
    const [graph, hosts] = [getGraph(), getHosts()]
    const { changes } = match(resolved)
    const seeds = seedsOf(changes)
    const walked = walk(changes, graph, hosts, {
      shouldFollow: (edge) => importers && edge.kind !== 'call',
      reasonToStop: createBoundary(seeds, graph, hosts, keep),
    })
    const selection = toSelection(walked, changes, () => !importers)
    const { report, hostReasons } = evictEverywhere(selection)
    if (hostReasons.length > 0) escalate(hostReasons, hosts[0]!, selection)
    return report
  })
  for (const { file, reason } of report.kept) {
    if (reason === 'needs-restart')
      consoleLogger.warnOnce(`${shortPath(file)} needs a restart: ${explainRestart(file)}.`)
  }
  return report
}
