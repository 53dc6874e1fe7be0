// What the command's process and the program's tell each other.
import type { AddressInfo } from 'node:net'
import type { Entry, Note } from '../record/notes.ts'

/** A spare process reads two lines of JSON from this descriptor: the files to prepare, and then its `StartMessage`. */
export const SPARE_FD = 4
/** Node keeps a message with such a name from the program's own listeners. */
export const MESSAGE = 'NODE_REQUIRE_CACHE'

export interface CommandSettings {
  /** The process that the user has started. */
  pid: number
  /** The program has run before. */
  isRestart: boolean
  /** The ports that it found busy then, on the way to its own. */
  skippedPorts: number[]
  /** Set if the command has started this very process, and has a channel to it. */
  direct?: {
    /** Set unless the process is a spare. */
    start?: StartMessage
    /** After a hand-over: the process that ran the program first. */
    formerPid?: number
  }
}

/** What a process learns when it becomes the server. */
export interface StartMessage {
  /** The ports that the command holds open for it. */
  ports: PortName[]
}

export interface PortName {
  /** The host and port that the server has asked for. */
  address: string
  bound: AddressInfo
}

/** What the program's processes write to the command's journal, besides the recorder's notes. */
export type CommandNote =
  /** A session follows these files, though no hook has seen them used. A start that fails may wait for one. */
  | { type: 'mention'; files: string[] }
  /** It has given its first good answer, or put the terminal in raw mode. */
  | { type: 'answered' | 'raw-mode' }
  | { type: 'child'; pid: number }
  | { type: 'skipped-ports'; ports: number[] }
  | { type: 'signal'; signal: NodeJS.Signals }
  | { type: 'ready'; isListening: boolean; rss: number }
  /** A session asks for a new process, with its line for the log. */
  | { type: 'restart'; changed: string[]; line: string }

export type JournalEntry = Entry<Note | CommandNote>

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

export type Send = (message: Message, handle: SocketHandle | undefined, onSent: () => void) => void

/**
 * Calls `onReceived` once the sender may close the socket. macOS drops one that is closed while it is on its way, and
 * Node holds the next message back until the receiver has acknowledged it. https://github.com/nodejs/node/issues/7512
 */
export function sendSocket(send: Send, message: Message, handle: SocketHandle, onReceived: () => void): void {
  send(message, handle, () => {})
  send({ type: 'flush' }, undefined, onReceived)
}
