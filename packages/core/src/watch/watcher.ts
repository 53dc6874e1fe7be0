import path from 'node:path'
import type { FSWatcher } from 'chokidar'
import type { Logger } from '../types.ts'
import { stat } from '../utils/disk.ts'
import { lazyRequire } from '../utils/lazy-require.ts'
import { describeError, toError, warnOnce } from '../utils/log.ts'

export interface WatcherEvents {
  isIgnored(file: string): boolean
  /** A scan begins. Until it is done, each file that is there goes to `onFound`. */
  onScan(): { onFound(file: string): void; onDone(): void }
  onEvent(file: string): void
  /** The system's own word, which comes at once. chokidar's event follows when it has had a look. */
  onHint(file: string): void
}

export interface Watcher {
  rescan(): void
  close(): Promise<void>
}

// The first scan makes up for the time before it, so the dev server's own start can go first.
const START_DELAY_MS = 250
const RESCAN_DELAY_MS = 200

function describeFailure(root: string, thrown: unknown): string {
  const { code, message } = toError(thrown) as NodeJS.ErrnoException
  const cause = ['ENOSPC', 'EMFILE'].includes(code!)
    ? `the system has no file watchers left (${code}). Raise fs.inotify.max_user_watches or the limit of open files`
    : message
  return `Cannot watch ${root}: ${cause}. Polling it for now.`
}

/** chokidar, started anew whenever it may have lost track. */
export function createWatcher(
  root: string,
  { isIgnored, onScan, onEvent, onHint }: WatcherEvents,
  logger: Logger,
): Watcher {
  let watcher: FSWatcher | undefined
  let timer: NodeJS.Timeout | undefined
  let usePolling = false
  let isClosed = false

  const report = (error: unknown): void => logger.error(`Cannot watch ${root}: ${describeError(error)}`)

  async function stop(): Promise<void> {
    clearTimeout(timer)
    const stopping = watcher?.close()
    watcher = undefined
    await stopping
  }

  function onRaw(event: string, name: string | null, watchedPath: string | undefined): void {
    if (!watchedPath || !name) return
    // A watched file or folder reports on itself under its own name.
    const paths = [
      path.join(watchedPath, name),
      ...(name === path.basename(watchedPath) ? [watchedPath] : []),
    ].filter((file) => !isIgnored(file))
    paths.forEach(onHint)
    // A folder that is deleted and made again within moments can be left without a watch.
    if (event === 'rename' && paths.some((dir) => stat(dir)?.isDirectory())) schedule(RESCAN_DELAY_MS)
  }

  async function start(): Promise<void> {
    await stop()
    if (isClosed || watcher) return
    const { onFound, onDone } = onScan()
    if (!stat(root)) return onDone()
    let isReady = false
    watcher = lazyRequire('chokidar')
      .watch(root, {
        ignored: isIgnored,
        persistent: false,
        followSymlinks: false,
        atomic: false,
        usePolling,
      })
      .on('add', (file) => (isReady ? onEvent(file) : onFound(file)))
      .on('change', onEvent)
      .on('unlink', onEvent)
      .on('ready', () => {
        isReady = true
        onDone()
      })
      .on('raw', (event, name, details) =>
        onRaw(event, name, (details as { watchedPath?: string }).watchedPath),
      )
      .on('error', (error) => {
        warnOnce(logger, describeFailure(root, error))
        if (!usePolling) schedule(0)
        usePolling = true
      })
  }

  function schedule(delay: number): void {
    clearTimeout(timer)
    timer = setTimeout(() => start().catch(report), delay).unref()
  }
  schedule(START_DELAY_MS)

  return {
    rescan: () => schedule(0),
    close() {
      isClosed = true
      return stop().catch(report)
    },
  }
}
