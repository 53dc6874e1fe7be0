// What the program's processes have done, which shows the changes that it has made or dealt with by itself.
import path from 'node:path'
import type { Entry } from '../record/notes.ts'
import { getOrCreate, limitSize } from '../utils/collections.ts'
import { realPath, stat } from '../utils/disk.ts'
import { ancestorsOf, codeOf } from '../utils/paths.ts'
import { stampOfContent } from '../utils/snapshot.ts'
import { TIMES } from '../utils/times.ts'
import { createThread, getLocalThread, type Thread } from './uses.ts'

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
  /**
   * Those whose writes have left the path as it is now. If it has gone, they have removed it after `since`.
   * @param real The real path, for a caller that knows it.
   */
  listWriters(file: string, since: number, real?: string): Actor[]
  /** The folder above the file that the program has made, unless it has written the file itself through `fs`. */
  findMadeFolder(file: string): string | undefined
  /** Those who watch the path. */
  listWatchers(file: string): Actor[]
  /** Call it for a file that has changed with no write of the program's, and that this code had read. */
  noteSave(file: string, reader: Actor): void
  /** The file that one of the path's writers had read, and that was saved just before. */
  findSource(file: string): string | undefined
  /** When the program has started its latest child processes. */
  spawns: number[]
}

/** A server may write a new file, make a folder or start a process for each request. */
const MAX_ENTRIES = 10_000
const MAX_RECENT = 100

/** Whether a write to `target` explains how `file` is now. That is the target itself, or lies under it. */
function explains({ end }: Write, target: string, file: string, since: number): boolean {
  if (!end) return true
  const stats = stat(file)
  if (!stats) return end.at >= since && (file !== target || end.stamp === '')
  if (file === target && stats.isFile()) return end.stamp === stampOfContent(stats)
  return Math.floor(stats.isFile() ? stats.ctimeMs : stats.birthtimeMs) <= end.at
}

function isSameTool(one: Actor, other: Actor): boolean {
  const [first, second] = [one, other].map(({ callers }) => callers.map(codeOf))
  return one.thread === other.thread && first!.some((code) => second!.includes(code))
}

export function createActivity(): Activity {
  const threads = new Map([[getLocalThread().id, getLocalThread()]])
  const sessions = new Set<string>()
  const writes = new Map<string, Write[]>()
  const folders = new Map<string, true>()
  const watches = new Map<string, Watch[]>()
  const spawns: number[] = []
  const saves = new Map<string, Actor & { at: number }>()

  function threadOf({ by: id, at }: Pick<Entry, 'by' | 'at'>): Thread {
    return getOrCreate(threads, id, () => createThread(id, at))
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

  function listWritersOf(file: string, since: number): Write[] {
    // A write to the file itself knows the exact stamp, so it outranks one to a folder above that has ended no later.
    const own = writes.get(file)?.at(-1)?.end
    const ownEnd = own && stat(file)?.isFile() ? own.at : 0
    return ancestorsOf(file).flatMap((target) =>
      (writes.get(target) ?? []).filter(
        (write) =>
          (target === file || (write.end?.at ?? Infinity) > ownEnd) && explains(write, target, file, since),
      ),
    )
  }

  function listWriters(spelling: string, since: number, real = realPath(spelling)): Write[] {
    // The program may have moved a link on the way.
    return [...new Set([spelling, real])].flatMap((file) => listWritersOf(file, since))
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
          return addWrite(entry.file, { thread, callers: entry.callers })
        case 'written': {
          const write = writes.get(entry.file)?.find((item) => item.thread === thread)
          return void (write && (write.end = { at: entry.at, stamp: entry.stamp }))
        }
        case 'mkdir':
          return limitSize(folders.set(entry.file, true), MAX_ENTRIES)
        case 'watch':
          return addWatch(entry.file, { thread, callers: entry.callers, isRecursive: entry.isRecursive })
        case 'spawn':
          if (spawns.push(entry.at) > MAX_RECENT) spawns.shift()
      }
    },
    onEnd() {
      sessions.clear()
      watches.clear()
      for (const [file, all] of writes)
        for (const write of all) write.end ??= { at: Date.now(), stamp: stampOfContent(stat(file)) }
    },
    hasSession: ({ id, followers }) => sessions.has(id) || followers.some((other) => sessions.has(other)),
    listWriters,
    noteSave(file, { thread, callers }) {
      saves.delete(file)
      limitSize(saves.set(file, { thread, callers, at: Date.now() }), MAX_RECENT)
    },
    findSource(file) {
      const writers = saves.size > 0 ? listWriters(file, 0) : []
      const found = [...saves].findLast(
        ([, save]) =>
          Date.now() - save.at < TIMES.build && writers.some((writer) => isSameTool(writer, save)),
      )
      return found?.[0]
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
