// What the program's processes have done, which shows the changes that it has made or dealt with by itself.
import path from 'node:path'
import { getThreadId } from '../node/process.ts'
import type { Entry, ThreadNote } from '../record/notes.ts'
import { getOrCreate, limitSize } from '../utils/collections.ts'
import { realPath, stat } from '../utils/disk.ts'
import { ancestorsOf } from '../utils/paths.ts'
import { stampOfContent } from '../utils/snapshot.ts'

export interface Thread extends Omit<ThreadNote, 'type'> {
  id: string
  /** It is the one that we run in. */
  isLocal: boolean
  /** The host replaces it after an eviction. */
  isReplaced?: boolean
  /** It has a file watcher, as a compiler does. */
  watches?: boolean
  /** For another thread: the packages that each package has imported. The app's own code has the empty name. */
  imports: Map<string, Set<string>>
}

/** Code that has called `fs`. */
export interface Actor {
  thread: Thread
  /** The files on the stack, the innermost first. */
  callers: string[]
}

interface Write extends Actor {
  /** There is none while the write goes on. */
  end?: { at: number; stamp: string }
}

interface Watch extends Actor {
  isRecursive?: boolean
}

export interface Activity {
  add(entry: Entry): void
  threadOf(entry: Pick<Entry, 'by' | 'at'>): Thread
  /** Whether a session in that thread, or in one between it and us, deals with its uses. */
  hasSession(thread: Thread): boolean
  /** For a program that has ended: its sessions, watchers and writes have too. */
  onEnd(): void
  /** Those whose writes have left the path as it is now. If it has gone, they have removed it after `since`. */
  listWriters(file: string, since: number): Actor[]
  /** The folder above the file that the program has made, unless it has written the file itself through `fs`. */
  findMadeFolder(file: string): string | undefined
  /** Those who watch the path. */
  listWatchers(file: string): Actor[]
  /** When the program has started its latest child processes. */
  spawns: number[]
}

/** A server may write a new file, make a folder or start a process for each request. */
const MAX_ENTRIES = 10_000
const MAX_SPAWNS = 100

/** Whether a write to `target` explains how `file` is now. That is the target itself, or lies under it. */
function explains({ end }: Write, target: string, file: string, since: number): boolean {
  if (!end) return true
  const stats = stat(file)
  if (!stats) return end.at >= since && (file !== target || end.stamp === '')
  if (file === target && stats.isFile()) return end.stamp === stampOfContent(stats)
  return Math.floor(stats.isFile() ? stats.ctimeMs : stats.birthtimeMs) <= end.at
}

export function createActivity(): Activity {
  const localId = getThreadId()
  const threads = new Map<string, Thread>()
  const sessions = new Set<string>()
  const writes = new Map<string, Write[]>()
  const folders = new Map<string, true>()
  const watches = new Map<string, Watch[]>()
  const spawns: number[] = []

  function threadOf({ by: id, at }: Pick<Entry, 'by' | 'at'>): Thread {
    return getOrCreate(threads, id, () => ({
      id,
      isLocal: id === localId,
      pid: parseInt(id),
      ancestors: [],
      followers: [],
      imports: new Map(),
      startedAt: at,
    }))
  }

  function addWrite(file: string, write: Write): void {
    const others = writes.get(file)?.filter(({ thread, end }) => thread !== write.thread && !end) ?? []
    writes.delete(file)
    limitSize(writes.set(file, [...others, write]), MAX_ENTRIES)
  }

  function addWatch(file: string, watch: Watch): void {
    watch.thread.watches = true
    const isSame = ({ thread, callers }: Watch): boolean =>
      thread === watch.thread && String(callers) === String(watch.callers)
    watches.set(file, [...(watches.get(file)?.filter((other) => !isSame(other)) ?? []), watch])
  }

  return {
    threadOf,
    spawns,
    add(entry) {
      const thread = threadOf(entry)
      switch (entry.type) {
        case 'thread':
          return void Object.assign(thread, entry)
        case 'session':
          return void (entry.isOpen && !thread.isLocal ? sessions.add(thread.id) : sessions.delete(thread.id))
        case 'write':
          return addWrite(realPath(entry.file), { thread, callers: entry.callers })
        case 'written': {
          const write = writes.get(realPath(entry.file))?.find((item) => item.thread === thread)
          return void (write && (write.end = { at: entry.at, stamp: entry.stamp }))
        }
        case 'mkdir':
          return limitSize(folders.set(realPath(entry.file), true), MAX_ENTRIES)
        case 'watch':
          return addWatch(entry.file, { thread, callers: entry.callers, isRecursive: entry.isRecursive })
        case 'spawn':
          if (spawns.push(entry.at) > MAX_SPAWNS) spawns.shift()
      }
    },
    onEnd() {
      sessions.clear()
      watches.clear()
      for (const [file, all] of writes)
        for (const write of all) write.end ??= { at: Date.now(), stamp: stampOfContent(stat(file)) }
    },
    hasSession: ({ id, followers }) => sessions.has(id) || followers.some((other) => sessions.has(other)),
    listWriters(spelling, since) {
      const file = realPath(spelling)
      return ancestorsOf(file).flatMap(
        (target) => writes.get(target)?.filter((write) => explains(write, target, file, since)) ?? [],
      )
    },
    findMadeFolder(spelling) {
      const file = realPath(spelling)
      return writes.has(file)
        ? undefined
        : ancestorsOf(path.dirname(file)).findLast((dir) => folders.has(dir))
    },
    listWatchers: (file) =>
      [...new Set([file, realPath(file)])].flatMap((spelling) =>
        ancestorsOf(spelling).flatMap(
          (target, depth) => watches.get(target)?.filter(({ isRecursive }) => isRecursive || depth < 2) ?? [],
        ),
      ),
  }
}
