import type { Logger } from '../types.ts'
import { identityOf, stat } from '../utils/disk.ts'
import { debug, warnOnce } from '../utils/log.ts'
import { isInside } from '../utils/paths.ts'
import { FILE_LIMIT, isNoise, listFiles } from './files.ts'
import { createSnapshot } from './snapshot.ts'
import { createWatcher, type WatcherEvents } from './watcher.ts'

/** One watched file or folder. */
export interface Tree {
  /** Marks a file as worth a look, if it is one of this tree's. */
  touch(file: string): void
  /** The touched files that really differ. Undefined if none was touched. */
  takeChanges(isBurst: boolean): string[] | undefined
  /** Starts over if the folder was made or replaced, which its own watcher cannot see. */
  revive(): void
  close(): Promise<void>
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
  const hints = new Set<string>()
  let identity = identityOf(root)

  function touch(file: string): void {
    if (!isInside(file, root) || isIgnored(file)) return
    touched.add(file)
    onTouch()
  }

  function onHint(file: string): void {
    if (!isInside(file, root)) return
    hints.add(file)
    onTouch()
  }

  const onScan: WatcherEvents['onScan'] = () => {
    const unseen = new Set(snapshot.files())
    return {
      onFound(file) {
        if (!unseen.delete(file) || !snapshot.confirm(file)) touch(file)
      },
      onDone: () => unseen.forEach(touch),
    }
  }
  const watcher = createWatcher(root, { isIgnored, onScan, onEvent: touch, onHint }, logger)

  return {
    touch,
    takeChanges(isBurst) {
      // On a busy machine, chokidar's events for one burst straggle in over several batches.
      for (const file of isBurst ? hints : []) if (!stat(file)?.isDirectory()) touched.add(file)
      hints.clear()
      const changed = touched.size > 0 ? [...touched].filter(snapshot.update) : undefined
      touched.clear()
      return changed
    },
    revive() {
      const previous = identity
      identity = identityOf(root)
      if (identity !== previous) watcher.rescan()
    },
    close: watcher.close,
  }
}
