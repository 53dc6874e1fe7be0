// Which node a CommonJS `Module` object stands for.
import { types } from 'node:util'
import { addEdge } from '../graph/edges.ts'
import { getGraph, getNode, type ModuleNode } from '../graph/graph.ts'
import { fileOf, keyOf, parentOf } from '../node/family.ts'
import { type CjsModule, getCached, Module } from '../node/internals.ts'
import { warnsOfPendingDeprecations } from '../node/process.ts'
import { shared } from '../utils/shared.ts'

const getEarly = shared('requirers', (): WeakRef<CjsModule>[] => [])
const knownRequirers = new WeakSet<CjsModule>()
const registry = new FinalizationRegistry<() => void>((forget) => forget())

// This is a function of its own, since a closure made in `nodeOf` would keep the module alive.
function trackRequirer(requirers: Set<WeakRef<CjsModule>>, ref: WeakRef<CjsModule>): void {
  requirers.add(ref)
  registry.register(ref.deref()!, () => requirers.delete(ref))
}

export function nodeOf(module: CjsModule): ModuleNode {
  const file = fileOf(module)
  if (getCached(file) === module) return getNode(file)
  // `createRequire('./package.json')` only borrows the file's folder. That file imports nothing.
  const node = getNode(file.endsWith('.json') ? `${file}?require` : file)
  if (!knownRequirers.has(module)) {
    knownRequirers.add(module)
    trackRequirer((node.requirers ??= new Set()), new WeakRef(module))
  }
  return node
}

function recordChildren(module: CjsModule, keys: Map<unknown, string>): void {
  const node = nodeOf(module)
  for (const child of module.children!) {
    const file = child && (keys.get(child) ?? child.filename)
    if (file) addEdge(node, getNode(file), { kind: 'require', specifier: '', phase: 'start-up' })
  }
  if (types.isModuleNamespaceObject(module.exports)) getGraph().unscanned.add(node)
}

const isModule = (module: CjsModule | null | undefined): module is CjsModule =>
  Array.isArray(module?.children) && typeof keyOf(module) === 'string'

/** Takes over the edges of what was required before the hooks were installed. */
export function recordCache(): void {
  const keys = new Map(Object.entries(Module._cache).map(([file, module]) => [module, file]))
  const modules = [...keys.keys()].filter(isModule)
  for (const module of modules) recordChildren(module, keys)
  getEarly().push(...modules.map((module) => new WeakRef(module)))
  if (!warnsOfPendingDeprecations()) recordHiddenRequirers()
}

/**
 * Finds the requirers that are not in the cache, which show only as the `parent` of a module. Under
 * --pending-deprecation reading that has a cost, so there this is first called on an edit.
 */
export function recordHiddenRequirers(): void {
  const early = getEarly()
    .splice(0)
    .map((ref) => ref.deref())
  for (const parent of new Set(early.filter(isModule).map(parentOf))) {
    if (isModule(parent) && getCached(keyOf(parent)) !== parent) recordChildren(parent, new Map())
  }
}
