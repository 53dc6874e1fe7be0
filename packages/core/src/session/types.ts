import type { Hold } from '../check/files.ts'
import type { Thread } from '../check/uses.ts'
import type { Host } from '../project/host.ts'
import type { Source } from './sources.ts'

/** What an adapter tells core, and asks of it, for as long as its server runs. */
export interface Session {
  /** Whether an edit to the file comes to `onReload`, once the file is in use. */
  follows(file: string): boolean
  /**
   * Follows files that are in use out of the hooks' sight, as in a bundle.
   * @param since When they were read, unless that is about to happen.
   * @param hold Set if something that runs only once has them.
   */
  follow(files: string[], since?: number, hold?: Hold): void
  /** The local files that some modules are made from, or the host's tools. */
  listSources(of: string[] | 'tools'): Source[]
  /** Resolves once the notes of the start have been worked through. Until then, no tool's files are listed. */
  whenOpen(): Promise<void>
  /** The local files that tools have read, or have loaded in another thread. A bundler's cache has to go by them. */
  listToolFiles(isCounted?: (thread: Thread) => boolean): Source[]
  /** If the file is in a package from a registry: when that was last seen to change, also by the process before. */
  findEditTime(file: string): number | undefined
  /** Call it as the caller of `callee` subscribes to the host's watcher on this file or folder. */
  noteWatcher(file: string, callee: Function): void
  /** The user's own file that has called `callee`, unless it has done so for a request. */
  findStartCaller(callee: Function): string | undefined
  hasListened(): boolean
  /** Call it as the bundler builds again. What its tools read then, they do not read for each request. */
  noteBuild(): void
  /** Call it as a runner runs a file. A tool may be loading its config again that way. */
  noteRun(file: string): void
  /** For a host whose native code starts Node processes: has those record too, by way of `process.env`. */
  followNativeChildren(): void
  /** Call it before the process ends for a restart that the host makes. */
  leaveMemory(): void
  /** Polls if the host does. The setting is true, or an interval in milliseconds. */
  poll(setting: boolean | number | undefined): void
  /** For a bundler that saw a followed file change: resolves once the server is fresh. */
  sync(file: string): Promise<void>
  /** For an emit or a hot update: evicts `written` and the `clear` targets. */
  refresh(written: string[], sources: string[]): Promise<void>
  /**
   * Await it before any restart in place. That restart then covers all changes so far.
   * @param saved The configs that it is for. One of them may take a new process instead.
   */
  beforeRestart(saved?: string[]): Promise<void>
  close(): Promise<void>
}

/** What a plugin says of the start that has come before it. */
export interface PluginStart {
  /** Files that have just run as the host's config. */
  configs?: string[]
  /** Where the host looks for env files, besides the project's own folders. */
  envDirs?: string[]
  /** Those of them that a tool may have read, and that the host's own restart does not have it read again. */
  keptEnvFiles?: string[]
  /** Lets go of the server, so that a new process can take its place. */
  closeServer?(): unknown
}

/** Starts to watch for a session that began at `since`. */
export type Open = (host: Host, start: PluginStart | undefined, since: number) => OpenSession

type OpenSession = Pick<
  Session,
  'listToolFiles' | 'poll' | 'sync' | 'refresh' | 'beforeRestart' | 'close'
> & {
  follow(files: string[], since?: number): void
  hold(files: string[], hold: Hold, since: number | undefined, heldAt: number): void
}
