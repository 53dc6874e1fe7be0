// `globalThis.db ??= new Client()` outlives the eviction of Client, and goes on running the old code.
import { types } from 'node:util'
import type { ModuleNode } from '../graph/graph.ts'
import { getCached, isModuleMachinery } from '../node/internals.ts'
import { type Inspector, openInspector } from '../node/inspect.ts'
import { getOrCreate } from '../utils/collections.ts'
import { attempt, readText } from '../utils/disk.ts'
import { escapeRegExp } from '../utils/paths.ts'
import {
  hasPrivateFields,
  isNative,
  isObjectLike,
  listItems,
  listProperties,
  sizeOf,
  sourceOf,
} from '../utils/reflect.ts'
import { isSharedState } from '../utils/shared.ts'

export interface GlobalInstance {
  /** Such as `globalThis.db`. */
  name: string
  value: object
  /** The module that its class comes from. */
  node: ModuleNode
}

// Each reload pays for this search. A large container is a cache of data, and the nearest values come first.
const CONTAINER_LIMIT = 100
const VALUE_LIMIT = 2000
const DEPTH_LIMIT = 6

function listValues(owner: unknown): [key: string, value: object][] {
  return listProperties(owner).flatMap(([key, { enumerable, value }]) =>
    enumerable && isObjectLike(value) ? [[key, value]] : [],
  )
}

/** The classes that `value` is an instance of, without JavaScript's own. */
function classesOf(value: object): Function[] {
  const classes: Function[] = []
  const above = (object: object): object | null | undefined => attempt(() => Reflect.getPrototypeOf(object))
  for (let prototype = above(value); prototype && !types.isProxy(prototype); prototype = above(prototype)) {
    const owner: unknown = Reflect.getOwnPropertyDescriptor(prototype, 'constructor')?.value
    if (typeof owner === 'function' && !isNative(owner)) classes.push(owner)
  }
  if (classes.length > 0 || !types.isProxy(value)) return classes
  // Prisma's client is a proxy that hides its prototype, but still names its class.
  const type: unknown = attempt(() => value.constructor)
  return typeof type === 'function' && !isNative(type) ? [type] : []
}

/** The values on `globalThis`, and those inside them. */
export function listGlobals(): [name: string, value: object][] {
  const found = new Map<object, { name: string; depth: number }>()
  let inspector: Inspector | undefined

  function add(contents: [key: string, value: unknown][], name: string, depth: number): void {
    for (const [key, value] of contents) {
      if (!isObjectLike(value) || found.has(value) || isForeign(value)) continue
      found.set(value, { name: name + key, depth })
    }
  }

  add(listValues(globalThis), 'globalThis', 1)
  for (const [value, { name, depth }] of found) {
    if (depth === DEPTH_LIMIT || found.size > VALUE_LIMIT) break
    if (types.isProxy(value) || sizeOf(value) > CONTAINER_LIMIT) continue
    const hidden = hasPrivateFields(value) ? (inspector ??= openInspector())?.inspect(value).listFields() : []
    const unnamed = [...listItems(value), ...(hidden ?? [])].map((item): [string, unknown] => ['', item])
    add([...listValues(value), ...unnamed], name, depth + 1)
  }
  inspector?.close()
  return [...found].map(([value, { name }]) => [name, value])
}

function isForeign(value: object): boolean {
  if (value === globalThis || value === process || isSharedState(value)) return true
  return !types.isProxy(value) && isModuleMachinery(value)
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
