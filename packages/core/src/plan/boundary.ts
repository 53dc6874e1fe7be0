import type { Graph, ModuleNode } from '../graph/graph.ts'
import type { KeptReason } from '../graph/report.ts'
import { preservesSymlinks } from '../node/process.ts'
import { matches, mergeTargets, type Targets } from '../packages/targets.ts'
import { traitsOf } from '../project/place.ts'
import type { Host } from '../project/host.ts'
import { realPath, stat } from '../utils/disk.ts'
import { installedPackageOf } from '../utils/paths.ts'

function wasRebuilt({ file, builtAt }: ModuleNode): boolean {
  const mtime = stat(file)?.mtimeMs
  return builtAt === undefined ? (mtime ?? Infinity) > performance.timeOrigin : mtime !== builtAt
}

/** @param isSeed Set if the caller knows that the module is one of the seeds, which saves a look-up. */
export type Boundary = (node: ModuleNode, isSeed?: boolean) => KeptReason | undefined

export function mergeKeep(hosts: Host[]): Targets {
  return mergeTargets(hosts.map(({ project }) => project.keep))
}

/** Says why a module may not be evicted along with `seeds`. */
export function createBoundary(
  seeds: ModuleNode[],
  { entryPoint }: Graph,
  hosts: Host[],
  keep?: Targets,
): Boundary {
  const kept = keep ? mergeTargets([keep, mergeKeep(hosts)]) : mergeKeep(hosts)
  const keepsAny = kept.locations.length + kept.patterns.length > 0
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
    if (
      isSeed ||
      !traitsOf(file, hosts).isThirdParty ||
      (byRealPath && !traitsOf(realPath(file), hosts).isThirdParty)
    )
      return undefined
    if ((named ??= new Set(seeds)).has(node)) return undefined
    ownPackages ??= new Set(
      seeds.filter((seed) => !seed.request).map((seed) => installedPackageOf(seed.file)),
    )
    return ownPackages.has(installedPackageOf(file)) ? undefined : 'third-party'
  }
}
