// Ties each watched path to the checks that say what its change means.
import type { Change } from '../reload/change.ts'
import { getOrCreate } from '../utils/collections.ts'
import { createWatcher, type Watcher } from '../watch/watcher.ts'

export type Check = () => Change | Change[] | undefined

export interface Monitor {
  watcher: Watcher
  /** Runs `check` whenever one of the paths is touched. A later check with the same key replaces it. */
  listen(key: string, paths: string[], check: Check, watchesItself?: boolean): void
  /** Adds changes that were found in another way to the next batch. */
  report(changes: Change | Change[] | undefined): void
}

export function createMonitor(
  onChanges: (changes: Change[]) => void,
  onLimit: (dir: string, code: string) => void,
  onError: (error: unknown) => void,
): Monitor {
  const keysByPath = new Map<string, Set<string>>()
  const checks = new Map<string, Check>()
  const reported: Change[] = []

  const watcher = createWatcher((paths) => {
    try {
      const keys = new Set(paths.flatMap((file) => [...(keysByPath.get(file) ?? [])]))
      const changes = [...[...keys].flatMap((key) => checks.get(key)!() ?? []), ...reported.splice(0)]
      if (changes.length > 0) onChanges(changes)
    } catch (error) {
      onError(error)
    }
  }, onLimit)

  return {
    watcher,
    listen(key, paths, check, watchesItself) {
      checks.set(key, check)
      for (const file of paths) {
        const keys = getOrCreate(keysByPath, file, () => new Set<string>())
        if (keys.size === 0 || watchesItself) watcher.add(file, watchesItself)
        keys.add(key)
      }
    },
    report(changes = []) {
      for (const change of [changes].flat()) {
        reported.push(change)
        void watcher.touch(change.path)
      }
    },
  }
}
