import { dispose } from './evict/dispose.ts'
import { evict } from './evict/evict.ts'
import { explain, listOutcome } from './evict/report.ts'
import { createBoundary } from './graph/boundary.ts'
import { syncGraph } from './graph/graph.ts'
import { isTracked } from './graph/status.ts'
import { walk } from './graph/walk.ts'
import { match, type Match } from './match/match.ts'
import { covers, createSelector, mergeSelectors, type Selector } from './match/selector.ts'
import { installCjsHooks } from './node/cjs-hooks.ts'
import { installEsmHooks } from './node/esm-hooks.ts'
import { listCached } from './node/internals.ts'
import { suggestFor } from './packages/locate.ts'
import { getState } from './state.ts'
import type { InvalidateOptions, Logger, Report, Target } from './types.ts'
import { consoleLogger } from './utils/log.ts'
import { checkBoolean, checkOptions, checkTargets } from './utils/validate.ts'

export interface Change {
  /** Real paths of files that were written, created or deleted. */
  files: string[]
  targets: Selector
  keep?: Selector
  importers: boolean
  logger: Logger
}

export interface Eviction extends Match {
  report: Report
  /** Every file that the walk passed through, whether or not Node had it. */
  files: Set<string>
}

/** Change → match → walk up to importers → dispose → evict → report. */
export function applyChange({ files, targets, keep, importers, logger }: Change): Eviction {
  const state = getState()
  installCjsHooks()
  state.esm?.hold(true)
  let eviction: Eviction
  try {
    syncGraph()
    const matched = match(files, targets)
    const kept = mergeSelectors(
      [keep, ...[...state.scopes].map((scope) => scope.keep)].flatMap((item) => item ?? []),
    )
    const walked = walk(matched.seeds, { importers, reasonToKeep: createBoundary(matched.seeds, kept) })
    const outcome = listOutcome(walked)
    if (walked.order.some((node) => node.esm || node.imported)) installEsmHooks()
    const report = { ...outcome, disposed: dispose(outcome.evicted) }
    evict(walked.order, !importers)
    explain(report, walked, logger)
    eviction = { ...matched, report, files: new Set(walked.order.map((node) => node.file)) }
  } finally {
    state.esm?.hold(false)
  }
  for (const scope of state.scopes) scope.onEvict?.(eviction)
  return eviction
}

/** A name that is one slip away from an installed package is a mistake. Any other may be installed later. */
function rejectTypos({ places }: Selector): void {
  for (const place of places) {
    if (!place.name || place.exists || isTracked(place.link) || getState().stale.names.has(place.name))
      continue
    if (listCached().some((file) => covers(place, file))) continue // removed since it was loaded
    const suggestion = suggestFor(place)
    if (suggestion) {
      throw new TypeError(
        `require-cache: there is no package \`${place.id}\`. Did you mean \`${suggestion}\`?`,
      )
    }
  }
}

/** Evicts the targets and the modules that import them, so that the next load runs them again. */
export function invalidate(targets: Target[], options: InvalidateOptions = {}): Report {
  checkTargets(targets, 'targets')
  checkOptions(options, { keep: checkTargets, importers: checkBoolean })
  const selector = createSelector(targets, process.cwd())
  const keep = createSelector(options.keep ?? [], process.cwd())
  rejectTypos(selector)
  rejectTypos(keep)
  const importers = options.importers ?? true
  return applyChange({ files: [], targets: selector, keep, importers, logger: consoleLogger }).report
}
