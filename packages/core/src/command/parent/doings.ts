// What the processes of one run have done, which makes some changes the program's own affair.
import path from 'node:path'
import { getOrCreate } from '../../utils/collections.ts'
import { realPath, stat } from '../../utils/disk.ts'
import { ancestorsOf } from '../../utils/paths.ts'
import { stampOf } from '../../utils/snapshot.ts'
import type { JournalEntry } from '../protocol.ts'

export interface Thread {
  pid: number
  ancestors: number[]
  isWorker: boolean
  /** A session judges the saves of what it loads. */
  hasSession?: boolean
  /** When the first one opened. It takes each file to be as it was then. */
  openedAt?: number
}

export interface Doings {
  add(entry: JournalEntry): void
  threadOf(entry: JournalEntry): Thread
  startedAt: number
  hasAnswered: boolean
  /** When a session last showed that it is alive. */
  claimedAt: number
  /** Whether the program has made the file as it is now. With `users`, only those processes and their parents count. */
  hasWritten(file: string, users?: Thread[]): boolean
  /** Whether the file lies in a folder that one of those has made in this run. A bundler writes there unseen. */
  isOutput(file: string, users: Thread[]): boolean
  watches(file: string): boolean
}

export function createDoings(): Doings {
  const startedAt = Date.now()
  const threads = new Map<string, Thread>()
  const writes = new Map<string, JournalEntry>()
  const folders = new Map<string, JournalEntry>()
  const watched = new Map<string, JournalEntry>()

  const threadOf = ({ by }: JournalEntry): Thread =>
    getOrCreate(threads, by, () => ({ pid: 0, ancestors: [], isWorker: false }))
  function isBy(entry: JournalEntry, users: Thread[] | undefined): boolean {
    const { pid } = threadOf(entry)
    return users?.every((user) => user.pid === pid || user.ancestors.includes(pid)) ?? true
  }

  const doings: Doings = {
    threadOf,
    startedAt,
    hasAnswered: false,
    claimedAt: 0,
    add(entry) {
      const { type } = entry
      if (type === 'thread') Object.assign(threadOf(entry), entry)
      if (type === 'write' || type === 'written') writes.set(realPath(entry.file), entry)
      if (type === 'mkdir') folders.set(realPath(entry.file), entry)
      if (type === 'watch' || type === 'watch-tree') watched.set(realPath(entry.file), entry)
      doings.hasAnswered ||= type === 'answered'
      if (type !== 'claim') return
      threadOf(entry).hasSession = true
      if (entry.isOpen) threadOf(entry).openedAt ??= entry.at
      doings.claimedAt = entry.at
    },
    hasWritten(file, users) {
      if (!users && folders.has(file)) return true
      // It may have moved or removed a whole folder.
      return ancestorsOf(realPath(file)).some((item) => {
        const entry = writes.get(item)
        if (!entry || !isBy(entry, users)) return false
        if (entry.type !== 'written') return item === realPath(file) || !stat(file)
        return entry.stamp === stampOf(stat(item)) && (item === realPath(file) || !stat(file))
      })
    },
    isOutput: (file, users) =>
      ancestorsOf(path.dirname(file)).some(
        (dir) =>
          folders.has(dir) &&
          isBy(folders.get(dir)!, users) &&
          (stat(dir)?.birthtimeMs ?? Infinity) >= startedAt,
      ),
    watches: (file) =>
      ancestorsOf(realPath(file)).some(
        (item, depth) => watched.has(item) && (depth < 2 || watched.get(item)!.type === 'watch-tree'),
      ),
  }
  return doings
}
