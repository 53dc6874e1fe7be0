// Node's `parent` and `children` links: the source of CommonJS edges, and what keeps evicted modules alive.
import { types } from 'node:util'
import { getNode, type ModuleNode, noteEdge } from '../graph/graph.ts'
import { getState } from '../state.ts'
import { type CjsModule, getCached, Module } from './internals.ts'
import { warnsOfPendingDeprecations } from './process.ts'

const knownRequirers = new WeakSet<CjsModule>()
const registry = new FinalizationRegistry<() => void>((forget) => forget())

export function fileOf(module: CjsModule): string {
  return module.filename ?? module.id
}

function parentOf(module: CjsModule): CjsModule | null | undefined {
  if (process.noDeprecation || !warnsOfPendingDeprecations()) return module.parent
  process.noDeprecation = true
  const { parent } = module
  process.noDeprecation = false
  return parent
}

export function recordRequire(parent: CjsModule, file: string): void {
  const name = fileOf(parent)
  if (getCached(name) === parent) return noteEdge(name, file)
  // `createRequire('./package.json')` borrows a file's place. That file imports nothing.
  const node = getNode(name.endsWith('.json') ? `${name}?require` : name)
  noteEdge(node.file, file)
  if (knownRequirers.has(parent)) return
  knownRequirers.add(parent)
  trackRequirer((node.requirers ??= new Set()), new WeakRef(parent))
}

// A function of its own, so that the closure cannot see the module.
function trackRequirer(requirers: Set<WeakRef<CjsModule>>, ref: WeakRef<CjsModule>): void {
  requirers.add(ref)
  registry.register(ref.deref()!, () => requirers.delete(ref))
}

/** Takes over the edges of what was required before the hooks were installed. */
export function recordCache(): void {
  const files = new Map(Object.entries(Module._cache).map(([file, module]) => [module, file]))
  const seen = new Set(files.keys())
  for (const module of seen) {
    if (!module || typeof fileOf(module) !== 'string' || !Array.isArray(module.children)) continue
    for (const child of module.children) {
      const file = child && (files.get(child) ?? child.filename)
      if (file) recordRequire(module, file)
    }
    // The only way to a requirer that is not in the cache.
    seen.add(parentOf(module))
    if (types.isModuleNamespaceObject(module.exports)) getState().unscanned.add(getNode(fileOf(module)))
  }
}

/** Points a surviving module at a stand-in for the module that first required it. */
function replaceParent(child: CjsModule, { id, filename, paths }: CjsModule): void {
  const standIn = Object.assign(new Module(id), { filename, paths, loaded: true })
  // From Node 22 on there are two parent slots, and only the constructor writes both.
  const own = Object.getOwnPropertyDescriptors(child)
  if (!own.exports?.configurable) return
  Module.call(child, child.id, standIn)
  Object.defineProperties(child, own)
  standIn.children = []
}

/** Cuts the links between a module that has left the cache and those that it required. */
export function releaseChildren(module: CjsModule): void {
  if (!module.children?.length) return
  for (const child of module.children.splice(0)) {
    if (child?.filename && getCached(child.filename) === child && parentOf(child) === module) {
      replaceParent(child, module)
    }
  }
}

function forEachRequirer(node: ModuleNode, visit: (module: CjsModule) => void): void {
  const cached = getCached(node.file)
  if (cached?.children) visit(cached)
  if (!node.requirers) return
  for (const ref of node.requirers) {
    const module = ref.deref()
    if (module?.children) visit(module)
  }
}

/** Removes modules from `require.cache`, and from everything of Node's that points at them. */
export function uncache(nodes: ModuleNode[]): void {
  const files = new Set<string | null>()
  // Entries that were made by hand have no file name to be known by.
  const nameless = new Set<CjsModule>()
  const leaving: CjsModule[] = []
  for (const node of nodes) {
    const cached = getCached(node.file)
    if (cached && !cached.filename) nameless.add(cached)
    forEachRequirer(node, (module) => leaving.push(module))
    delete Module._cache[node.file]
    files.add(node.file)
  }
  for (const module of leaving) releaseChildren(module)

  const survivors = new Set<ModuleNode>()
  for (const node of nodes) {
    for (const importer of node.importers) if (!files.has(importer.file)) survivors.add(importer)
  }
  function dropChildren({ children = [] }: CjsModule): void {
    let length = 0
    for (const child of children)
      if (!files.has(child?.filename) && !nameless.has(child)) children[length++] = child
    children.length = length
  }
  for (const node of survivors) forEachRequirer(node, dropChildren)
}
