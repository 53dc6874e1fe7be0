// The host and its libraries are most of what a dev server loads, and are hardly ever edited.
// So they are left alone until it has started.
import type { Edge, ModuleNode } from '../graph/graph.ts'
import { isHost, isLocal } from '../project/host.ts'
import { isInNodeModules } from '../utils/paths.ts'

/** Tests whether a module is the host's, or is from a registry and was first required for the host alone. */
export function createHostSideTest(): (node: ModuleNode) => boolean {
  const libraries = new Set<ModuleNode>()
  const isKnown = (node: ModuleNode): boolean => isHost(node.file) || libraries.has(node)
  // An `import` does not count, since that is how Vite's runner loads the app's externals.
  const isForHost = ({ kind, importer }: Edge): boolean =>
    (kind === 'require' || kind === 'call') && isKnown(importer)

  return (node) => {
    if (isKnown(node)) return true
    const { file, importers, request } = node
    if (request || importers.size === 0 || !isInNodeModules(file)) return false
    if ([...importers].every(isForHost) && !isLocal(file)) libraries.add(node)
    return libraries.has(node)
  }
}
