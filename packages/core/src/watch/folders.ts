// One `fs.watch` for each folder on the way to a wanted path. It reads no folder, so other files cost nothing.
import fs from 'node:fs'
import path from 'node:path'
import { getOrCreate } from '../utils/collections.ts'
import { lstat, stat } from '../utils/disk.ts'
import { lazyRequire } from '../utils/lazy-require.ts'
import { isInside } from '../utils/paths.ts'
import { stampOf } from '../utils/snapshot.ts'

/** A file or folder, which need not exist. */
export interface Entry {
  path: string
  /** By name in lower case, since an event has the disk's spelling and not that of the `require()`. */
  children?: Map<string, Entry[]>
  /** It was asked for, and is not just on the way. */
  isWanted?: boolean
  /** It needs a watcher of its own: a hard link, or a folder whose listing is of interest. */
  watchesItself?: boolean
  watcher?: fs.FSWatcher
  /** On Windows: it lies under a recursive watcher. */
  isCovered?: boolean
  /** For polling: how it looked last time. */
  stamp?: string
}

export interface Folders {
  add(file: string, watchesItself: boolean): Entry
  /** Renews the watchers at and under an entry that may have been replaced. Returns the wanted entries there. */
  renew(entry: Entry): Entry[]
  pollEverything(intervalMs: number): void
  close(): void
}

export interface FolderEvents {
  onTouch(entry: Entry): void
  /** Something has happened to this path, wanted or not. */
  onActivity(file: string): void
  onLimit(code: string): void
}

const FALLBACK_POLL_MS = 500

const fold = (name: string): string => name.normalize().toLowerCase()
const childrenOf = (entry: Entry): Entry[] => [...(entry.children?.values() ?? [])].flat()

function pollStampOf(entry: Entry): string {
  const stats = stat(entry.path)
  if (stats?.isDirectory() && !entry.watchesItself) return `${stats.ino}:${stats.birthtimeMs}`
  return `${stampOf(stats)}:${stats?.ctimeMs}`
}

export function createFolders({ onTouch, onActivity, onLimit }: FolderEvents): Folders {
  const entries = new Map<string, Entry>()
  /** The entries that have no watcher, and are polled along with their children. */
  const polled = new Set<Entry>()
  const home = lazyRequire('node:os').homedir()
  let pollsEverything = false
  let pollMs = FALLBACK_POLL_MS
  let timer: NodeJS.Timeout | undefined

  function poll(): void {
    for (const owner of polled) {
      for (const entry of [owner, ...childrenOf(owner)]) {
        const before = entry.stamp
        if ((entry.stamp = pollStampOf(entry)) !== before) onTouch(entry)
      }
    }
    timer = setTimeout(poll, pollMs).unref()
  }

  function startPolling(owner: Entry): void {
    polled.add(owner)
    for (const entry of [owner, ...childrenOf(owner)]) entry.stamp = pollStampOf(entry)
    timer ??= setTimeout(poll, pollMs).unref()
  }

  function onEvent(folder: Entry, event: string, name: string | null): void {
    onActivity(path.join(folder.path, name ?? ''))
    // A folder reports its own removal under its own name, or on Windows under its full path.
    const isAboutItself =
      !name ||
      path.isAbsolute(name) ||
      (event === 'rename' && name === path.basename(folder.path) && !stat(folder.path))
    if (isAboutItself || (folder.watchesItself && !folder.children)) return onTouch(folder)
    let found = [folder]
    for (const part of name.split(path.sep)) {
      for (const entry of found) if (entry.watchesItself) onTouch(entry)
      found = found.flatMap((entry) => entry.children?.get(fold(part)) ?? [])
    }
    for (const entry of found) if (event === 'rename' || entry.isWanted) onTouch(entry)
  }

  function release(entry: Entry): void {
    entry.watcher?.close()
    entry.watcher = undefined
    polled.delete(entry)
  }

  function open(entry: Entry): void {
    // A watcher on the home folder or above would hear of much, and those folders hardly ever move.
    if (
      pollsEverything ||
      (isInside(home, entry.path) && !childrenOf(entry).some((child) => child.isWanted)) ||
      entry.path === path.dirname(entry.path)
    )
      return startPolling(entry)
    // Windows refuses to rename or delete a folder with a watcher below it, which would break installs and
    // builds. So there, one watcher covers a whole package.
    const parent = entries.get(path.dirname(entry.path))
    const isRecursive =
      process.platform === 'win32' &&
      (path.basename(entry.path) === 'node_modules' ||
        stat(path.join(entry.path, 'package.json')) !== undefined)
    const isUnder = parent?.isCovered && !lstat(entry.path)?.isSymbolicLink()
    entry.isCovered = isRecursive || isUnder
    if (isUnder && entry.children) return
    try {
      const previous = entry.watcher
      entry.watcher = fs
        .watch(entry.path, { persistent: false, recursive: isRecursive }, (event, name) =>
          onEvent(entry, event, name),
        )
        // Windows raises EPERM when the folder is deleted.
        .on('error', () => (release(entry), onTouch(entry)))
      previous?.close()
      polled.delete(entry)
    } catch (error) {
      const { code = '' } = error as NodeJS.ErrnoException
      release(entry)
      entry.isCovered = false
      if (code === 'ENOSPC' || code === 'EMFILE') onLimit(code)
      // The parent's watcher will report a missing folder when it appears, but not the target of a link.
      if (lstat(entry.path) || (code !== 'ENOENT' && code !== 'ENOTDIR')) startPolling(entry)
    }
  }

  function getEntry(file: string, isWanted = false): Entry {
    const known = entries.get(file)
    const entry = known ?? { path: file }
    entry.isWanted ||= isWanted
    if (known) return known
    entries.set(file, entry)
    if (path.dirname(file) === file) return entry
    const parent = getEntry(path.dirname(file))
    const isFirst = !parent.children
    parent.children ??= new Map()
    getOrCreate(parent.children, fold(path.basename(file)), () => []).push(entry)
    if (isFirst || (isWanted && polled.has(parent) && !pollsEverything && isInside(home, parent.path)))
      open(parent)
    else if (polled.has(parent)) entry.stamp = pollStampOf(entry)
    return entry
  }

  function renew(entry: Entry): Entry[] {
    if (entry.children || entry.watchesItself) open(entry)
    return [...(entry.isWanted ? [entry] : []), ...childrenOf(entry).flatMap(renew)]
  }

  return {
    renew,
    add(file, watchesItself) {
      const entry = getEntry(file, true)
      if (watchesItself && !entry.watchesItself) open(Object.assign(entry, { watchesItself }))
      return entry
    },
    pollEverything(intervalMs) {
      pollsEverything = true
      pollMs = Math.min(pollMs, intervalMs)
      for (const entry of entries.values()) {
        if (!entry.watcher && !entry.isCovered) continue
        release(entry)
        startPolling(entry)
      }
    },
    close() {
      clearTimeout(timer)
      for (const entry of entries.values()) release(entry)
    },
  }
}
