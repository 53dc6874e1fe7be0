// What the recorder has seen, as plain data. A note goes to the sessions in this thread, and to the journals of
// the processes that follow it.
import { getThreadId } from '../node/process.ts'
import type { ResolveRequest } from '../resolve/resolver.ts'
import { shared } from '../utils/shared.ts'
import type { Snapshot } from '../utils/snapshot.ts'
import { TIMES } from '../utils/times.ts'

/** The code that has called `fs`. */
export interface Caller {
  /** The files on the stack, the innermost first, up to the module that is loading. */
  files: string[]
  /** The module whose top level is running. */
  module?: string
  /** A bundler's runner has made the innermost function from a string. */
  isInlined?: boolean
  /** One of our plugins has made the call for itself. */
  isOurs?: boolean
  /** The call is a part of a request, or has come after the start. */
  isLate?: boolean
  /** During a request: a hash of the positions of the innermost calls. It is the same in each process. */
  site?: string
}

/** An importer has asked for a module. A session's own thread has the graph in place of these. */
export interface ModuleNote {
  type: 'module'
  /** There is none if the request has failed. */
  file?: string
  from?: string
  /** Left out where it can lead to no other file. */
  request?: ResolveRequest
  /** Node is about to read the file, and has not found it in a cache. */
  isLoad: boolean
  /** How it looks just before that. For a file in node_modules, the time of the note has to do. */
  snapshot?: Snapshot
  /** It may be an ES module whose imports no hook has seen. */
  isUnscanned?: boolean
}

export type DataNote = { file: string; caller: Caller } & (
  | { type: 'read'; snapshot: Snapshot }
  /** With a glob, only the entries that match it count. */
  | { type: 'list'; names: string[]; glob?: string }
  /** The program has asked whether the path exists. */
  | { type: 'look'; exists: boolean }
)

export interface ThreadNote {
  type: 'thread'
  pid: number
  /** The Node processes above it that we follow, the outermost first. */
  ancestors: number[]
  /** The threads to whose journals it writes. */
  followers: string[]
  /** The script that it was started with. */
  entry?: string
  /** It was started for a request. */
  isJob?: boolean
  startedAt: number
}

export type Note =
  | ModuleNote
  | DataNote
  | ThreadNote
  /** Whether a second request for the same URL has used the file again, from the same place in the code. */
  | { type: 'repeat'; file: string; site: string; repeats: boolean }
  /** The program begins to write or remove the path, with all that is under it. Links on the way are resolved. */
  | { type: 'write'; file: string; callers: string[] }
  /** That is over, and has left the file with this stamp. */
  | { type: 'written'; file: string; stamp: string }
  | { type: 'mkdir'; file: string }
  | { type: 'watch'; file: string; isRecursive?: boolean; callers: string[] }
  /** It is about to start a process. */
  | { type: 'spawn' }
  /** While a session is open, it deals with the uses of its thread and of those that it follows. */
  | { type: 'session'; isOpen: boolean }

/** `by` names the thread. */
export type Entry<T = Note> = T & { by: string; at: number }

export type Sink = (entry: Entry<object>, canWait: boolean) => void

const MAX_BACKLOG = 50_000

const getState = shared('notes', () => ({
  by: getThreadId(),
  journals: [] as Sink[],
  listener: undefined as ((entry: Entry) => void) | undefined,
  /** The notes for a session that has yet to open. */
  backlog: undefined as Entry[] | undefined,
  // The program may replace this, as a library of fake timers does.
  now: Date.now,
}))

export function isRecording(): boolean {
  const { journals, listener, backlog } = getState()
  return listener !== undefined || backlog !== undefined || journals.length > 0
}

export function hasJournals(): boolean {
  return getState().journals.length > 0
}

export function addJournal(sink: Sink): void {
  getState().journals.push(sink)
}

/** @param canWait It is written with the next one, which spares a start most of its writes. */
export function sendToJournals<T extends { type: string }>(note: T, canWait = false): void {
  const { journals, by, now } = getState()
  for (const write of journals) write({ ...note, by, at: now() }, canWait)
}

export function record(note: Note): void {
  const { listener, backlog, by, now } = getState()
  if (listener) listener({ ...note, by, at: now() })
  else if (backlog && backlog.length < MAX_BACKLOG) backlog.push({ ...note, by, at: now() })
  sendToJournals(note)
}

/** Keeps the notes from now on, in case a session opens during this start. */
export function keepBacklog(): void {
  const state = getState()
  if (state.listener || state.backlog) return
  const backlog = (state.backlog = [])
  setTimeout(() => state.backlog === backlog && dropBacklog(), TIMES.startLimit).unref()
}

export function getBacklog(): Entry[] {
  return getState().backlog ?? []
}

export function dropBacklog(): void {
  getState().backlog = undefined
}

/** Hands the backlog and all later notes to `listener`. Returns the way to stop. */
export function listenToNotes(listener: (entry: Entry) => void): () => void {
  const state = getState()
  const backlog = getBacklog()
  dropBacklog()
  state.listener = listener
  backlog.forEach(listener)
  return () => (state.listener = undefined)
}
