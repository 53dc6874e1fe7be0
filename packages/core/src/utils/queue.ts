import { TIMES } from './times.ts'

export interface Queue<T> {
  add(item: T): void
  /** Does all the work now. */
  finish(): void
  clear(): void
}

/** It waits for no more than this many quiet periods. */
const MAX_WAITS = 20

/**
 * Work that can wait. It starts once no more is coming in, and runs in slices between the server's own.
 * @param isBusy Another reason to wait.
 */
export function createQueue<T>(work: (item: T) => void, quietMs: number, isBusy?: () => boolean): Queue<T> {
  const items = new Set<T>()
  let timer: NodeJS.Timeout | undefined

  function runFor(ms: number): void {
    const deadline = performance.now() + ms
    for (const item of items) {
      items.delete(item)
      work(item)
      if (performance.now() > deadline) return
    }
  }

  function schedule(delay: number, waits: number): void {
    const { size } = items
    timer = setTimeout(() => {
      if (waits < MAX_WAITS && (items.size > size || isBusy?.())) return schedule(quietMs, waits + 1)
      runFor(TIMES.slice)
      timer = undefined
      if (items.size > 0) schedule(0, MAX_WAITS)
    }, delay).unref()
  }

  return {
    add(item) {
      items.add(item)
      if (!timer) schedule(quietMs, 0)
    },
    finish: () => runFor(Infinity),
    clear: () => items.clear(),
  }
}
