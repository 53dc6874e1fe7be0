// Node's `parent` and `children` links: the source of CommonJS edges, and what keeps evicted modules alive.
import { types } from 'node:util'
import { addEdge, getNode, type ModuleNode } from '../graph/graph.ts'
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
  const importer = getNode(fileOf(parent))
  // `createRequire('./package.json')` borrows a file's place. That file imports nothing.
  const node = importer.file.endsWith('.json') ? getNode(`${importer.file}?require`) : importer
  addEdge(node, getNode(file))
  if (getCached(node.file) === parent || knownRequirers.has(parent)) return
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
  if (!Array.isArray(module.children)) return
  for (const child of module.children.splice(0)) {
    if (child?.filename && getCached(child.filename) === child && parentOf(child) === module) {
      replaceParent(child, module)
    }
  }
}

function requirersOf(node: ModuleNode): CjsModule[] {
  const modules = [getCached(node.file)]
  for (const ref of node.requirers ?? []) modules.push(ref.deref())
  return modules.filter((module): module is CjsModule => Array.isArray(module?.children))
}

/** Removes modules from `require.cache`, and from everything of Node's that points at them. */
export function uncache(nodes: ModuleNode[]): void {
  const leaving = nodes.flatMap(requirersOf)
  const files = new Set<string | null>()
  const entries = new Set<unknown>()
  for (const { file } of nodes) {
    entries.add(getCached(file))
    delete Module._cache[file]
    files.add(file)
  }
  for (const module of leaving) releaseChildren(module)

  const survivors = new Set<ModuleNode>()
  for (const node of nodes) {
    for (const importer of node.importers) if (!files.has(importer.file)) survivors.add(importer)
  }
  for (const module of [...survivors].flatMap(requirersOf)) {
    const children = module.children!
    let length = 0
    for (const child of children)
      if (!entries.has(child) && !files.has(child?.filename)) children[length++] = child
    children.length = length
  }
}
