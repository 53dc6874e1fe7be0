// An upgrade or a checkout is one change. Where part of it has to stay old, so does what would run against that.
import { type Graph, type ModuleNode, nodeIn } from '../graph/graph.ts'
import { listNamed } from '../graph/named.ts'
import { type Change, seedsOf } from '../check/change.ts'
import { findPackage } from '../packages/manifest.ts'
import type { Host } from '../project/host.ts'
import { memoize } from '../utils/collections.ts'
import { installedPackageOf, isInside } from '../utils/paths.ts'
import { walk } from './walk.ts'

/** The changes that cannot go without a `stale` one, each with the one that it waits for. */
export function findWaiting(
  changes: Change[],
  stale: Change[],
  graph: Graph,
  hosts: Host[],
): Map<Change, Change> {
  /** The folder of the dependency that a change is in. The project itself is none. */
  const dependencyOf = memoize(({ path: file }: Change): string | undefined => {
    const dir = installedPackageOf(file) ?? findPackage(file)?.dir
    return dir && !hosts.some(({ project }) => isInside(project.dir, dir)) ? dir : undefined
  })
  /** The graph knows only what the old text imported, so this adds what the new text names. */
  const listUsed = memoize((change: Change): ModuleNode[] => [
    ...seedsOf([change], graph),
    ...listNamed(change.path).map((file) => nodeIn(graph, file)),
  ])
  const listAbove = memoize((change: Change): Set<ModuleNode> => {
    const everywhere = { shouldFollow: () => true, reasonToStop: () => undefined }
    return new Set(walk([change], graph, hosts, everywhere).order)
  })
  const waiting = new Map<Change, Change>()

  function needs(change: Change, old: Change): boolean {
    const isSameBatch = change.batch === old.batch
    const isSamePackage = dependencyOf(change) !== undefined && dependencyOf(change) === dependencyOf(old)
    if (isSameBatch && isSamePackage) return true
    // Nothing holds a change that only waits. An eviction from below would pass through it, and load its new text.
    if (waiting.has(old) && seedsOf([old], graph).some((node) => listAbove(change).has(node))) return true
    return (isSameBatch || isSamePackage) && listUsed(change).some((node) => listAbove(old).has(node))
  }

  const staying = new Set(stale)
  for (const old of staying) {
    for (const change of changes) {
      if (staying.has(change) || !needs(change, old)) continue
      staying.add(change)
      waiting.set(change, waiting.get(old) ?? old)
    }
  }
  return waiting
}
