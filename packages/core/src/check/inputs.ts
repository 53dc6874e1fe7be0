// Each input can be compared with the disk at any time. The watcher only hints at which ones to compare.
import { getOrCreate } from '../utils/collections.ts'
import { describeError, type Logger } from '../utils/log.ts'
import { createQueue } from '../utils/queue.ts'
import { TIMES } from '../utils/times.ts'
import { createWatcher, type Hints, type Watcher } from '../watch/watcher.ts'
import { createActivity, type Activity } from './activity.ts'
import type { Change } from './change.ts'

/** One thing that a run of a module was made from. */
export interface Input {
  /** The files and folders that it depends on. A check may find more of them. */
  paths: string[]
  /** Gives the same answer until the disk changes, or the change is accepted. */
  check(): Change | Change[] | undefined
  /** The change that a save of this path would be, unless the uses of the path tell that. */
  suppose?(): Change | undefined
  /** True for a hard link, or for a folder whose listing counts. The watcher of the folder above misses those. */
  watchesItself?(path: string): boolean
}

export interface Inputs {
  watcher: Watcher
  logger: Logger
  /** That of the program's present run. */
  activity: Activity
  /** Watches an input, and checks it for what has happened before that. It replaces one with the same key. */
  add(key: string, input: Input): void
  has(key: string): boolean
  remove(key: string): void
  /** What the inputs that depend on this path would find after a save of it. */
  suppose(file: string): Change[]
  listPaths(): string[]
  /** Checks again those that have found a change. */
  listChanges(): Change[]
  /** Puts a job off until the server has stopped loading. Of those that wait with the same key, one is done. */
  later(job: () => void, key?: string): void
  /** Puts it off until the server has been idle for a while. */
  muchLater(job: () => void): void
  /** Does the jobs that were put off, now. */
  catchUp(): void
  close(): void
}

/**
 * @param onChanges Gets all that is out of date, whenever a hint has led to any of it.
 * @param hints With `isBusy`, which puts off the work in the background for a while, and `beforeCheck`, which brings
 * in the newest notes. Those may show that the program has made a change itself.
 */
export function createInputs(
  onChanges: (changes: Change[]) => void,
  logger: Logger,
  hints: Hints & { isBusy?(): boolean; beforeCheck?(): void },
): Inputs {
  const inputs = new Map<string, Input>()
  const keysByPath = new Map<string, Set<string>>()
  const hinted = new Set<string>()
  const outdated = new Set<string>()
  const waiting = new Set<string>()

  function safely(job: () => void): void {
    try {
      job()
    } catch (error) {
      logger.error(`Watching failed: ${describeError(error)}`)
    }
  }

  /** Returns whether one of the paths is new. */
  function watch(key: string, { paths, watchesItself }: Input): boolean {
    let isNew = false
    for (const file of paths) {
      const keys = getOrCreate(keysByPath, file, () => new Set<string>())
      const isItself = watchesItself?.(file)
      if (isItself || !keys.has(key)) watcher.add(file, isItself)
      isNew ||= keys.size === 0
      keys.add(key)
    }
    return isNew
  }

  /** What happens to a path before it is watched sends no event. So a check that finds new paths is repeated. */
  function check(key: string): Change[] {
    const input = inputs.get(key)
    if (!input) return []
    const changes = [input.check() ?? []].flat()
    return watch(key, input) && changes.length === 0 ? check(key) : changes
  }

  function update(key: string): Change[] {
    const changes = check(key)
    if (changes.length > 0) outdated.add(key)
    else outdated.delete(key)
    return changes
  }

  function onTouched(paths: string[]): void {
    hints.beforeCheck?.()
    const keys = new Set([...paths.flatMap((file) => [...(keysByPath.get(file) ?? [])]), ...hinted])
    hinted.clear()
    const earlier = [...outdated].filter((key) => !keys.has(key))
    const changes = [...keys].flatMap(update)
    if (changes.length > 0) onChanges([...changes, ...earlier.flatMap(update)])
  }

  const queue = createQueue(safely, TIMES.loadingQuiet, hints.isBusy)
  const slowQueue = createQueue(safely, TIMES.idle)
  const watcher = createWatcher((paths) => safely(() => onTouched(paths)), logger, hints)

  return {
    watcher,
    logger,
    activity: createActivity(),
    later(job, key) {
      if (key === undefined) return queue.add(job)
      if (!waiting.has(key)) queue.add(() => waiting.delete(key) && job())
      waiting.add(key)
    },
    muchLater: slowQueue.add,
    catchUp: () => [slowQueue, queue].forEach(({ finish }) => finish()),
    listPaths: () => [...keysByPath.keys()],
    suppose: (file) => [...(keysByPath.get(file) ?? [])].flatMap((key) => inputs.get(key)?.suppose?.() ?? []),
    has: (key) => inputs.has(key),
    remove(key) {
      for (const file of inputs.get(key)?.paths ?? []) {
        keysByPath.get(file)?.delete(key)
        if (!keysByPath.get(file)?.size && keysByPath.delete(file)) watcher.remove(file)
      }
      for (const keys of [inputs, hinted, outdated]) keys.delete(key)
    },
    listChanges() {
      hints.beforeCheck?.()
      return [...outdated].flatMap(update)
    },
    add(key, input) {
      inputs.set(key, input)
      watch(key, input)
      const [change] = check(key)
      // One that was listed stays so until the batch, or a restart that is due for it would be called off.
      if (!change) return void outdated.delete(key)
      // The watcher gives a single file time to come back, if it has gone.
      const isOneFile = input.paths.length === 1 && input.paths[0] === change.path
      if (!isOneFile) hinted.add(key)
      void watcher.touch(isOneFile ? change.path : undefined)
    },
    close() {
      queue.clear()
      slowQueue.clear()
      watcher.close()
    },
  }
}
