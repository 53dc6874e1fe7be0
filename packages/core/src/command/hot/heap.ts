// Looks through what stays in a hot reload: does it hold a function of the old code, and does the next run add to it?
import { types } from 'node:util'
import { type Root, type Visit, walkHeap } from '../../node/heap.ts'
import { listProperties, peek, sizeOf } from '../../utils/reflect.ts'
import { TIMES } from '../../utils/times.ts'
import { createFunctions } from './functions.ts'

export interface Survey {
  /** The root that holds a function of an old file, if one does. */
  holder?: { root: string; file: string }
  /** The one of these roots under which something has more keys, items or listeners by now. */
  findGrowth(roots: Set<string>): string | undefined
}

export interface Heap {
  /** Nothing if the search could not be finished. It does not look into the `exempt` values. */
  survey(roots: Root[], isOld: (file: string) => boolean, exempt: Set<unknown>): Survey | undefined
  /** Does the slow part ahead of the next save, in slices between the server's own work. */
  prepare(roots: Root[]): void
  /** Call it when modules have run again. */
  renew(): void
  /** Where a function was written. */
  fileOf(value: Function): string | undefined
}

interface Count {
  visit: Visit
  listeners: number
}

const MAX_VALUES = 100_000
// Node links all timers of one length to each other, and lists the built-in modules that it has loaded.
const UNRELATED = new Set<string | symbol>(['_idlePrev', '_idleNext', 'moduleLoadList'])
// Every function has these, and they are slow to read: for the last two, V8 searches the stack.
const BUILT_IN = new Set<string | symbol>(['name', 'length', 'arguments', 'caller'])

function isSkipped(owner: object, key: string | symbol): boolean {
  if (typeof owner !== 'function') return UNRELATED.has(key)
  // A static field of the same name is enumerable.
  return BUILT_IN.has(key) && !Object.prototype.propertyIsEnumerable.call(owner, key)
}

/** An emitter keeps a single listener without a list, so its listeners are counted. */
function countListeners(value: object): number {
  const events = peek(value, '_events')
  return events ? listProperties(events).flatMap(({ value: listeners }) => listeners ?? []).length : 0
}

const hasGrown = ({ visit: { value, size }, listeners }: Count): boolean =>
  sizeOf(value) + countListeners(value) > size + listeners

function readCpuMs(): number {
  const { user, system } = process.cpuUsage()
  return (user + system) / 1000
}

export function createHeap(): Heap {
  const functions = createFunctions()
  let timer: NodeJS.Timeout | undefined
  /** The CPU time at which the present search has to end. */
  let deadline = Infinity
  /** A search has met its limit. The heap will not shrink, so no other is tried. */
  let isTooLarge = false
  let calls = 0

  /** One function can see thousands of others, as in a compiler. So the time is checked between those too. */
  function isOutOfTime(): boolean {
    return (isTooLarge ||= ++calls % 16 === 0 && readCpuMs() > deadline)
  }

  function walk(roots: Root[], exempt: Set<unknown>): Generator<Visit> {
    return walkHeap(roots, {
      maxDepth: 8,
      maxValues: MAX_VALUES,
      maxSize: 1000,
      isSkipped: (value) =>
        isOutOfTime() ||
        exempt.has(value) ||
        types.isProxy(value) ||
        (typeof value === 'function' && functions.fileOf(value) === ''),
      listKeys: (value) => Reflect.ownKeys(value).filter((key) => !isSkipped(value, key)),
      listHidden: (value) => [Reflect.getPrototypeOf(value), ...functions.listHidden(value)],
    })
  }

  function stop(): void {
    clearTimeout(timer)
    functions.release()
    if (isTooLarge) functions.renew()
  }

  return {
    fileOf: (value) => (functions.isAvailable() ? functions.fileOf(value) : undefined),
    renew() {
      stop()
      functions.renew()
    },
    prepare(roots) {
      stop()
      if (isTooLarge || !functions.isAvailable()) return
      const steps = walk(roots, new Set())
      let timeLeft: number = TIMES.heapSearch
      function slice(): void {
        deadline = readCpuMs() + timeLeft
        const sliceEnd = performance.now() + TIMES.slice / 2
        while (performance.now() < sliceEnd) if (steps.next().done || isTooLarge) return stop()
        timeLeft = deadline - readCpuMs()
        timer = setTimeout(slice).unref()
      }
      slice()
    },
    survey(roots, isOld, exempt) {
      stop()
      if (isTooLarge || !functions.isAvailable()) return undefined
      deadline = readCpuMs() + TIMES.heapSearch
      const counts: Count[] = []
      const survey: Survey = {
        findGrowth: (names) =>
          counts.find((count) => names.has(count.visit.root) && hasGrown(count))?.visit.root,
      }
      for (const visit of walk(roots, exempt)) {
        const file = typeof visit.value === 'function' && functions.fileOf(visit.value)
        if (file && isOld(file)) survey.holder = { root: visit.root, file }
        isTooLarge ||= counts.push({ visit, listeners: countListeners(visit.value) }) > MAX_VALUES
        if (survey.holder || isTooLarge) break
      }
      stop()
      return isTooLarge ? undefined : survey
    },
  }
}
