export interface Queue<T> {
  add(item: T): void
  clear(): void
}

const QUIET_MS = 100
const MAX_DELAY_MS = 2000
const SLICE_MS = 10

/** Work that can wait. It starts once no more is coming in, and runs in slices between the server's own. */
export function createQueue<T>(work: (item: T) => void): Queue<T> {
  const items = new Set<T>()
  let timer: NodeJS.Timeout | undefined

  function runSlice(): void {
    const deadline = performance.now() + SLICE_MS
    for (const item of items) {
      items.delete(item)
      work(item)
      if (performance.now() > deadline) return
    }
  }

  function schedule(delay: number, waited: number): void {
    const { size } = items
    timer = setTimeout(() => {
      if (items.size > size && waited < MAX_DELAY_MS) return schedule(QUIET_MS, waited + QUIET_MS)
      runSlice()
      timer = undefined
      if (items.size > 0) schedule(0, MAX_DELAY_MS)
    }, delay).unref()
  }

  return {
    add(item) {
      items.add(item)
      if (!timer) schedule(QUIET_MS, 0)
    },
    clear: () => items.clear(),
  }
}
