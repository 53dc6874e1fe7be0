// Sessions share their watchers and one debounce, so a save is one eviction however many compilers run.
import { syncGraph } from '../graph/graph.ts'
import { getState } from '../state.ts'
import { reload, type Subscriber } from './reload.ts'
import { createTree, type Tree } from './tree.ts'

export interface Hub {
  /** Returns the way to stop watching. */
  watch(root: string, excluded: string[], subscriber: Subscriber): () => Promise<void>
  /** Looks at a file that someone else saw change, and resolves once that is dealt with. */
  sync(file: string): Promise<void>
  revive(): void
}

// One save is a few events in a row. A build is many, with gaps.
const QUIET_MS = 5
const BURST_QUIET_MS = 50
const BURST_EVENTS = 16
const MAX_WAIT_MS = 1000

function createHub(): Hub {
  const trees = new Map<string, { tree: Tree; subscribers: Subscriber[] }>()
  let batch: { since: number; events: number; timer?: NodeJS.Timeout; waiting: (() => void)[] } | undefined
  let reloading: Promise<unknown> = Promise.resolve()

  function flush(): void {
    const { waiting, events } = batch!
    batch = undefined
    syncGraph()
    const files = new Set<string>()
    const subscribers = new Set<Subscriber>()
    for (const entry of trees.values()) {
      const changed = entry.tree.takeChanges(events >= BURST_EVENTS)
      if (!changed) continue
      for (const file of changed) files.add(file)
      for (const subscriber of entry.subscribers) subscribers.add(subscriber)
    }
    const done = reload([...subscribers], { files: [...files] })
    reloading = Promise.all([reloading, done]).then(() => waiting.forEach((resolve) => resolve()))
  }

  function schedule(): void {
    batch ??= { since: performance.now(), events: 0, waiting: [] }
    if (performance.now() - batch.since > MAX_WAIT_MS) return
    clearTimeout(batch.timer)
    const current = batch
    const events = ++batch.events
    // After a busy spell, timers run before the events that came in meanwhile. Let those in first.
    const settle = (): unknown =>
      setImmediate(() => batch === current && current.events === events && flush())
    batch.timer = setTimeout(settle, events < BURST_EVENTS ? QUIET_MS : BURST_QUIET_MS).unref()
  }

  return {
    watch(root, excluded, subscriber) {
      const key = [root, ...excluded].join('\0')
      if (!trees.has(key)) {
        const tree = createTree(root, excluded, schedule, subscriber.logger)
        if (!tree) return async () => {}
        trees.set(key, { tree, subscribers: [] })
      }
      const { tree, subscribers } = trees.get(key)!
      subscribers.push(subscriber)
      return async () => {
        subscribers.splice(subscribers.indexOf(subscriber), 1)
        if (subscribers.length > 0) return
        trees.delete(key)
        await tree.close()
      }
    },
    async sync(file) {
      for (const { tree } of trees.values()) tree.touch(file)
      await (batch ? new Promise<void>((resolve) => batch!.waiting.push(resolve)) : reloading)
    },
    revive() {
      for (const { tree } of trees.values()) tree.revive()
    },
  }
}

export function getHub(): Hub {
  return (getState().hub ??= createHub())
}
