// Which node a CommonJS `Module` object stands for.
import { types } from 'node:util'
import { addEdge } from '../graph/edges.ts'
import { getGraph, getNode, type ModuleNode } from '../graph/graph.ts'
import { fileOf, keyOf, parentOf } from '../node/family.ts'
import { type CjsModule, getCached, Module } from '../node/internals.ts'
import { warnsOfPendingDeprecations } from '../node/process.ts'
import { isWithinHost } from '../project/host.ts'
import { shared } from '../utils/shared.ts'

const getEarly = shared('requirers', () => ({
  /** The modules that were cached when the hooks came, each with its key and what it had required by then. */
  cached: new Map<CjsModule, { key: string; children: CjsModule[] }>(),
  /** Those whose `parent` has not been looked at yet. */
  unasked: [] as WeakRef<CjsModule>[],
}))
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

function recordChildren(module: CjsModule, children: CjsModule[]): void {
  for (const child of children) {
    const file = child && (getEarly().cached.get(child)?.key ?? child.filename)
    if (file && !isWithinHost(fileOf(module), file))
      addEdge(nodeOf(module), getNode(file), { kind: 'require', specifier: '', phase: 'start-up' })
  }
  if (types.isModuleNamespaceObject(module.exports)) getGraph().unscanned.add(nodeOf(module))
}

const isModule = (module: CjsModule | null | undefined): module is CjsModule =>
  Array.isArray(module?.children) && typeof keyOf(module) === 'string'

/** Call it as the hooks are installed. The edges are made later, since a server's start does not need them. */
export function noteCache(): void {
  const { cached } = getEarly()
  for (const [key, module] of Object.entries(Module._cache))
    if (module) cached.set(module, { key, children: isModule(module) ? [...module.children!] : [] })
}

/** Takes over the edges of what was required before the hooks were installed. */
export function recordCache(): void {
  const { cached, unasked } = getEarly()
  for (const [module, { children }] of cached) {
    if (!isModule(module)) continue
    recordChildren(module, children)
    unasked.push(new WeakRef(module))
  }
  cached.clear()
  if (!warnsOfPendingDeprecations()) recordParents()
}

/** A requirer that is not in the cache shows only as the `parent` of a module. */
function recordParents(): void {
  const early = new Set(
    getEarly()
      .unasked.splice(0)
      .map((ref) => ref.deref()),
  )
  for (const parent of new Set([...early].filter(isModule).map(parentOf))) {
    if (isModule(parent) && getCached(keyOf(parent)) !== parent)
      recordChildren(
        parent,
        parent.children!.filter((child) => early.has(child)),
      )
  }
}

/** Call it before an eviction. Under --pending-deprecation reading `parent` has a cost, so that waits until now. */
export function recordHiddenRequirers(): void {
  recordCache()
  recordParents()
}
