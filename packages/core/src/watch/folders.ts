// One `fs.watch` for each folder on the way to a wanted path. It reads no folder, so other files cost nothing.
import fs from 'node:fs'
import path from 'node:path'
import { getOrCreate } from '../utils/collections.ts'
import { lstat, stat } from '../utils/disk.ts'
import { ancestorsOf, isInside } from '../utils/paths.ts'
import { TIMES } from '../utils/times.ts'
import { childrenOf, type Entry, look } from './entries.ts'
import { createStreams, type Listener } from './streams.ts'
import { createSweep, type SweepParts } from './sweep.ts'

export interface Folders {
  add(file: string, watchesItself: boolean): Entry
  /** Returns the entry that the file had. */
  remove(file: string): Entry | undefined
  /** Returns the wanted entries that a touch concerns. If it was replaced, the watchers there are renewed. */
  renew(entry: Entry, isReplaced: boolean): Entry[]
  /** Touches those of these files that differ from the disk with no event so far. If one does, all local ones are compared. */
  compare(files: string[]): void
  pollEverything(intervalMs: number): void
  close(): void
}

export interface FolderEvents extends Omit<SweepParts, 'compare'> {
  onTouch(entry: Entry, isReplaced: boolean): void
  /** Something has happened to this path, wanted or not. */
  onActivity(file: string): void
  onLimit(code: string): void
}

// The system drops events without a word once too many wait. That takes a flood, or a process that stands still.
const FLOOD_EVENTS = 4000

const fold = (name: string): string => name.normalize().toLowerCase()

