import { stat } from '../utils/disk.ts'
import { type Logger, shortPath } from '../utils/log.ts'
import { isInNodeModules } from '../utils/paths.ts'
import { TIMES } from '../utils/times.ts'
import type { Entry } from './entries.ts'
import { createFolders } from './folders.ts'

/** Paths in, batches of touched paths out. Whether a file really differs is for the listener to find. */
export interface Watcher {
  /** @param watchesItself For a hard link, or for a folder that should count as touched when its listing is. */
  add(file: string, watchesItself?: boolean): void
  remove(file: string): void
  /** Starts a batch as an event for this file would. Resolves once the listener has had that batch. */
  touch(file?: string): Promise<void>
  /** How long ago the last save or the last step of an install was. */
  quietMs(): number
  pollEverything(intervalMs: number): void
  close(): void
}

/** What the watcher cannot know, since it knows no module. */
export interface Hints {
  /** Whether people edit this path. */
  isLocal?(file: string): boolean
  /** The files to compare before these are reported, since a lost event for one of them would split a change. */
  listRelated?(files: string[]): string[]
}

/** More events than this in one batch are a build, and not a save. */
const BURST_EVENTS = 16

interface Batch {
  /** For each entry, whether it may have been replaced. */
  entries: Map<Entry, boolean>
  since: number
  events: number
  timer?: NodeJS.Timeout
  waiting: (() => void)[]
}

export function createWatcher(
  listener: (files: string[]) => void,
  logger: Logger,
  hints: Hints = {},
): Watcher {
  const { isLocal = (file) => !isInNodeModules(file), listRelated } = hints
  const present = new Set<Entry>()
  const away = new Map<Entry, { since: number; isEmpty: boolean }>()
  /** Those that have stayed away, and were reported. */
  const gone = new Set<Entry>()
  let batch: Batch | undefined
  let awayTimer: NodeJS.Timeout | undefined
  let lastEvent = -Infinity
  let lastInstallEvent = -Infinity

  const folders = createFolders({
    onTouch(entry, isReplaced) {
      lastEvent = performance.now()
      onTouch(entry, isReplaced)
    },
    onLimit(code) {
      const remedy = 'Raise fs.inotify.max_user_watches or the limit of open files.'
      logger.warnOnce(`The system has no file watchers left (${code}), so some folders are polled. ${remedy}`)
    },
    isLocal,
    onSilence(file) {
      logger.warnOnce(
        `Files such as ${shortPath(file)} keep changing with no event from the disk, so local files are polled from now on. A bundler needs its own option for that.`,
      )
    },
    onActivity(file) {
      // Tools keep their caches in node_modules too.
      if (isInNodeModules(file) && !/[\\/]\.(?:cache|vite)/.test(file))
        lastEvent = lastInstallEvent = performance.now()
    },
  })

  function isDue(entry: Entry): boolean {
    const { since, isEmpty } = away.get(entry)!
    const now = performance.now()
    if (isEmpty || !isInNodeModules(entry.path)) return now - since > TIMES.fileReturn
    return now - Math.max(since, lastInstallEvent) > TIMES.installReturn
  }

  function reportAway(): void {
    const due = [...away.keys()].filter(isDue)
    for (const entry of due) {
      away.delete(entry)
      gone.add(entry)
    }
    awayTimer = away.size > 0 ? setTimeout(reportAway, TIMES.quickPoll).unref() : undefined
    if (due.length > 0) listener(due.map((entry) => entry.path))
  }

  /** A file that has just gone or is empty is held back, since it is mostly about to be written again. */
  function isReady(entry: Entry): boolean {
    const stats = stat(entry.path)
    if (stats && (stats.size > 0 || !stats.isFile())) {
      present.add(entry)
      away.delete(entry)
      gone.delete(entry)
    } else if (present.delete(entry) || away.has(entry)) {
      const isEmpty = stats !== undefined
      // Requests that ask for it meanwhile must not put off the report.
      if (away.get(entry)?.isEmpty !== isEmpty) away.set(entry, { since: performance.now(), isEmpty })
      awayTimer ??= setTimeout(reportAway, TIMES.quickPoll).unref()
    }
    return !away.has(entry)
  }

  /** Takes the entries out of a batch, and returns the wanted ones that they concern. */
  function renewAll(entries: Batch['entries']): Entry[] {
    const touched = [...entries].flatMap(([entry, isReplaced]) => folders.renew(entry, isReplaced))
    entries.clear()
    return touched
  }

  function flush({ entries, waiting }: Batch): void {
    const reported = renewAll(entries)
    // The batch is still open, so what this finds joins it.
    folders.compare(listRelated?.(reported.map((entry) => entry.path)) ?? [])
    const touched = new Set([...reported, ...renewAll(entries)])
    batch = undefined
    listener([...touched].filter(isReady).map((entry) => entry.path))
    for (const resolve of waiting) resolve()
  }

  function onTouch(entry?: Entry, isReplaced = false): Batch {
    const now = performance.now()
    const current: Batch = (batch ??= { entries: new Map(), since: now, events: 0, waiting: [] })
    if (entry) current.entries.set(entry, isReplaced || current.entries.get(entry) === true)
    if (now - current.since > TIMES.batchLimit) return current
    clearTimeout(current.timer)
    const events = ++current.events
    // After a busy spell, timers run before the events that came in meanwhile. Let those in first.
    const settle = (): unknown =>
      setImmediate(() => batch === current && current.events === events && flush(current))
    const quiet = events < BURST_EVENTS ? TIMES.saveQuiet : TIMES.burstQuiet
    const lateness = process.platform === 'darwin' ? TIMES.lateEvent : 0
    current.timer = setTimeout(settle, quiet + lateness).unref()
    return current
  }

  return {
    add(file, watchesItself = false) {
      const entry = folders.add(file, watchesItself)
      if (entry.stamp) present.add(entry)
    },
    remove(file) {
      const entry = folders.remove(file)
      if (entry) for (const all of [present, away, gone]) all.delete(entry)
    },
    touch(file) {
      const entry = file === undefined ? undefined : folders.add(file, false)
      if (entry && !away.has(entry) && !gone.has(entry)) present.add(entry)
      return new Promise((resolve) => onTouch(entry).waiting.push(resolve))
    },
    quietMs: () => (away.size > 0 ? 0 : performance.now() - lastEvent),
    pollEverything: folders.pollEverything,
    close() {
      folders.close()
      clearTimeout(awayTimer)
      clearTimeout(batch?.timer)
      for (const resolve of batch?.waiting ?? []) resolve()
      batch = undefined
    },
  }
}
