import { acceptChange } from '../check/change.ts'
import { dropImports } from '../graph/edges.ts'
import { getGraph } from '../graph/graph.ts'
import type { Report } from '../graph/report.ts'
import { installImportHooks, publishVersions } from '../record/import.ts'
import { noteBuild } from '../record/repeats.ts'
import { dispose } from '../hot/dispose.ts'
import { forgetResolvedPaths } from '../node/internals.ts'
import { markOutdated } from '../resolve/outdated.ts'
import { listOutcome, printChains } from './outcome.ts'
import type { Selection } from '../plan/select.ts'
import { uncache } from './uncache.ts'

/** Disposes the selected modules, and makes both of Node's loaders run them again. */
export function evict(selection: Selection): Report {
  const graph = getGraph()
  const { order, changes, staysInUse } = selection
  const outcome = listOutcome(selection)
  if (order.some((node) => node.esm || node.imported)) installImportHooks()
  const report = { ...outcome, disposed: dispose(outcome.evicted) }

  const updates = changes.flatMap((change) => change.outdated ?? [])
  if (updates.length > 0) forgetResolvedPaths()
  for (const update of updates) markOutdated(update)
  for (const change of changes) acceptChange(change)

  noteBuild()
  const version = ++graph.generation
  for (const node of order) node.version = version
  uncache(order, version)
  for (const set of [graph.missing, graph.foreign])
    if (set.size > 0) for (const node of order) set.delete(node)
  for (const node of order) {
    node.imported = false
    if (!staysInUse(node)) dropImports(node)
  }
  publishVersions(order)
  printChains(report, selection)
  return report
}
