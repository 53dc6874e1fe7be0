// What the command's process and the program's tell each other.
import type { AddressInfo } from 'node:net'
import path from 'node:path'
import type { ResolveRequest } from '../resolve/resolver.ts'
import type { Snapshot } from '../utils/snapshot.ts'

/** The environment variable that takes the settings to each Node process of the program. */
export const SETTINGS = 'REQUIRE_CACHE_COMMAND'
/** A spare process reads its turn from this descriptor. */
export const SPARE_FD = 4
/** Node keeps a message with such a name from the program's own listeners. */
export const MESSAGE = 'NODE_REQUIRE_CACHE'

export interface Settings {
  /** The file that reports are appended to. Those outlast a process that hangs or is killed. */
  journal: string
  /** The command's process, and the Node processes between it and this one. */
  ancestors: number[]
  /** The program has run before. */
  isRestart: boolean
  /** Set if the command has started this very process, and has a channel to it. */
  direct?: {
    /** For the bare command: its options. */
    hot?: Record<'watch' | 'keep' | 'restart', string[]>
    /** Set unless the process is a spare. */
    turn?: Turn
    /** For a spare: the file with its `Early`. */
    earlyFile?: string
    /** After a hand-over: the process that ran the program first. */
    formerPid?: number
  }
}

/** What a process learns when it becomes the server. */
export interface Turn {
  /** The ports that the command holds open for it. */
  ports: PortName[]
  /** For each file whose hot save has failed before: why. */
  known: Record<string, string>
}

export interface PortName {
  /** The host and port that the server has asked for. */
  address: string
  bound: AddressInfo
}

/** A CommonJS package that the project has loaded while it started. */
export interface Step {
  file: string
  /** The module that has required it. There is none for an `import`. */
  parent?: string
  /** How `process.env` differed from its first state then. */
  env: Record<string, string | null>
  changesGlobals: boolean
  /** It cannot be loaded early. */
  isSkipped?: boolean
}

/** How a start went, up to the moment when it listened. */
export interface Start {
  steps: Step[]
  /** The entry point, if it ran as CommonJS. */
  main?: string
  /** Stands for `process.env` and the names of the globals. */
  fingerprint: string
}

/** What a spare loads while it waits. */
export interface Early extends Start {
  /** The preloads, and the packages that ES modules import. They come before the steps. */
  leading: { file: string; kind: ResolveRequest['kind'] }[]
  /** Some of those come after code of the project. That is the same only if that code leaves the fingerprint alone. */
  isReordered: boolean
}

export interface FileNote {
  /**
   * `load`: Node has loaded it. `read`: the start, or a module that was loading, has read it.
   * `flag`: Node has used it for a flag, so that no session can take its change.
   */
  type: 'load' | 'read' | 'flag'
  file: string
  /** How it looked just before. For a file in node_modules, the time of the report has to do. */
  snapshot?: Snapshot
  /** It may be an ES module whose imports no hook has seen. */
  isUnscanned?: boolean
}

export type Note =
  | FileNote
  /** Where a specifier led, if anywhere. */
  | { type: 'request'; request: ResolveRequest; file?: string }
  /** A session follows these files, though no hook has seen them used. A start that fails may wait for one. */
  | { type: 'mention'; files: string[] }
  | { type: 'list'; file: string; names: string[] }
  | { type: 'write' | 'remove' | 'mkdir' | 'watch' | 'watch-tree'; file: string }
  | { type: 'thread'; pid: number; ancestors: number[]; isWorker: boolean }
  /** The thread has a session that is still able to answer, or is about to open one. */
  | { type: 'claim'; isOpen: boolean }
  /** It has started a process, had its first client, given its first good answer, or failed and stayed. */
  | { type: 'spawn' | 'started' | 'answered' | 'failed' }
  | { type: 'signal'; signal: NodeJS.Signals }
  | ({ type: 'ready'; isListening: boolean; rss: number } & Start)
  /** A spare has found that a fresh start might differ. The cause is a package, `REORDERED` or `OUTDATED`. */
  | { type: 'give-up'; cause: string }
  /** With its line for the log, and a reason if the next save of these files would need a new process too. */
  | { type: 'restart'; changed: string[]; line: string; lastingReason?: string }

/** A line of the journal. `by` names the thread. */
export type JournalEntry = Note & { by: string; at: number }

/** These go over the channel, since most come with a socket. */
export type Message =
  /** The command asks the server to make way. The answer is the same, then each socket, then `drained`. */
  | { type: 'leave' | 'drained' }
  /** The server sends it back once it has handled the signals that came before it. */
  | { type: 'ping' }
  | ({ type: 'port' } & PortName)
  | { type: 'connection'; address: string }
  | SocketRequest

/** For a listening socket, or a connection to it. The answer is the same message, and the socket if there is one. */
export interface SocketRequest {
  type: 'listen' | 'accept'
  address: string
}

/** A socket of Node's, without the object around it that would accept connections. */
export interface SocketHandle {
  close(): void
  /** How a listening socket tells its server of a client. */
  onconnection?(status: number, client: SocketHandle): void
}

const preloadFlag = (): string => `--require ${JSON.stringify(findPreload())}`

export function findPreload(): string {
  return path.join(import.meta.dirname, 'command-preload.cjs')
}

/** The variables that have each Node process below a program report. */
export function createReportingEnv(
  settings: Settings,
  nodeOptions: string | undefined,
): Record<string, string> {
  const own = nodeOptions === undefined ? '' : ` ${nodeOptions}`
  return { [SETTINGS]: JSON.stringify(settings), NODE_OPTIONS: preloadFlag() + own }
}

/** Takes those out of the environment again, so that the program does not see them. */
export function takeSettings(): Settings | undefined {
  const { env } = process
  const settings = JSON.parse(env[SETTINGS] ?? 'null') as Settings | null
  delete env[SETTINGS]
  if (env.NODE_OPTIONS === preloadFlag()) delete env.NODE_OPTIONS
  else if (env.NODE_OPTIONS)
    env.NODE_OPTIONS = env.NODE_OPTIONS.replace(`${preloadFlag()} `, '').replace(preloadFlag(), '')
  return settings ?? undefined
}

/** What a spare gives up on where no one package is at fault: the order of `Early.leading`, or a file that has changed. */
export const REORDERED = 'the order of imports'
export const OUTDATED = 'a changed file'
