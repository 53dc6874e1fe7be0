// Looks through the values of the user's program, the nearest first. It runs no getter, and asks nothing of a proxy.
import { types } from 'node:util'
import { isObjectLike, listItems, peek, sizeOf } from '../utils/reflect.ts'
import { isSharedState } from '../utils/shared.ts'
import { isModuleMachinery } from './internals.ts'

/** A value to start from, and the name for it in the log. */
export type Root = [name: string, value: unknown]

export interface Visit {
  value: object
  /** The name of its root. */
  root: string
  /** The value that it was found in, and the property there, if it is one. */
  parent?: Visit
  key?: string | symbol
  depth: number
  /** How many items or own keys it has. */
  size: number
}

export interface Search {
  maxDepth: number
  maxValues: number
  /** A larger container is taken to be data. Only the newest items of such an array are looked at. */
  maxSize: number
  isSkipped(value: object): boolean
  /** The properties to look into. */
  listKeys(value: object): (string | symbol)[]
  /** What else a value holds, such as private fields. */
  listHidden(value: object): unknown[]
}

/** Our own state and Node's module cache lead to every module, the evicted ones included. */
function isForeign(value: object): boolean {
  return isSharedState(value) || (!types.isProxy(value) && isModuleMachinery(value))
}

export function* walkHeap(roots: Root[], search: Search): Generator<Visit> {
  const seen = new Set<object>()
  const queue: Visit[] = []
  function add(value: unknown, root: string, parent?: Visit, key?: string | symbol): void {
    if (!isObjectLike(value) || seen.has(value)) return
    seen.add(value)
    if (isForeign(value) || search.isSkipped(value)) return
    queue.push({ value, root, parent, key, depth: parent ? parent.depth + 1 : 0, size: sizeOf(value) })
  }

  for (const [root, value] of roots) add(value, root)
  for (const visit of queue) {
    yield visit
    const { value, root, depth, size } = visit
    if (depth === search.maxDepth || queue.length > search.maxValues) continue
    if (types.isProxy(value) || ArrayBuffer.isView(value)) continue
    if (size <= search.maxSize) {
      for (const key of search.listKeys(value)) add(peek(value, key), root, visit, key)
      for (const item of listItems(value)) add(item, root, visit)
    } else if (Array.isArray(value)) {
      for (const item of value.slice(-search.maxSize / 10)) add(item, root, visit)
    }
    for (const item of search.listHidden(value)) add(item, root, visit)
  }
}

export function nameOfKey(key: string | symbol): string {
  return typeof key === 'symbol' ? `[${String(key)}]` : `.${key}`
}

/** Such as `globalThis.app.db`. */
export function nameOfVisit({ root, parent, key }: Visit): string {
  return parent ? nameOfVisit(parent) + (key === undefined ? '' : nameOfKey(key)) : root
}
