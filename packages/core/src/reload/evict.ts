import { dropImports } from '../graph/edges.ts'
import { getGraph } from '../graph/graph.ts'
import { installImportHooks, publishVersions } from '../hooks/import.ts'
import { dispose } from '../hot/dispose.ts'
import { forgetResolvedPaths } from '../node/internals.ts'
import { markOutdated } from '../resolve/outdated.ts'
import type { Change } from './change.ts'
import { type Eviction, getParticipants } from './participants.ts'
import { type KeptReason, listOutcome, printChains } from './report.ts'
import { uncache } from './uncache.ts'
import type { Walk } from './walk.ts'

/**
 * Carries out a walk: disposes its modules, and makes both of Node's loaders run them again.
 * @param stillHeld Their importers stay, with the old instances.
 */
export function evict(walked: Walk<KeptReason>, changes: Change[], stillHeld = false): Eviction {
  const graph = getGraph()
  const { order } = walked
  const outcome = listOutcome(walked)
  if (order.some((node) => node.esm || node.imported)) installImportHooks()
  const files = new Set(order.map((node) => node.file))
  for (const participant of getParticipants()) participant.beforeEvict?.(files)
  const report = { ...outcome, disposed: dispose(outcome.evicted) }

  const updates = changes.flatMap((change) => change.outdated ?? [])
  if (updates.length > 0) forgetResolvedPaths()
  for (const update of updates) markOutdated(update)

  const version = ++graph.generation
  uncache(order)
  for (const node of order) {
    node.version = version
    node.imported = false
    graph.missing.delete(node)
    graph.foreign.delete(node)
    if (!stillHeld) dropImports(node)
  }
  publishVersions(order)
  printChains(report, walked)

  const eviction = { report, files }
  for (const participant of getParticipants()) participant.onEvict?.(eviction)
  return eviction
}
