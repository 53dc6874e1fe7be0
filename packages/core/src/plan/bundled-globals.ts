// `globalThis.db ??= new Client()` in bundled code outlives the bundler's own reloads, and so do the classes and
// objects that it was made from. The bundler forgets a module as it runs it again, so this looks right after a request.
import type { ModuleNode } from '../graph/graph.ts'
import { nameOfVisit, rootOf, type Visit } from '../node/heap.ts'
import { type BundledModule, isFollowed } from '../project/host.ts'
import { traitsOf } from '../project/place.ts'
import { getOrCreate } from '../utils/collections.ts'
import { shared } from '../utils/shared.ts'
import { type GlobalInstance, listExportedObjects } from './exports.ts'
import { classesOf, listGlobals } from './globals.ts'

/** For each bundled file: the values under `globalThis` that were made from it. */
const getMade = shared('bundled globals', () => new Map<string, Set<WeakRef<object>>>())

/** The module that has made each exported object. One that only hands it on from an import has not. */
function findOwners(modules: BundledModule[]): Map<unknown, BundledModule> {
  const owners = new Map<unknown, BundledModule>()
  for (const module of modules) {
    for (const value of listExportedObjects(module.exports))
      if (owners.get(value)?.imports.includes(module.file) ?? true) owners.set(value, module)
  }
  return owners
}

/** The modules that a value under `globalThis` has its class from, or has come from as a part of a client. */
function listSources(visit: Visit, owners: Map<unknown, BundledModule>): BundledModule[] {
  const { value } = visit
  const root = rootOf(visit).value
  const owner = owners.get(value)
  // A plain `Map` or counter is state. Frameworks keep the app's exports in plain objects too, and renew them.
  const isInClient = classesOf(root).length > 0 || (owners.has(root) && owner !== owners.get(root))
  return [
    ...classesOf(value).flatMap((type) => owners.get(type) ?? []),
    ...(owner && isInClient ? [owner] : []),
  ]
}

/** Notes which of the modules the globals were made from, and returns the files that are new among those. */
export function noteBundledGlobals(all: BundledModule[]): string[] {
  const modules = all.filter(({ file }) => traitsOf(file).isEdited && isFollowed(file))
  if (modules.length === 0) return []
  const owners = findOwners(modules)
  const importsOf = new Map<string, string[]>()
  for (const { file, imports } of modules) getOrCreate(importsOf, file, () => []).push(...imports)

  const made = getMade()
  const known = made.size
  for (const visit of listGlobals()) {
    const files = new Set(listSources(visit, owners).map(({ file }) => file))
    for (const file of files) {
      for (const imported of importsOf.get(file)!) if (importsOf.has(imported)) files.add(imported)
      const values = getOrCreate(made, file, () => new Set<WeakRef<object>>())
      for (const ref of values) if (!ref.deref() || ref.deref() === visit.value) values.delete(ref)
      values.add(new WeakRef(visit.value))
    }
  }
  return [...made.keys()].slice(known)
}

/** Finds the values that are still under `globalThis`, and were made from one of `nodes`. */
export function findBundledGlobals(visits: Visit[], nodes: ModuleNode[]): GlobalInstance[] {
  return nodes.flatMap((node) => {
    const values = [...(getMade().get(node.file) ?? [])].map((ref) => ref.deref())
    const visit = values.length > 0 && visits.find(({ value }) => values.includes(value))
    return visit ? [{ name: nameOfVisit(visit), value: visit.value, node }] : []
  })
}
