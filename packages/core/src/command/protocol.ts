// What the command's process and the server's tell each other.
import type { AddressInfo } from 'node:net'
import type { Invocation } from './arguments.ts'

/** The environment variable that takes the settings to the server's process. */
export const SETTINGS = 'REQUIRE_CACHE_COMMAND'
/** A spare process reads its turn from this descriptor, and writes to it the package that it has failed on. */
export const SPARE_FD = 4

export const STOP_SIGNALS: NodeJS.Signals[] = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT']

export interface Settings extends Invocation {
  /** Set unless the process is a spare. */
  turn?: Turn
  /** For a spare: the file with the packages to load while it waits. */
  planFile?: string
}

/** What a process learns when it becomes the server. */
export interface Turn {
  /** The ports that the command holds open for it. */
  ports: PortName[]
  /** For each file that has needed a new process: why. */
  known: Record<string, string>
}

export interface PortName {
  /** The host and port that the server has asked for. */
  address: string
  bound: AddressInfo
}

/** One package that the project has loaded while it started. */
export interface Step {
  file: string
  /** How `process.env` differed from its first state then. */
  env: Record<string, string | null>
  changesGlobals: boolean
  /** It cannot be loaded early. */
  isSkipped?: boolean
}

export interface RestartRequest {
  type: 'restart'
  changed: string[]
  /** Set if the next save of these files would need a new process too. */
  lastingReason?: string
  /** The spare must not be used. */
  isCold?: boolean
}

export type ChildMessage =
  /** Files to watch in case the process ends. */
  | { type: 'files'; files: string[] }
  | { type: 'signal'; signal: NodeJS.Signals }
  | { type: 'started'; isListening: boolean; plan: Step[]; rss: number }
  | { type: 'failed' }
  /** It is followed by each listening socket, each idle connection, and `drained`. */
  | RestartRequest
  | ({ type: 'port' } & PortName)
  | { type: 'connection'; address: string }
  | { type: 'drained' }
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
