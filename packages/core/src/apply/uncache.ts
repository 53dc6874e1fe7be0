import { findNode, type ModuleNode } from '../graph/graph.ts'
import { wasLoadedByNode } from '../record/require.ts'
import { keyOf, releaseChildren } from '../node/family.ts'
import { type CjsModule, getCached, Module } from '../node/internals.ts'
import { forwardToNextInstance, looksPrepared } from '../node/prepared-module.ts'

/** The `Module` objects that stand for a file: the cached one, and those that require on its behalf. */
function listModules(node: ModuleNode, cached: CjsModule | null | undefined): CjsModule[] {
  const modules = cached ? [cached] : []
  if (!node.requirers) return modules
  for (const ref of node.requirers) {
    const module = ref.deref()
    if (module) modules.push(module)
  }
  return modules
}

/** Takes a file's modules out of `require.cache`, and returns them. */
function remove(node: ModuleNode): CjsModule[] {
  const cached = getCached(node.file)
  if (cached && looksPrepared(cached) && !wasLoadedByNode(cached)) forwardToNextInstance(cached)
  const modules = listModules(node, cached)
  delete Module._cache[node.file]
  for (const module of modules) {
    const key = keyOf(module)
    if (key !== node.file && getCached(key) === module) delete Module._cache[key]
  }
  return modules
}

/**
 * Removes modules from `require.cache`, and from everything of Node's that points at them.
 * @param version What these nodes have been given, and no others.
 */
export function uncache(nodes: ModuleNode[], version: number): void {
  const parents: CjsModule[] = []
  /** The modules that `filename` does not lead to a node for. */
  const misnamed = new Set<CjsModule>()
  const survivors = new Set<ModuleNode>()
  for (const node of nodes) {
    for (const module of remove(node)) {
      if (module.children?.length) parents.push(module)
      if (module.filename !== node.file) misnamed.add(module)
    }
    for (const { importer } of node.importers) if (importer.version !== version) survivors.add(importer)
  }
  for (const module of parents) releaseChildren(module)

  const isLeaving = (child: CjsModule): boolean =>
    misnamed.has(child) || findNode(child?.filename ?? '')?.version === version
  for (const { children = [] } of [...survivors].flatMap((node) => listModules(node, getCached(node.file)))) {
    let length = 0
    for (const child of children) if (!isLeaving(child)) children[length++] = child
    children.length = length
  }
}
