// What the command's process and the program's tell each other.
import type { AddressInfo } from 'node:net'
import path from 'node:path'
import type { ResolveRequest } from '../resolve/resolver.ts'
import type { Snapshot } from '../utils/snapshot.ts'

/** The environment variable that takes the settings to each Node process of the program. */
export const SETTINGS = 'REQUIRE_CACHE_COMMAND'
/** A spare process reads two lines of JSON from this descriptor: the files to prepare, and then its `Turn`. */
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
  /** The ports that it found busy then, on the way to its own. */
  skippedPorts: number[]
  /** Set if the command has started this very process, and has a channel to it. */
  direct?: {
    /** Set unless the process is a spare. */
    turn?: Turn
    /** After a hand-over: the process that ran the program first. */
    formerPid?: number
  }
}

/** What a process learns when it becomes the server. */
export interface Turn {
  /** The ports that the command holds open for it. */
  ports: PortName[]
}

export interface PortName {
  /** The host and port that the server has asked for. */
  address: string
  bound: AddressInfo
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
  /** The write or removal that a `write` has announced is over, and has left the file with this stamp. */
  | { type: 'written'; file: string; stamp: string }
  | { type: 'write' | 'mkdir' | 'watch' | 'watch-tree'; file: string }
  | { type: 'thread'; pid: number; ancestors: number[]; isWorker: boolean }
  /** The thread has a session that is still able to answer, or is about to open one. */
  | { type: 'claim'; isOpen: boolean }
  /** It has started a process, had its first client, given its first good answer, or put the terminal in raw mode. */
  | { type: 'spawn' | 'started' | 'answered' | 'raw-mode' }
  | { type: 'child'; pid: number }
  | { type: 'skipped-ports'; ports: number[] }
  | { type: 'signal'; signal: NodeJS.Signals }
  | { type: 'ready'; isListening: boolean; rss: number }
  /** A session asks for a new process, with its line for the log. */
  | { type: 'restart'; changed: string[]; line: string }

/** A line of the journal. `by` names the thread. */
export type JournalEntry = Note & { by: string; at: number }

/** These go over the channel, since most come with a socket. */
export type Message =
  /** The command asks the server to make way. The answer is the same, then each socket, then `drained`. */
  | { type: 'leave' | 'drained' }
  /** The server sends it back once it has handled the signals that came before it. */
  | { type: 'ping' }
  /** It follows each message with a socket, and means nothing. */
  | { type: 'flush' }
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
  // Under Yarn's Plug'n'Play, our preload lies in an archive that only Yarn's own preload can open.
  const needsYarn = process.versions.pnp !== undefined
  if (needsYarn && !nodeOptions?.includes('.pnp.')) return {}
  const flags = needsYarn ? [nodeOptions, preloadFlag()] : [preloadFlag(), nodeOptions]
  return {
    [SETTINGS]: JSON.stringify(settings),
    NODE_OPTIONS: flags.filter((item) => item !== undefined).join(' '),
  }
}

/** Takes those out of the environment again, so that the program does not see them. */
export function takeSettings(): Settings | undefined {
  const { env } = process
  const settings = JSON.parse(env[SETTINGS] ?? 'null') as Settings | null
  delete env[SETTINGS]
  if (env.NODE_OPTIONS === preloadFlag()) delete env.NODE_OPTIONS
  else if (env.NODE_OPTIONS)
    env.NODE_OPTIONS = env.NODE_OPTIONS.replace(`${preloadFlag()} `, '').replace(` ${preloadFlag()}`, '')
  return settings ?? undefined
}

export type Send = (message: Message, handle: SocketHandle | undefined, onSent: () => void) => void

/**
 * Calls `onReceived` once the sender may close the socket. macOS drops one that is closed while it is on its way, and
 * Node holds the next message back until the receiver has acknowledged it. https://github.com/nodejs/node/issues/7512
 */
export function sendSocket(send: Send, message: Message, handle: SocketHandle, onReceived: () => void): void {
  send(message, handle, () => {})
  send({ type: 'flush' }, undefined, onReceived)
}