export function createFolders({ onTouch, onActivity, onLimit, ...parts }: FolderEvents): Folders {
  const entries = new Map<string, Entry>()
  /** The entries that have no watcher, and are polled along with their children. */
  const polled = new Set<Entry>()
  const home = process.getBuiltinModule('node:os').homedir()
  let pollsEverything = false
  let isAtLimit = false
  let pollMs: number = TIMES.slowPoll
  let timer: NodeJS.Timeout | undefined
  let events = 0
  const sweep = createSweep({ ...parts, compare })
  const streams = process.platform === 'darwin' ? createStreams(() => entries.forEach(compare)) : undefined

  function compare(entry: Entry): boolean {
    const before = entry.stamp ?? ''
    entry.stamp = look(entry)
    if (entry.stamp !== before) onTouch(entry, entry.stamp.split(' ')[0] !== before.split(' ')[0])
    return entry.stamp !== before
  }

  // The root folder is always polled, so this runs for as long as anything is watched.
  function poll(dueAt: number): void {
    if (events > FLOOD_EVENTS || Date.now() - dueAt > TIMES.pause) entries.forEach(compare)
    else for (const owner of polled) [owner, ...childrenOf(owner)].forEach(compare)
    if (!pollsEverything) sweep.step()
    events = 0
    timer = setTimeout(poll, pollMs, Date.now() + pollMs).unref()
  }

  function startPolling(owner: Entry): void {
    release(owner)
    owner.isCovered = false
    polled.add(owner)
    timer ??= setTimeout(poll, pollMs, Date.now() + pollMs).unref()
  }

  /** Whether the error says that the system has no more watchers. None is asked for after that. */
  function hitsLimit({ code }: NodeJS.ErrnoException): boolean {
    if (code !== 'ENOSPC' && code !== 'EMFILE') return false
    isAtLimit = true
    onLimit(code)
    return true
  }

  function hear(entry: Entry, isReplaced: boolean): void {
    entry.heardAt = Date.now()
    onTouch(entry, isReplaced)
  }

  function onEvent(folder: Entry, event: string, name: string | null): void {
    events++
    onActivity(path.join(folder.path, name ?? ''))
    // A folder reports its own removal under its own name, or on Windows under its full path.
    const isAboutItself =
      !name ||
      path.isAbsolute(name) ||
      (event === 'rename' && name === path.basename(folder.path) && !stat(folder.path))
    if (isAboutItself || (folder.watchesItself && !folder.children)) return hear(folder, true)
    let found = [folder]
    for (const part of name.split(path.sep)) {
      for (const entry of found) if (entry.watchesItself) hear(entry, false)
      found = found.flatMap((entry) => entry.children?.get(fold(part)) ?? [])
    }
    for (const entry of found) if (event === 'rename' || entry.isWanted) hear(entry, event === 'rename')
  }

  function release(entry: Entry): void {
    entry.watcher?.close()
    entry.watcher = undefined
    polled.delete(entry)
  }

  function watch(entry: Entry, recursive: boolean): Entry['watcher'] {
    const listener: Listener = {
      onEvent: (event, name) => onEvent(entry, event, name),
      onError(error) {
        // macOS tells of its limit this way. Windows raises EPERM when the folder is deleted.
        const isLasting = error.code !== 'EPERM' && error.code !== 'ENOENT'
        if (hitsLimit(error) || isLasting) return startPolling(entry)
        release(entry)
        onTouch(entry, true)
      },
    }
    if (streams && stat(entry.path)?.isDirectory()) return streams.watch(entry.path, listener)
    return fs
      .watch(entry.path, { persistent: false, recursive }, listener.onEvent)
      .on('error', listener.onError)
  }

  function open(entry: Entry): void {
    // A watcher on the home folder or above would hear of much, and those folders hardly ever move.
    if (
      pollsEverything ||
      isAtLimit ||
      (isInside(home, entry.path) && !childrenOf(entry).some((child) => child.isWanted)) ||
      entry.path === path.dirname(entry.path)
    )
      return startPolling(entry)
    // Windows refuses to rename or delete a folder with a watcher below it, which would break installs and
    // builds. So there, one watcher covers a whole package.
    const isRecursive =
      process.platform === 'win32' &&
      (path.basename(entry.path) === 'node_modules' ||
        stat(path.join(entry.path, 'package.json')) !== undefined)
    const isUnder = entry.parent?.isCovered && !lstat(entry.path)?.isSymbolicLink()
    entry.isCovered = isRecursive || isUnder
    if (isUnder && entry.children) return
    try {
      const previous = entry.watcher
      entry.watcher = watch(entry, isRecursive)
      previous?.close()
      polled.delete(entry)
    } catch (error) {
      const failure = error as NodeJS.ErrnoException
      release(entry)
      entry.isCovered = false
      // The parent's watcher will report a missing folder when it appears, but not the target of a link.
      const isMissing = (failure.code === 'ENOENT' || failure.code === 'ENOTDIR') && !lstat(entry.path)
      if (hitsLimit(failure) || !isMissing) startPolling(entry)
    }
  }

  function addEntry(file: string, isWanted: boolean): Entry {
    const parent = entries.get(path.dirname(file))
    const entry: Entry = { path: file, parent, isWanted }
    entries.set(file, entry)
    entry.stamp = look(entry)
    if (!parent) return entry
    sweep.add(entry)
    const isFirst = !parent.children
    parent.children ??= new Map()
    getOrCreate(parent.children, fold(path.basename(file)), () => []).push(entry)
    if (isFirst || (isWanted && polled.has(parent) && !pollsEverything && isInside(home, parent.path)))
      open(parent)
    return entry
  }

  // A path may be thousands of folders deep, so none of these functions calls itself.
  function getWanted(file: string): Entry {
    if (!entries.has(file) && !entries.has(path.dirname(file)))
      for (const dir of ancestorsOf(file).slice(1).reverse()) if (!entries.has(dir)) addEntry(dir, false)
    return Object.assign(entries.get(file) ?? addEntry(file, true), { isWanted: true })
  }

  /** Also drops the folders that were only on the way to it. */
  function remove(file: string): Entry | undefined {
    const wanted = entries.get(file)
    if (wanted) wanted.isWanted = false
    for (
      let entry = wanted;
      entry?.parent && !entry.isWanted && !entry.children?.size;
      entry = entry.parent
    ) {
      const siblings = entry.parent.children!
      const name = fold(path.basename(entry.path))
      const namesakes = siblings.get(name)!.filter((other) => other !== entry)
      if (namesakes.length > 0) siblings.set(name, namesakes)
      else siblings.delete(name)
      release(entry)
      entries.delete(entry.path)
      entry.isRemoved = true
    }
    return wanted
  }

  function renew(touched: Entry, isReplaced: boolean): Entry[] {
    const all = touched.isRemoved ? [] : [touched]
    for (const entry of all) {
      if (isReplaced && (entry.children || entry.watchesItself)) open(entry)
      entry.stamp = look(entry)
      if (isReplaced) for (const child of childrenOf(entry)) all.push(child)
    }
    return all.filter((entry) => entry.isWanted)
  }

  return {
    renew,
    remove,
    compare(files) {
      if (files.flatMap((file) => entries.get(file) ?? []).some(compare)) sweep.compareLocal()
    },
    add(file, watchesItself) {
      const entry = getWanted(file)
      if (watchesItself && !entry.watchesItself) {
        entry.watchesItself = true
        entry.stamp = look(entry)
        open(entry)
      }
      return entry
    },
    pollEverything(intervalMs) {
      pollsEverything = true
      pollMs = Math.min(pollMs, intervalMs)
      for (const entry of entries.values()) if (entry.watcher || entry.isCovered) startPolling(entry)
    },
    close() {
      clearTimeout(timer)
      for (const entry of entries.values()) release(entry)
      streams?.close()
    },
  }
}
