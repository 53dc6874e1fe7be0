// The one record of who has used a path, and what they saw there: for modules and for data, in any thread.
import { findNode, getGraph } from '../graph/graph.ts'
import { getThreadId } from '../node/process.ts'
import type { ThreadNote } from '../record/notes.ts'
import { getOrCreate } from '../utils/collections.ts'
import { shared } from '../utils/shared.ts'
import type { Snapshot } from '../utils/snapshot.ts'

export interface Thread extends Omit<ThreadNote, 'type'> {
  id: string
  /** It is the one that we run in. */
  isLocal: boolean
  /** The host replaces it after an eviction. */
  isReplaced?: boolean
  /** It has loaded a file of the project's, or a package that the project can import. */
  runsProjectCode?: boolean
  /** It has a file watcher, as a compiler does. */
  watches?: boolean
  /** For another thread, which has no graph: for each package, those that it has imported. */
  imports: Map<string | undefined, Set<string | undefined>>
}

export interface User {
  thread: Thread
  /**
   * For data: the module that was loading, or else the file whose code has called `fs`. For a module in another
   * thread: its importer. The graph has the importers in this one.
   */
  module?: string
  /** The files on the stack, the innermost first. */
  callers: string[]
  /** The module was loading. What it reads then, it keeps. */
  isLoading?: boolean
  /** It is code of the app that a bundler runs. */
  isInBundle?: boolean
  /** Set if an eviction can have the module run again: its version then. */
  version?: number
  /** During a request: a hash of the positions of the calls. */
  site?: string
}

/** What a user has found at a path. For a look, the stamp only tells whether the path was there. */
export interface Seen extends Snapshot {
  /** When the user has looked. */
  at: number
  /** The entries of a folder. */
  names?: string[]
  /** The file is known to have stayed as it was until it had been read. Before that, any write counts. */
  isSettled?: boolean
  /** What is in use was not all made from one content, so some of it is out of date whatever the disk holds. */
  isMixed?: boolean
  /** For a package.json: a hash of what it says, bar its scripts. */
  essentials?: string
}

export interface Use {
  path: string
  /** `resolve`: Node has gone by this package.json, or has looked for a module at this path. */
  kind: 'load' | 'read' | 'list' | 'look' | 'resolve'
  by: User
  saw: Seen
  /** What the user has found when it last came back, if that was something else. */
  again?: Seen
  /** It has been seen to come back in each request. */
  repeats?: boolean
  /** It was made after the start, and by no module that was loading. */
  isLate?: boolean
  /** The program had written the path before it used it. */
  isGenerated?: boolean
  /** It may have been made before the hooks were there, going by the module's text. */
  isGuess?: boolean
  /** For a listing by a glob: only the entries that match it count. */
  glob?: string
  /** For a module of this thread: a bundler has a copy, which an eviction does not take away. */
  isBundled?: boolean
  /** Its path has come to lead through a link, and a step has dealt with that. */
  isLink?: boolean
  /** The file has been compared with the disk once the user was done with it. */
  isChecked?: boolean
}

/** A server may start the same script for each request. The newest threads then stand for the earlier ones. */
export const MAX_THREADS = 32

export function createThread(id: string, startedAt: number): Thread {
  const isLocal = id === getThreadId()
  return { id, isLocal, pid: parseInt(id), ancestors: [], followers: [], imports: new Map(), startedAt }
}

export const getLocalThread: () => Thread = shared('local thread', () =>
  createThread(getThreadId(), Date.now()),
)

const getTable = shared('uses', () => ({
  byPath: new Map<string, Use[]>(),
  /** For each module of this thread, the paths that it has read as it loaded. */
  readBy: new Map<string, Set<string>>(),
  added: 0,
}))

/** It tells whether an earlier list of uses may lack one. */
export const countAddedUses = (): number => getTable().added

export const versionOf = (file: string): number => findNode(file)?.version ?? 0

/** Whether this is the text of a module of this thread, or of a bundled file. A path has at most one such use. */
export const isOwnLoad = ({ kind, by }: Use): boolean => kind === 'load' && by.thread.isLocal

/** A reader that has been evicted has let go. */
function isCurrent({ kind, by: { module, version } }: Use): boolean {
  return kind === 'load' || version === undefined || version === versionOf(module!)
}

export function listUses(file: string): Use[] {
  return getTable().byPath.get(file)?.filter(isCurrent) ?? []
}

export function findOwnLoad(file: string): Use | undefined {
  return getTable().byPath.get(file)?.find(isOwnLoad)
}

/** Each path that has a use which passes the test. */
export function listUsedPaths(test: (use: Use) => boolean): string[] {
  return [...getTable().byPath.keys()].filter((file) => listUses(file).some(test))
}

/** The modules of this thread that keep what they have read of the path, and that an eviction can run again. */
export function listReaders(file: string): string[] {
  return listUses(file).flatMap(({ kind, by }) =>
    kind !== 'load' && by.isLoading && by.version !== undefined ? by.module! : [],
  )
}

/** The other way round. */
export function listReadBy(module: string): string[] {
  return [...(getTable().readBy.get(module) ?? [])].filter((file) => listReaders(file).includes(module))
}

export function addUse(use: Use): void {
  const { byPath, readBy } = getTable()
  const { thread, module, isLoading } = use.by
  const uses = listUses(use.path)
  const alike = uses.filter(
    ({ kind, by }) =>
      by.thread !== thread && by.thread.entry === thread.entry && kind === use.kind && by.module === module,
  )
  if (alike.length >= MAX_THREADS) uses.splice(uses.indexOf(alike[0]!), 1)
  byPath.set(use.path, [...uses, use])
  getTable().added++

  if (use.kind !== 'read' || !isLoading || !thread.isLocal) return
  getOrCreate(readBy, module!, () => new Set<string>()).add(use.path)
  getGraph().edgesAdded++
}

/** @param files The paths to look through. */
export function removeUses(
  test: (use: Use) => boolean,
  files: Iterable<string> = getTable().byPath.keys(),
): void {
  const { byPath } = getTable()
  for (const file of files) {
    const rest = listUses(file).filter((use) => !test(use))
    if (rest.length > 0) byPath.set(file, rest)
    else byPath.delete(file)
  }
}
