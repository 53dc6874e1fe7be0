import { withImportsPaused } from '../hooks/import.ts'
import { installRequireHooks } from '../hooks/require.ts'
import { isTracked } from '../hooks/tracking.ts'
import { suggestFor } from '../packages/locate.ts'
import { resolveTargets, type Target, type Targets } from '../packages/targets.ts'
import { isManifestKnown } from '../resolve/manifests.ts'
import { consoleLogger, warnOnce } from '../utils/log.ts'
import { checkBoolean, checkOptions, checkTargets } from '../utils/validate.ts'
import { createBoundary } from './boundary.ts'
import { listKnownUnder, seedsOf } from '../inputs/change.ts'
import { evict } from './evict.ts'
import { match } from './match.ts'
import { describeRestart, type Report } from '../graph/report.ts'
import { walk } from './walk.ts'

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
    if (!name || exists || isTracked(link) || isManifestKnown(link)) continue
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

  const { report } = withImportsPaused(() => {
    const { changes } = match(resolved)
    const seeds = seedsOf(changes)
    const walked = walk(seeds, {
      shouldFollow: (edge) => importers && edge.kind !== 'call',
      reasonToStop: createBoundary(seeds, keep),
    })
    return evict(walked, changes, () => !importers)
  })
  for (const { file, reason } of report.kept) {
    if (reason === 'needs-restart') warnOnce(consoleLogger, describeRestart(file))
  }
  return report
}
