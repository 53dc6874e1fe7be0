// `globalThis.db ??= new Client()` outlives the eviction of Client, and goes on running the old code.
import { types } from 'node:util'
import type { ModuleNode } from '../graph/graph.ts'
import { nameOfVisit, rootOf, type Visit, walkGlobals } from '../node/heap.ts'
import { getInspector } from '../node/inspect.ts'
import { getCached } from '../node/internals.ts'
import { fileOfUrl } from '../node/module-url.ts'
import { getOrCreate } from '../utils/collections.ts'
import { attempt, readText } from '../utils/disk.ts'
import { escapeRegExp } from '../utils/paths.ts'
import { hasPrivateFields, isNative, sourceOf } from '../utils/reflect.ts'
import { type GlobalInstance, listExports } from './exports.ts'

/** The classes that `value` is an instance of, without JavaScript's own. */
export function classesOf(value: object): Function[] {
  const classes: Function[] = []
  const above = (object: object): object | null | undefined => attempt(() => Reflect.getPrototypeOf(object))
  for (let prototype = above(value); prototype && !types.isProxy(prototype); prototype = above(prototype)) {
    const owner: unknown = Reflect.getOwnPropertyDescriptor(prototype, 'constructor')?.value
    if (typeof owner === 'function' && !isNative(owner)) classes.push(owner)
  }
  if (classes.length > 0 || !types.isProxy(value)) return classes
  // Prisma's client is a proxy that hides its prototype, but still names its class.
  const type: unknown = getInspector()?.readHarmlessly(value, 'constructor')
  return typeof type === 'function' && !isNative(type) ? [type] : []
}

/** The values on `globalThis`, and those inside them. */
export function listGlobals(): Visit[] {
  return walkGlobals((value) => (hasPrivateFields(value) && getInspector()?.listFields(value)) || [])
}

function exportsClass({ file }: ModuleNode, type: Function): boolean {
  const exports = getCached(file)?.exports
  return exports === type || listExports(exports).includes(type)
}

/** Finds the instances on `globalThis` whose class one of `nodes` has made. */
export function findGlobalInstances(
  visits: Visit[],
  nodes: ModuleNode[],
  changed: Set<ModuleNode>,
): GlobalInstance[] {
  const sources = new Map<ModuleNode, string>()

  function defines(node: ModuleNode, type: Function): boolean {
    const name: unknown = Reflect.getOwnPropertyDescriptor(type, 'name')?.value
    // A class that it only hands on is the same one after a reload.
    if (name && Reflect.getOwnPropertyDescriptor(globalThis, String(name))?.value === type) return false
    if (exportsClass(node, type) && !isBuiltIn(type)) {
      return ![...node.imports.values()].some(({ imported }) => exportsClass(imported, type))
    }
    const source = getOrCreate(sources, node, () => readText(node.file) ?? '')
    if (source.includes(sourceOf(type))) return true
    // The text of an edited or compiled class is not on the disk. Minified names say too little.
    if (typeof name !== 'string' || name.length < 3 || (!changed.has(node) && /\.[cm]?js$/.test(node.file)))
      return false
    const word = escapeRegExp(name)
    return new RegExp(`\\b(?:class|function)\\s+${word}\\b|\\b${word}\\s*=\\s*(?:class|function)\\b`).test(
      source,
    )
  }

  const owners = new Map<Function, ModuleNode | undefined>()
  return visits.flatMap((visit) => {
    const found = classesOf(visit.value).map((type) =>
      getOrCreate(owners, type, () => nodes.findLast((item) => defines(item, type))),
    )
    const node = found.find((item) => item !== undefined)
    return node ? [{ name: nameOfVisit(visit), value: visit.value, node }] : []
  })
}

/** The file that has defined each class. It is slow to find. */
const classFiles = new WeakMap<Function, string | undefined>()

/** A registry, as that of custom elements, keeps the first class for a name. Frameworks renew what they keep in plain objects. */
export function findRegisteredClasses(visits: Visit[], nodes: ModuleNode[]): GlobalInstance[] {
  const isClass = (value: object): value is Function =>
    typeof value === 'function' && /^class\b/.test(sourceOf(value))
  const registered = visits.filter(
    (visit) => visit.parent && isClass(visit.value) && classesOf(rootOf(visit).value).length > 0,
  )
  let scripts: Map<string, string> | undefined
  return registered.flatMap((visit) => {
    const type = visit.value as Function
    if (!classFiles.has(type)) {
      const url = (scripts ??= getInspector()?.listScripts())?.get(getInspector()!.findScript(type) ?? '')
      classFiles.set(type, url && (fileOfUrl(url) ?? url))
    }
    const node = nodes.find(({ file }) => file === classFiles.get(type))
    return node ? { name: visit.root, value: type, node, isExport: true } : []
  })
}

function isBuiltIn(type: Function): boolean {
  return ['node:events', 'node:stream'].some((id) => listExports(process.getBuiltinModule(id)).includes(type))
}
