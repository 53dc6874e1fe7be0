// Looks through what stays in a hot reload: does it hold a function of the old code, and does the next run add to it?
import { types } from 'node:util'
import { isModuleMachinery } from '../../node/internals.ts'
import { isObjectLike, listItems, listProperties, sizeOf } from '../../utils/reflect.ts'
import { isSharedState } from '../../utils/shared.ts'
import { createFunctions } from './functions.ts'

/** A value to start from, and the name for it in the log. */
export type Root = [name: string, value: unknown]

export interface Survey {
  /** The root that holds a function of an old file, if one does. */
  holder?: { root: string; file: string }
  /** The root under which something has more keys, items or listeners by now. */
  findGrowth(): string | undefined
}

export interface Heap {
  /** Nothing without an inspector. It does not look into the `exempt` values. */
  survey(roots: Root[], isOld: (file: string) => boolean, exempt: Set<unknown>): Survey | undefined
  /** Does the slow part ahead of the next save, in slices between the server's own work. */
  prepare(roots: Root[]): void
  /** Call it when modules have run again. */
  renew(): void
}

interface Place {
  root: string
  depth: number
}

// The nearest values come first. A large container is data, of which only the newest items are looked at.
const DEPTH_LIMIT = 8
const VALUE_LIMIT = 30_000
const CONTAINER_LIMIT = 1000
const SLICE_MS = 4
// Node links all timers of one length to each other, and lists the built-in modules that it has loaded.
const UNRELATED = new Set(['._idlePrev', '._idleNext', '.moduleLoadList'])

function listContents(value: object, size: number): unknown[] {
  if (size > CONTAINER_LIMIT) return Array.isArray(value) ? value.slice(-CONTAINER_LIMIT / 10) : []
  const contents = [Reflect.getPrototypeOf(value), ...listItems(value)]
  for (const [key, { value: item, get }] of listProperties(value))
    if (!UNRELATED.has(key)) contents.push(item ?? get)
  return contents
}

/** An emitter keeps a single listener without a list, so its listeners are counted. */
function measure(value: object): number {
  const events: unknown = Reflect.getOwnPropertyDescriptor(value, '_events')?.value
  return sizeOf(value) + listProperties(events).flatMap(([, { value: listeners }]) => listeners ?? []).length
}

export function createHeap(): Heap {
  const functions = createFunctions()
  let timer: NodeJS.Timeout | undefined

  function* walk(roots: Root[], exempt: Set<unknown>): Generator<[value: object, root: string]> {
    const found = new Map<object, Place>()
    function add(value: unknown, place: Place): void {
      if (!isObjectLike(value) || found.has(value) || exempt.has(value)) return
      if (
        types.isProxy(value) ||
        ArrayBuffer.isView(value) ||
        isSharedState(value) ||
        isModuleMachinery(value)
      )
        return
      if (typeof value !== 'function' || functions.fileOf(value) !== '') found.set(value, place)
    }

    for (const [root, value] of roots) add(value, { root, depth: 0 })
    for (const [value, { root, depth }] of found) {
      yield [value, root]
      if (depth === DEPTH_LIMIT || found.size > VALUE_LIMIT) continue
      const place = { root, depth: depth + 1 }
      for (const item of listContents(value, sizeOf(value))) add(item, place)
      for (const item of functions.listHidden(value)) add(item, place)
    }
  }

  function stop(): void {
    clearTimeout(timer)
    functions.release()
  }

  return {
    renew() {
      stop()
      functions.renew()
    },
    prepare(roots) {
      stop()
      if (!functions.isAvailable()) return
      const steps = walk(roots, new Set())
      function slice(): void {
        const deadline = performance.now() + SLICE_MS
        while (performance.now() < deadline) if (steps.next().done) return stop()
        timer = setTimeout(slice).unref()
      }
      slice()
    },
    survey(roots, isOld, exempt) {
      stop()
      if (!functions.isAvailable()) return undefined
      const sizes: [value: object, size: number, root: string][] = []
      const survey: Survey = { findGrowth: () => sizes.find(([value, size]) => measure(value) > size)?.[2] }
      for (const [value, root] of walk(roots, exempt)) {
        const file = typeof value === 'function' && functions.fileOf(value)
        if (file && isOld(file)) {
          survey.holder = { root, file }
          break
        }
        sizes.push([value, measure(value), root])
      }
      stop()
      return survey
    },
  }
}
