import type { FSWatcher } from 'chokidar'
import type { Logger } from '../types.ts'
import { lazyRequire } from '../utils/lazy-require.ts'
import { debug, describeError, toError, warnOnce } from '../utils/log.ts'
import { isInside } from '../utils/paths.ts'
import { FILE_LIMIT, isNoise, listFiles } from './files.ts'
import { identityOf } from './plan.ts'
import { createSnapshot } from './snapshot.ts'

/** One watched file or folder. */
export interface Tree {
  /** Marks a file as worth a look. False if it is none of this tree's. */
  touch(file: string): boolean
  /** The touched files that really differ. */
  takeChanges(): string[]
  /** Starts over if the folder was replaced, which ends the system's watch on it. */
  revive(): void
  close(): Promise<void>
}

function describeFailure(root: string, thrown: unknown): string {
  const { code, message } = toError(thrown) as NodeJS.ErrnoException
  const remedy = ['ENOSPC', 'EMFILE'].includes(code!)
    ? `the system has no file watchers left (${code}). Raise fs.inotify.max_user_watches or the limit of open files`
    : message
  return `Cannot watch ${root}: ${remedy}. Polling it for now.`
}

export function createTree(
  root: string,
  excluded: string[],
  onTouch: () => void,
  logger: Logger,
): Tree | undefined {
  const isIgnored = (file: string): boolean =>
    isNoise(file, root) || excluded.some((dir) => isInside(file, dir))
  const files = listFiles(root, isIgnored)
  if (!files) {
    const limit = FILE_LIMIT.toLocaleString('en')
    warnOnce(
      logger,
      `Not watching ${root}: it has more than ${limit} files. Name a smaller folder in \`watch\`.`,
    )
    return undefined
  }
  debug('watching %s (%d files)', root, files.length)

  const snapshot = createSnapshot(files)
  const touched = new Set<string>()
  let identity = identityOf(root)
  let usePolling = false
  let watcher: FSWatcher | undefined

  function touch(file: string): boolean {
    if (!isInside(file, root) || isIgnored(file)) return false
    touched.add(file)
    onTouch()
    return true
  }

  function start(): void {
    clearTimeout(starting)
    void watcher?.close()
    const unseen = new Set(snapshot.files())
    watcher = undefined
    if (!identity) return unseen.forEach(touch)
    const options = {
      ignored: isIgnored,
      persistent: false,
      followSymlinks: false,
      atomic: false,
      usePolling,
    }
    watcher = lazyRequire('chokidar')
      .watch(root, options)
      .on('add', (file) => (unseen.delete(file) && snapshot.confirm(file)) || touch(file))
      .on('ready', () => unseen.forEach(touch))
      .on('change', touch)
      .on('unlink', touch)
      .on('error', (error) => {
        warnOnce(logger, describeFailure(root, error))
        if (usePolling) return
        usePolling = true
        restart()
      })
  }

  function restart(): void {
    try {
      start()
    } catch (error) {
      logger.error(`Cannot watch ${root}: ${describeError(error)}`)
    }
  }
  // The snapshot covers the time until then, so the server's own start need not wait for the watcher.
  const starting = setTimeout(restart).unref()

  return {
    touch,
    takeChanges() {
      const changed = [...touched].filter(snapshot.update)
      touched.clear()
      return changed
    },
    revive() {
      const previous = identity
      identity = identityOf(root)
      if (identity !== previous) restart()
    },
    async close() {
      clearTimeout(starting)
      await watcher?.close()
    },
  }
}
