// Ties each watched path to the checks that say what its change means.
import type { Change } from '../reload/change.ts'
import { getOrCreate } from '../utils/collections.ts'
import { describeError, type Logger, warnOnce } from '../utils/log.ts'
import { createQueue } from '../utils/queue.ts'
import { createWatcher, type Watcher } from '../watch/watcher.ts'

export type Check = () => Change | Change[] | undefined

export interface Monitor {
  watcher: Watcher
  /** Runs `check` whenever one of the paths is touched. A later check with the same key replaces it. */
  listen(key: string, paths: string[], check: Check, watchesItself?: boolean): void
  /** Adds a change that was found in another way to the next batch. */
  report(change: Change | undefined): void
  /** Puts off setting up a watch until the server has stopped loading. The job has to look for what it has missed. */
  later(job: () => void): void
  close(): void
}

export function createMonitor(onChanges: (changes: Change[]) => void, logger: Logger): Monitor {
  const keysByPath = new Map<string, Set<string>>()
  const checks = new Map<string, Check>()
  const reported: Change[] = []

  function safely(job: () => void): void {
    try {
      job()
    } catch (error) {
      logger.error(`Watching failed: ${describeError(error)}`)
    }
  }

  function onTouched(paths: string[]): void {
    const keys = new Set(paths.flatMap((file) => [...(keysByPath.get(file) ?? [])]))
    const changes = [...[...keys].flatMap((key) => checks.get(key)!() ?? []), ...reported.splice(0)]
    if (changes.length > 0) onChanges(changes)
  }

  function onLimit(code: string): void {
    const remedy = 'Raise fs.inotify.max_user_watches or the limit of open files.'
    warnOnce(logger, `The system has no file watchers left (${code}), so some folders are polled. ${remedy}`)
  }

  const queue = createQueue(safely)
  const watcher = createWatcher((paths) => safely(() => onTouched(paths)), onLimit)

  return {
    watcher,
    later: queue.add,
    listen(key, paths, check, watchesItself) {
      checks.set(key, check)
      for (const file of paths) {
        const keys = getOrCreate(keysByPath, file, () => new Set<string>())
        if (keys.size === 0 || watchesItself) watcher.add(file, watchesItself)
        keys.add(key)
      }
    },
    report(change) {
      if (!change) return
      reported.push(change)
      void watcher.touch(change.path)
    },
    close() {
      queue.clear()
      watcher.close()
    },
  }
}
