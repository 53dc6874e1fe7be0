// Node's `parent` and `children` links between CommonJS modules, which keep an evicted one alive.
import { type CjsModule, getCached, Module } from './internals.ts'
import { withoutVersion } from './module-url.ts'
import { warnsOfPendingDeprecations } from './process.ts'

/** The key of a module in `require.cache`. */
export function keyOf(module: CjsModule): string {
  return module.filename ?? module.id
}

/** The file of a module. tsx leaves the query of an imported URL in the key. */
export function fileOf(module: CjsModule): string {
  return withoutVersion(keyOf(module))
}

const parents = new WeakMap<CjsModule, WeakRef<CjsModule> | undefined>()

/** Under --pending-deprecation, reading `module.parent` uses up the one warning that is meant for the user. */
export function rememberParent(module: CjsModule, parent: CjsModule | null | undefined): void {
  if (warnsOfPendingDeprecations()) parents.set(module, parent ? new WeakRef(parent) : undefined)
}

export function parentOf(module: CjsModule): CjsModule | null | undefined {
  if (process.noDeprecation || !warnsOfPendingDeprecations()) return module.parent
  if (parents.has(module)) return parents.get(module)?.deref()
  process.noDeprecation = true
  const { parent } = module
  process.noDeprecation = false
  return parent
}

/** Points a surviving module at a stand-in for the module that first required it. */
function replaceParent(child: CjsModule, { id, filename, paths }: CjsModule): void {
  const standIn = Object.assign(new Module(id), { filename, paths, loaded: true })
  // From Node 22 on there are two parent slots, and only the constructor writes both.
  const own = Object.getOwnPropertyDescriptors(child)
  if (!own.exports?.configurable) return
  Module.call(child, child.id, standIn)
  Object.defineProperties(child, own)
  rememberParent(child, standIn)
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
