import type { ModuleNode } from '../graph/graph.ts'
import { wasLoadedByNode } from '../hooks/require.ts'
import { keyOf, releaseChildren } from '../node/family.ts'
import { type CjsModule, getCached, Module } from '../node/internals.ts'
import { forwardToNextInstance, looksPrepared } from '../node/prepared-module.ts'

/** The `Module` objects that stand for a file: the cached one, and those that require on its behalf. */
function listModules(node: ModuleNode): CjsModule[] {
  const cached = getCached(node.file)
  const modules = cached ? [cached] : []
  for (const ref of node.requirers ?? []) {
    const module = ref.deref()
    if (module) modules.push(module)
  }
  return modules
}

/** Removes modules from `require.cache`, and from everything of Node's that points at them. */
export function uncache(nodes: ModuleNode[]): void {
  const evicted = new Set(nodes)
  const leaving = new Set(nodes.flatMap(listModules))
  const files = new Set<string | null>(nodes.map((node) => node.file))
  for (const { file } of nodes) {
    const module = getCached(file)
    if (module && looksPrepared(module) && !wasLoadedByNode(module)) forwardToNextInstance(module)
    delete Module._cache[file]
  }
  for (const module of leaving) if (getCached(keyOf(module)) === module) delete Module._cache[keyOf(module)]
  for (const module of leaving) releaseChildren(module)

  const survivors = new Set<ModuleNode>()
  for (const node of nodes) {
    for (const { importer } of node.importers) if (!evicted.has(importer)) survivors.add(importer)
  }
  for (const { children = [] } of [...survivors].flatMap(listModules)) {
    let length = 0
    for (const child of children)
      if (!leaving.has(child) && !files.has(child?.filename)) children[length++] = child
    children.length = length
  }
}
