// `globalThis.db ??= new Client()` outlives the eviction of Client, and goes on running the old code.
import { types } from 'node:util'
import type { ModuleNode } from '../graph/graph.ts'
import { getCached } from '../node/internals.ts'
import { getOrCreate } from '../utils/collections.ts'
import { attempt, readText } from '../utils/disk.ts'
import { escapeRegExp } from '../utils/paths.ts'

export interface GlobalInstance {
  /** Such as `globalThis.db`. */
  name: string
  value: object
  /** The module that its class comes from. */
  node: ModuleNode
}

// A large map is a cache of data, and looking through it would cost each reload.
const CONTAINER_LIMIT = 100

function isObjectLike(value: unknown): value is object {
  return (typeof value === 'object' && value !== null) || typeof value === 'function'
}

/** An object's own data properties. It runs no getter, and asks nothing of a proxy. */
function listValues(owner: unknown): [key: string, value: object][] {
  if (!isObjectLike(owner) || types.isProxy(owner) || ArrayBuffer.isView(owner)) return []
  return Reflect.ownKeys(owner).flatMap((key) => {
    const descriptor = attempt(() => Reflect.getOwnPropertyDescriptor(owner, key))
    if (!descriptor?.enumerable || !isObjectLike(descriptor.value)) return []
    return [[typeof key === 'string' ? `.${key}` : `[${String(key)}]`, descriptor.value]]
  })
}

function listContents(value: object): [key: string, value: object][] {
  if (types.isMap(value)) {
    const size = Reflect.get(Map.prototype, 'size', value) as number
    const items: unknown[] = size > CONTAINER_LIMIT ? [] : [...Map.prototype.values.call(value)]
    return items.filter(isObjectLike).map((item) => ['', item])
  }
  if (types.isProxy(value) || classesOf(value).length > 0 || Object.keys(value).length > CONTAINER_LIMIT)
    return []
  return listValues(value)
}

/** The classes that `value` is an instance of, without JavaScript's own. */
function classesOf(value: object): Function[] {
  const classes: Function[] = []
  const above = (object: object): object | null | undefined => attempt(() => Reflect.getPrototypeOf(object))
  for (let prototype = above(value); prototype && !types.isProxy(prototype); prototype = above(prototype)) {
    const owner: unknown = Reflect.getOwnPropertyDescriptor(prototype, 'constructor')?.value
    if (typeof owner === 'function' && !sourceOf(owner).includes('[native code]')) classes.push(owner)
  }
  if (classes.length > 0 || !types.isProxy(value)) return classes
  // Prisma's client is a proxy that hides its prototype, but still names its class.
  const type: unknown = attempt(() => value.constructor)
  return typeof type === 'function' && !sourceOf(type).includes('[native code]') ? [type] : []
}

function sourceOf(type: Function): string {
  return Function.prototype.toString.call(type)
}

/** The values on `globalThis`, and those in plain objects, arrays and maps there. */
export function listGlobals(): [name: string, value: object][] {
  return listValues(globalThis)
    .filter(([, value]) => value !== globalThis)
    .flatMap(([key, value]) =>
      [['', value] as const, ...listContents(value)].map(([inner, item]): [string, object] => [
        `globalThis${key}${inner}`,
        item,
      ]),
    )
}

function exportsClass({ file }: ModuleNode, type: Function): boolean {
  const exports = getCached(file)?.exports
  return exports === type || listValues(exports).some(([, value]) => value === type)
}

/** Finds the instances on `globalThis` whose class one of `nodes` has made. */
export function findGlobalInstances(nodes: ModuleNode[], changed: Set<ModuleNode>): GlobalInstance[] {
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
  return listGlobals().flatMap(([name, value]) => {
    const found = classesOf(value).map((type) =>
      getOrCreate(owners, type, () => nodes.findLast((item) => defines(item, type))),
    )
    const node = found.find((item) => item !== undefined)
    return node ? [{ name, value, node }] : []
  })
}

function isBuiltIn(type: Function): boolean {
  return ['node:events', 'node:stream'].some((id) =>
    listValues(process.getBuiltinModule(id)).some(([, value]) => value === type),
  )
}
