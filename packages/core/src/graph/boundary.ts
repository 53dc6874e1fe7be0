import { type Selector, selects } from '../match/selector.ts'
import { getEntryPoint, preservesSymlinks } from '../node/process.ts'
import type { KeptReason } from '../types.ts'
import { realPath, stampOf, stat } from '../utils/disk.ts'
import { installedPackageOf } from '../utils/paths.ts'
import type { ModuleNode } from './graph.ts'
import { isFollowed } from './status.ts'

function wasRebuilt({ file, stamp }: ModuleNode): boolean {
  const stats = stat(file)
  if (stamp !== undefined) return stamp !== stampOf(stats)
  return !stats || stats.mtimeMs > performance.timeOrigin
}

/** Decides where the walk up from `seeds` stops, and why. */
export function createBoundary(
  seeds: Set<string>,
  keep: Selector,
): (node: ModuleNode) => KeptReason | undefined {
  const entryPoint = getEntryPoint()
  const byRealPath = preservesSymlinks()
  let ownPackages: Set<string | undefined> | undefined

  return (node) => {
    const { file } = node
    if (selects(keep, file) || (byRealPath && selects(keep, realPath(file)))) return 'keep'
    if (file === entryPoint) return 'entry-point'
    if (file.endsWith('.node')) return wasRebuilt(node) ? 'needs-restart' : 'native-addon'
    if (node.pinned && !node.imported) return 'needs-restart'
    if (seeds.has(file) || isFollowed(file) || (byRealPath && isFollowed(realPath(file)))) return undefined
    ownPackages ??= new Set([...seeds].map(installedPackageOf))
    return ownPackages.has(installedPackageOf(file)) ? undefined : 'third-party'
  }
}
