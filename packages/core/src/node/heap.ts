// Looks through the values of the user's program, the nearest first. It runs no getter, and asks nothing of a proxy.
import { types } from 'node:util'
import { attempt } from '../utils/disk.ts'
import { isObjectLike, listItems, peek, sizeOf } from '../utils/reflect.ts'
import { isSharedState } from '../utils/shared.ts'
import { isModuleMachinery } from './internals.ts'

export interface Visit {
  value: object
  /** The global that it was found under, such as `globalThis.db`. */
  root: string
  /** The value that it was found in, and the property there, if it is one. */
  parent?: Visit
  key?: string | symbol
  depth: number
}

// Each save pays for this search, so it is a short one.
const MAX_DEPTH = 5
const MAX_VALUES = 2000
/** A larger container is taken to be data. Only the newest few items of such an array are looked at. */
const MAX_SIZE = 100

/** Our own state and Node's module cache lead to every module, the evicted ones included. */
function isForeign(value: object): boolean {
  return isSharedState(value) || (!types.isProxy(value) && isModuleMachinery(value))
}

function listDataKeys(value: object): (string | symbol)[] {
  // Node loads all of `fetch` as soon as the descriptor of a lazy global such as `Headers` is read. None is enumerable.
  return [...Object.keys(value), ...Object.getOwnPropertySymbols(value)].filter((key) => {
    const descriptor = attempt(() => Reflect.getOwnPropertyDescriptor(value, key))
    return descriptor?.enumerable && 'value' in descriptor
  })
}

/** @param listHidden Gives what else a value holds, such as private fields. */
export function walkGlobals(listHidden: (value: object) => unknown[]): Visit[] {
  const seen = new Set<object>([globalThis, process])
  const visits: Visit[] = []
  function add(value: unknown, root: string, parent?: Visit, key?: string | symbol): void {
    if (!isObjectLike(value) || seen.has(value)) return
    seen.add(value)
    if (!isForeign(value)) visits.push({ value, root, parent, key, depth: parent ? parent.depth + 1 : 0 })
  }

  for (const key of listDataKeys(globalThis)) add(peek(globalThis, key), `globalThis${nameOfKey(key)}`)
  for (const visit of visits) {
    const { value, root, depth } = visit
    if (depth === MAX_DEPTH || visits.length > MAX_VALUES) continue
    if (types.isProxy(value) || ArrayBuffer.isView(value)) continue
    // A design system may register some hundred elements.
    if (sizeOf(value) <= (types.isMap(value) && depth === 1 ? 5 * MAX_SIZE : MAX_SIZE)) {
      for (const key of listDataKeys(value)) add(peek(value, key), root, visit, key)
      for (const item of listItems(value)) add(item, root, visit)
    } else if (Array.isArray(value)) {
      for (const item of value.slice(-MAX_SIZE / 10)) add(item, root, visit)
    }
    for (const item of listHidden(value)) add(item, root, visit)
  }
  return visits
}

export const rootOf = (visit: Visit): Visit => (visit.parent ? rootOf(visit.parent) : visit)

function nameOfKey(key: string | symbol): string {
  return typeof key === 'symbol' ? `[${String(key)}]` : `.${key}`
}

/** Such as `globalThis.app.db`. */
export function nameOfVisit({ root, parent, key }: Visit): string {
  return parent ? nameOfVisit(parent) + (key === undefined ? '' : nameOfKey(key)) : root
}
