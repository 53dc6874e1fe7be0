// An upgrade or a checkout is one change. Where part of it has to stay old, so does what would run against that.
import { getNode, type ModuleNode } from '../graph/graph.ts'
import { listNamed } from '../graph/named.ts'
import { type Change, seedsOf } from '../inputs/change.ts'
import { findPackage } from '../packages/manifest.ts'
import { getOrCreate } from '../utils/collections.ts'
import { installedPackageOf, isInside } from '../utils/paths.ts'
import type { Verdict } from './decide.ts'
import { getHosts } from './host.ts'
import { walk } from './walk.ts'

/** The folder of the dependency that a change is in. The project itself is none. */
function dependencyOf({ path: file }: Change): string | undefined {
  const dir = installedPackageOf(file) ?? findPackage(file)?.dir
  return dir && ![...getHosts()].some(({ project }) => isInside(project.dir, dir)) ? dir : undefined
}

/** The modules of a change, and those that its new text names. The graph knows only what the old text did. */
function listUsed(change: Change): ModuleNode[] {
  return [...seedsOf([change]), ...listNamed(change.path).map(getNode)]
}

function listAbove(change: Change): Set<ModuleNode> {
  return new Set(walk(seedsOf([change]), { shouldFollow: () => true, reasonToStop: () => undefined }).order)
}

/** Turns the verdicts stale that cannot go without a stale one. */
export function keepWhole(verdicts: Verdict[], batchOf: (change: Change) => number): Verdict[] {
  const stale = verdicts.filter(({ outcome }) => outcome === 'stale')
  if (stale.length === 0) return verdicts
  const open = new Set(verdicts.filter(({ outcome }) => outcome !== 'stale'))
  const dependencies = new Map(verdicts.map(({ change }) => [change, dependencyOf(change)]))
  const used = new Map<Change, ModuleNode[]>()
  const above = new Map<Change, Set<ModuleNode>>()

  function needs(change: Change, { change: other, waitsFor }: Verdict): boolean {
    const isSameBatch = batchOf(change) === batchOf(other)
    const dependency = dependencies.get(change)
    const isSamePackage = dependency !== undefined && dependency === dependencies.get(other)
    if (isSameBatch && isSamePackage) return true
    // Nothing holds the other one, so this eviction would go through it, and it would load its new text.
    if (waitsFor && seedsOf([other]).some((node) => getOrCreate(above, change, listAbove).has(node)))
      return true
    if (!isSameBatch && !isSamePackage) return false
    return getOrCreate(used, change, listUsed).some((node) => getOrCreate(above, other, listAbove).has(node))
  }

  for (const cause of stale) {
    for (const verdict of open) {
      if (!needs(verdict.change, cause)) continue
      open.delete(verdict)
      stale.push({ ...cause, change: verdict.change, waitsFor: cause.waitsFor ?? cause.change })
    }
  }
  return [...stale, ...open]
}
