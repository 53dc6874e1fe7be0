import type { ModuleNode } from '../graph/graph.ts'
import { isTracked } from '../hooks/tracking.ts'
import { getEntryPoint, preservesSymlinks } from '../node/process.ts'
import { matches, mergeTargets, type Targets } from '../packages/targets.ts'
import { realPath, stat } from '../utils/disk.ts'
import { installedPackageOf } from '../utils/paths.ts'
import { listKept } from './host.ts'
import type { KeptReason } from '../graph/report.ts'

function wasRebuilt({ file, builtAt }: ModuleNode): boolean {
  const mtime = stat(file)?.mtimeMs
  return builtAt === undefined ? (mtime ?? Infinity) > performance.timeOrigin : mtime !== builtAt
}

/** @param isSeed Saves time, where it is known. */
export type Boundary = (node: ModuleNode, isSeed?: boolean) => KeptReason | undefined

/** Says why a module may not be evicted along with `seeds`. */
export function createBoundary(seeds: ModuleNode[], keep?: Targets): Boundary {
  const kept = keep ? mergeTargets([keep, listKept()]) : listKept()
  const keepsAny = kept.locations.length + kept.patterns.length > 0
  const entryPoint = getEntryPoint()
  const byRealPath = preservesSymlinks()
  let named: Set<ModuleNode> | undefined
  let ownPackages: Set<string | undefined> | undefined

  return (node, isSeed) => {
    const { file } = node
    if (node.request) return undefined
    if (keepsAny && (matches(kept, file) || (byRealPath && matches(kept, realPath(file))))) return 'keep'
    if (file === entryPoint) return 'entry-point'
    if (file.endsWith('.node')) return wasRebuilt(node) ? 'needs-restart' : 'native-addon'
    if (node.pinned && !node.imported) return 'needs-restart'
    if (isSeed || isTracked(file) || (byRealPath && isTracked(realPath(file)))) return undefined
    if ((named ??= new Set(seeds)).has(node)) return undefined
    ownPackages ??= new Set(
      seeds.filter((seed) => !seed.request).map((seed) => installedPackageOf(seed.file)),
    )
    return ownPackages.has(installedPackageOf(file)) ? undefined : 'third-party'
  }
}
