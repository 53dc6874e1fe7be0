// What the program's processes have done, which shows the changes that it has made or dealt with by itself.
import path from 'node:path'
import { getThreadId } from '../node/process.ts'
import { getHosts } from '../project/host.ts'
import type { Entry, ThreadNote } from '../record/notes.ts'
import { getOrCreate, limitSize } from '../utils/collections.ts'
import { realPath, stat } from '../utils/disk.ts'
import { ancestorsOf, isInside } from '../utils/paths.ts'
import { stampOf } from '../utils/snapshot.ts'
import type { User } from './change.ts'

export interface Thread extends Omit<ThreadNote, 'type'> {
  id: string
  /** It is the one that we run in. */
  isLocal: boolean
  /** The host replaces it after an eviction. */
  isReplaced?: boolean
}

export interface Write {
  thread: Thread
  /** The files whose code has made it. */
  callers: string[]
  /** How it has left the file. There is none while it may still go on. */
  stamp?: string
}

export interface ProcessActivity {
  add(entry: Entry): void
  threadOf(entry: Entry): Thread
  /** Whether a session in that thread, or in one between it and us, deals with its uses. */
  hasSession(thread: Thread): boolean
  /** For a program that has ended: its sessions and watchers have too. */
  onEnd(): void
  /** The program's own write that has left the path as it is now, if there is one. */
  findWrite(file: string): Write | undefined
  /** Whether the program has written this real path at any time. */
  hasWritten(file: string): boolean
  /** Whether the path is a folder that the program has made, or has made on the way to another. */
  hasMadeFolder(file: string): boolean
  /** Whether native code has made the file, in a folder that the program has made. A bundler writes its output so. */
  isOutput(file: string): boolean
  /** The threads that watch the path through `fs`. */
  listWatchers(file: string): Thread[]
  /** Whether one of those does, or a bundler. */
  isWatched(file: string): boolean
}

/** The command has no other kind of user, so there the name would only be noise. */
export function describeThread({ entry, isReplaced }: Thread): User {
  if (isReplaced) return { kind: 'replaced-thread' }
  return { kind: 'thread', name: getHosts().some((host) => host.isCommand) ? undefined : entry }
}

/** A server may write a new file for each request. */
const MAX_WRITES = 10_000

export function createActivity(): ProcessActivity {
  const localId = getThreadId()
  const threads = new Map<string, Thread>()
  const sessions = new Set<string>()
  const writes = new Map<string, Write>()
  const folders = new Set<string>()
  const watchers = { watch: new Map<string, Set<Thread>>(), 'watch-tree': new Map<string, Set<Thread>>() }

  function threadOf({ by: id, at }: Entry): Thread {
    const isLocal = id === localId
    return getOrCreate(threads, id, () => ({
      id,
      isLocal,
      pid: parseInt(id),
      ancestors: [],
      followers: [],
      startedAt: at,
    }))
  }

  function addWrite(file: string, write: Write): void {
    writes.delete(file)
    limitSize(writes.set(file, write), MAX_WRITES)
  }

  function listWatchers(file: string): Thread[] {
    return [...new Set([file, realPath(file)])].flatMap((spelling) =>
      ancestorsOf(spelling).flatMap((item, depth) => [
        ...(watchers['watch-tree'].get(item) ?? []),
        ...((depth < 2 && watchers.watch.get(item)) || []),
      ]),
    )
  }

  return {
    threadOf,
    listWatchers,
    add(entry) {
      const thread = threadOf(entry)
      switch (entry.type) {
        case 'thread':
          return void Object.assign(thread, entry)
        case 'session':
          return void (entry.isOpen && !thread.isLocal ? sessions.add(thread.id) : sessions.delete(thread.id))
        case 'write':
          return addWrite(realPath(entry.file), { thread, callers: entry.callers })
        case 'written':
          return void Object.assign(writes.get(realPath(entry.file)) ?? {}, { stamp: entry.stamp })
        case 'mkdir':
          return void folders.add(realPath(entry.file))
        case 'watch':
        case 'watch-tree':
          getOrCreate(watchers[entry.type], entry.file, () => new Set<Thread>()).add(thread)
      }
    },
    onEnd: () => [sessions, ...Object.values(watchers)].forEach((items) => items.clear()),
    hasSession: ({ id, followers }) => sessions.has(id) || followers.some((other) => sessions.has(other)),
    findWrite(spelling) {
      const file = realPath(spelling)
      // A file that has gone may have gone with its folder.
      const item = (stat(file) ? [file] : ancestorsOf(file)).find((other) => writes.has(other))
      const write = item ? writes.get(item) : undefined
      return write && (write.stamp === undefined || write.stamp === stampOf(stat(item!))) ? write : undefined
    },
    hasWritten: (file) => writes.has(file),
    hasMadeFolder(spelling) {
      const dir = stat(spelling)?.isDirectory() && realPath(spelling)
      return dir ? [...folders].some((made) => isInside(made, dir)) : false
    },
    isOutput(spelling) {
      const file = realPath(spelling)
      return !writes.has(file) && ancestorsOf(path.dirname(file)).some((dir) => folders.has(dir))
    },
    isWatched: (file) => getHosts().some((host) => host.watches?.(file)) || listWatchers(file).length > 0,
  }
}
