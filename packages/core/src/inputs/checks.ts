// Each input of a module has a check, which compares it with the disk. The watcher only hints at which to ask.
import { getOrCreate } from '../utils/collections.ts'
import { describeError, type Logger, warnOnce } from '../utils/log.ts'
import { createQueue } from '../utils/queue.ts'
import { createWatcher, type Watcher } from '../watch/watcher.ts'
import type { Change } from './change.ts'

/** It gives the same answer until the disk changes or the change is accepted, so it may be asked at any time. */
export type Check = () => Change | Change[] | undefined

export interface Checks {
  watcher: Watcher
  /** Has `check` asked whenever one of the paths is touched. A later one with the same key replaces it. */
  add(key: string, paths: string[], check: Check, watchesItself?: boolean): void
  has(key: string): boolean
  /** Has a check asked along with the next hints. */
  hint(key: string): void
  /** Asks again all those that have found a change. */
  listChanges(): Change[]
  /** Puts off setting up a check until the server has stopped loading. The job has to look for what it has missed. */
  later(job: () => void): void
  /** The same for what is hardly ever edited. It waits until the server has been idle for a while. */
  muchLater(job: () => void): void
  close(): void
}

const IDLE_MS = 1000

/** @param onChanges Gets all that is out of date, whenever a hint has led to any of it. */
export function createChecks(onChanges: (changes: Change[]) => void, logger: Logger): Checks {
  const keysByPath = new Map<string, Set<string>>()
  const checks = new Map<string, Check>()
  const hinted = new Set<string>()
  const failing = new Set<string>()

  function safely(job: () => void): void {
    try {
      job()
    } catch (error) {
      logger.error(`Watching failed: ${describeError(error)}`)
    }
  }

  function ask(key: string): Change[] {
    const changes = [checks.get(key)!() ?? []].flat()
    if (changes.length > 0) failing.add(key)
    else failing.delete(key)
    return changes
  }

  function onTouched(paths: string[]): void {
    const keys = new Set([...paths.flatMap((file) => [...(keysByPath.get(file) ?? [])]), ...hinted])
    hinted.clear()
    const earlier = [...failing].filter((key) => !keys.has(key))
    const changes = [...keys].flatMap(ask)
    if (changes.length > 0) onChanges([...changes, ...earlier.flatMap(ask)])
  }

  function onLimit(code: string): void {
    const remedy = 'Raise fs.inotify.max_user_watches or the limit of open files.'
    warnOnce(logger, `The system has no file watchers left (${code}), so some folders are polled. ${remedy}`)
  }

  const queue = createQueue(safely)
  const slowQueue = createQueue(safely, IDLE_MS)
  const watcher = createWatcher((paths) => safely(() => onTouched(paths)), onLimit)

  return {
    watcher,
    later: queue.add,
    muchLater: slowQueue.add,
    has: (key) => checks.has(key),
    listChanges: () => [...failing].flatMap(ask),
    add(key, paths, check, watchesItself) {
      checks.set(key, check)
      failing.delete(key)
      for (const file of paths) {
        const keys = getOrCreate(keysByPath, file, () => new Set<string>())
        if (keys.size === 0 || watchesItself) watcher.add(file, watchesItself)
        keys.add(key)
      }
    },
    hint(key) {
      hinted.add(key)
      void watcher.touch()
    },
    close() {
      queue.clear()
      slowQueue.clear()
      watcher.close()
    },
  }
}
