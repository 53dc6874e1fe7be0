import { dropImports } from '../graph/edges.ts'
import { getGraph, type ModuleNode } from '../graph/graph.ts'
import { installImportHooks, publishVersions } from '../hooks/import.ts'
import { dispose } from '../hot/dispose.ts'
import { forgetResolvedPaths } from '../node/internals.ts'
import { markOutdated } from '../resolve/outdated.ts'
import type { Change } from '../inputs/change.ts'
import { type Eviction, getHosts } from './host.ts'
import { listOutcome, printChains } from './outcome.ts'
import type { KeptReason } from '../graph/report.ts'
import { uncache } from './uncache.ts'
import type { Walk } from './walk.ts'

/**
 * Carries out a walk: disposes its modules, and makes both of Node's loaders run them again.
 * @param staysInUse Whether someone goes on using the old instance. What that holds must not be forgotten.
 */
export function evict(
  walked: Walk<KeptReason>,
  changes: Change[],
  staysInUse: (node: ModuleNode) => boolean,
): Eviction {
  const graph = getGraph()
  const { order } = walked
  const outcome = listOutcome(walked)
  if (order.some((node) => node.esm || node.imported)) installImportHooks()
  let files: Set<string> | undefined
  const listFiles = (): Set<string> => (files ??= new Set(order.map((node) => node.file)))
  for (const host of getHosts()) host.beforeEvict?.(listFiles())
  const report = { ...outcome, disposed: dispose(outcome.evicted) }

  const updates = changes.flatMap((change) => change.outdated ?? [])
  if (updates.length > 0) forgetResolvedPaths()
  for (const update of updates) markOutdated(update)
  for (const change of changes) change.accept?.()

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
  printChains(report, walked)

  const eviction = {
    report,
    changed: changes.map((change) => change.path),
    movesPackage: changes.some((change) => change.movesPackage),
    get files() {
      return listFiles()
    },
  }
  for (const host of getHosts()) host.onEvict?.(eviction)
  return eviction
}
