// Looks through what stays in a hot reload: does it hold a function of the old code, and does the next run add to it?
import { types } from 'node:util'
import { isModuleMachinery } from '../../node/internals.ts'
import { isObjectLike, listItems, listProperties, peek, sizeOf } from '../../utils/reflect.ts'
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

interface Visit {
  value: object
  root: string
  depth: number
  size: number
  listeners: number
}

// The nearest values come first. A large container is data, of which only the newest items are looked at.
const DEPTH_LIMIT = 8
const VALUE_LIMIT = 30_000
const CONTAINER_LIMIT = 1000
const SLICE_MS = 4
// Node links all timers of one length to each other, and lists the built-in modules that it has loaded.
const UNRELATED = new Set<string | symbol>(['_idlePrev', '_idleNext', 'moduleLoadList'])
// Every function has these, and they are slow to read: for the last two, V8 searches the stack.
const BUILT_IN = new Set<string | symbol>(['name', 'length', 'arguments', 'caller'])

function isOpaque(value: object): boolean {
  return types.isProxy(value) || ArrayBuffer.isView(value) || isSharedState(value) || isModuleMachinery(value)
}

function isSkipped(owner: object, key: string | symbol): boolean {
  if (typeof owner !== 'function') return UNRELATED.has(key)
  // A static field of the same name is enumerable.
  return BUILT_IN.has(key) && !Object.prototype.propertyIsEnumerable.call(owner, key)
}

function listContents(value: object, size: number): unknown[] {
  if (size > CONTAINER_LIMIT) return Array.isArray(value) ? value.slice(-CONTAINER_LIMIT / 10) : []
  const contents = [Reflect.getPrototypeOf(value), ...listItems(value)]
  for (const key of Reflect.ownKeys(value)) if (!isSkipped(value, key)) contents.push(peek(value, key))
  return contents
}

/** An emitter keeps a single listener without a list, so its listeners are counted. */
function countListeners(value: object): number {
  const events = peek(value, '_events')
  return events ? listProperties(events).flatMap(([, { value: listeners }]) => listeners ?? []).length : 0
}

const hasGrown = ({ value, size, listeners }: Visit): boolean =>
  sizeOf(value) + countListeners(value) > size + listeners

export function createHeap(): Heap {
  const functions = createFunctions()
  let timer: NodeJS.Timeout | undefined

  function* walk(roots: Root[], exempt: Set<unknown>): Generator<Visit> {
    const seen = new Set(exempt)
    const queue: Visit[] = []
    function add(value: unknown, root: string, depth: number): void {
      if (!isObjectLike(value) || seen.has(value)) return
      seen.add(value)
      if (isOpaque(value) || (typeof value === 'function' && functions.fileOf(value) === '')) return
      queue.push({ value, root, depth, size: sizeOf(value), listeners: countListeners(value) })
    }

    for (const [root, value] of roots) add(value, root, 0)
    for (const visit of queue) {
      yield visit
      const { value, root, depth, size } = visit
      if (depth === DEPTH_LIMIT || queue.length > VALUE_LIMIT) continue
      for (const item of listContents(value, size)) add(item, root, depth + 1)
      for (const item of functions.listHidden(value)) add(item, root, depth + 1)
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
      const visits: Visit[] = []
      const survey: Survey = { findGrowth: () => visits.find(hasGrown)?.root }
      for (const visit of walk(roots, exempt)) {
        const file = typeof visit.value === 'function' && functions.fileOf(visit.value)
        if (file && isOld(file)) {
          survey.holder = { root: visit.root, file }
          break
        }
        visits.push(visit)
      }
      stop()
      return survey
    },
  }
}
