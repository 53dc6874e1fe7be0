import { getState } from '../state.ts'
import type { KeptReason } from '../types.ts'
import { getNode, type ModuleNode } from './graph.ts'

export interface Walk {
  /** The modules to evict, each after its importers. */
  order: ModuleNode[]
  kept: Map<ModuleNode, KeptReason>
  /** For every module reached, the import that led to it. Seeds have none. */
  via: Map<ModuleNode, ModuleNode | undefined>
}

export interface WalkOptions {
  importers: boolean
  reasonToKeep(node: ModuleNode): KeptReason | undefined
}

/** Importers by Node's record, and those that hold a module through a bundler's own cache. */
function importersOf(node: ModuleNode): Iterable<ModuleNode> {
  let importers: Iterable<ModuleNode> = node.importers
  for (const { holdersOf } of getState().scopes) {
    const holders = holdersOf?.(node.file)
    if (holders?.length) importers = [...importers, ...holders.map(getNode)]
  }
  return importers
}

/** Goes depth first from the seeds up through their importers. */
export function walk(seeds: Iterable<string>, { importers, reasonToKeep }: WalkOptions): Walk {
  const result: Walk = { order: [], kept: new Map(), via: new Map() }
  const stack: { node: ModuleNode; rest: Iterator<ModuleNode> }[] = []

  function enter(node: ModuleNode, from: ModuleNode | undefined): void {
    if (result.via.has(node)) return
    result.via.set(node, from)
    const reason = reasonToKeep(node)
    if (reason) result.kept.set(node, reason)
    else if (importers) stack.push({ node, rest: importersOf(node)[Symbol.iterator]() })
    else result.order.push(node)
  }

  for (const seed of seeds) {
    enter(getNode(seed), undefined)
    for (let top = stack.at(-1); top; top = stack.at(-1)) {
      const next = top.rest.next()
      if (next.done) result.order.push(stack.pop()!.node)
      else enter(next.value, top.node)
    }
  }
  return result
}
