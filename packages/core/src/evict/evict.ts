import { dropImports, type ModuleNode } from '../graph/graph.ts'
import { uncache } from '../node/family.ts'
import { getState } from '../state.ts'

/** Makes both loaders run these files again. With `stillHeld`, importers keep the old instances. */
export function evict(nodes: ModuleNode[], stillHeld: boolean): void {
  const state = getState()
  const version = ++state.generation
  uncache(nodes)
  for (const node of nodes) {
    state.versions.set(node.file, version)
    node.imported = false
    node.stamp = undefined
    if (!stillHeld) dropImports(node)
  }
  state.esm?.send({ files: nodes.map((node) => node.file), version })
}
