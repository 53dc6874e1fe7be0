// One start of the program, until all its processes have ended.
import { type ChildProcess, spawn, type StdioOptions } from 'node:child_process'
import { setTimeout as sleep } from 'node:timers/promises'
import { limitsPermissions, STOP_SIGNALS } from '../../node/process.ts'
import { endTree, type Tree } from '../../node/tree.ts'
import { lazyRequire } from '../../utils/lazy-require.ts'
import { consoleLogger } from '../../utils/log.ts'
import { TIMES } from '../../utils/times.ts'
import type { Program } from '../program.ts'
import { splitNodeOptions } from '../../node/flags.ts'
import { NO_PERMISSION } from '../../record/children.ts'
import { type Journal, openReader } from '../../record/journal.ts'
import type { Note } from '../../record/notes.ts'
import { createRecordingEnv, findPreload, SETTINGS, type Settings } from '../../record/settings.ts'
import {
  type CommandNote,
  type CommandSettings,
  type JournalEntry,
  type Message,
  MESSAGE,
  type SocketHandle,
} from '../protocol.ts'
import type { HeldPorts } from './held.ts'

export interface Launch {
  child: ChildProcess
  journal: Journal
  /** Resolves to the exit code, or to the signal. */
  ended: Promise<number | NodeJS.Signals>
}

export interface Run extends Launch {
  /** Takes in the reports so far. */
  read(): void
  /** Whether a process of the program has reported this signal since that time, or the first one has died of it. */
  hasHad(signal: NodeJS.Signals, since: number): boolean
  /** Resolves once the program has had the time to report a signal that was sent to it and to us alike. */
  afterSignals(): Promise<unknown>
  /** Has the server hand its sockets over, and finish its requests. */
  handOver(): Promise<void>
  /** @param isShared The signal has gone to our whole group. */
  end(signal: NodeJS.Signals, isShared?: boolean): Promise<void>
  close(): void
}

function spawnProgram(program: Program, settings: Settings<CommandSettings>): ChildProcess {
  const { args, env, nodeFlags = [] } = program
  const isLimited = limitsPermissions([...nodeFlags, ...splitNodeOptions(env.NODE_OPTIONS ?? '')])
  if (isLimited) consoleLogger.warnOnce(NO_PERMISSION)
  if (program.entry === undefined) {
    const command = { ...settings.command, direct: undefined }
    const added = isLimited ? {} : createRecordingEnv({ ...settings, command }, env.NODE_OPTIONS)
    return lazyRequire('cross-spawn')(program.file, args, {
      env: { ...env, ...added },
      stdio: 'inherit',
      shell: program.needsShell,
    })
  }
  const words = [...nodeFlags, program.entry, ...args]
  if (isLimited) return spawn(process.execPath, words, { env, stdio: 'inherit' })
  const stdio: StdioOptions = [
    'inherit',
    'inherit',
    'inherit',
    'ipc',
    settings.command!.direct!.start ? 'ignore' : 'pipe',
  ]
  return spawn(process.execPath, ['--require', findPreload(), ...words], {
    env: { ...env, [SETTINGS]: JSON.stringify(settings) },
    stdio,
  })
}

export function launch(program: Program, journal: Journal, command: CommandSettings): Launch {
  const child = spawnProgram(program, { journals: [journal], ancestors: [process.pid], command })
  child.on(
    'error',
    (error) => child.pid ?? consoleLogger.error(`The program could not be started: ${error.message}`),
  )
  const ended = new Promise<number | NodeJS.Signals>((resolve) =>
    child.on('close', (code, signal) => resolve(signal ?? code!)),
  )
  return { child, journal, ended }
}

export function followRun(launched: Launch, ports: HeldPorts, onEntry: (entry: JournalEntry) => void): Run {
  const { child, ended } = launched
  const signals: (JournalEntry & { type: 'signal' })[] = []
  const answers = new Map<Message['type'], () => void>()
  let isListening = false
  const tree: Tree = {
    root: child,
    mark: JSON.stringify(launched.journal.file),
    pids: new Set(),
    spawned: new Set(),
    isAlone: Boolean(child.send),
    isStopping(pid) {
      journal.read()
      return signals.some(({ by, signal }) => by === String(pid) && STOP_SIGNALS.includes(signal))
    },
  }

  const journal = openReader<Note | CommandNote>(launched.journal, (entry) => {
    if (entry.type === 'thread') tree.pids.add(entry.pid)
    if (entry.type === 'spawn') tree.isAlone = false
    if (entry.type === 'child') tree.spawned.add(entry.pid)
    if (entry.type === 'signal') signals.push(entry)
    if (entry.type === 'ready') isListening ||= entry.isListening
    onEntry(entry)
  })

  child.on('message', (message: Message, handle: unknown) => {
    if (message.type === 'port' && handle) ports.add(message, handle as SocketHandle)
    if (message.type === 'connection' && handle) ports.addConnection(message.address, handle as SocketHandle)
    if (message.type === 'listen') ports.give(child, message.address)
    if (message.type === 'accept') ports.giveConnection(child, message.address)
    answers.get(message.type)?.()
  })

  const expect = (type: Message['type'], limit: number): Promise<unknown> =>
    Promise.race([
      new Promise<boolean>((resolve) => answers.set(type, () => resolve(true))),
      sleep(limit),
      ended.then(() => {}),
    ])

  return {
    ...launched,
    read: journal.read,
    close: journal.close,
    hasHad(signal, since) {
      journal.read()
      return (
        child.signalCode === signal || signals.some((entry) => entry.signal === signal && entry.at >= since)
      )
    },
    afterSignals() {
      if (!child.connected) return Promise.race([ended, sleep(TIMES.signalEcho)])
      child.send({ cmd: MESSAGE, type: 'ping' }, () => {})
      return expect('ping', TIMES.cleanUp)
    },
    async handOver() {
      journal.read()
      if (!isListening || !child.connected) return
      const drained = expect('drained', TIMES.drain + 2 * TIMES.hang)
      child.send({ cmd: MESSAGE, type: 'leave' }, () => {})
      if (await expect('leave', TIMES.hang)) await drained
    },
    async end(signal, isShared) {
      journal.read()
      const wasKilled = await endTree(tree, signal, isShared)
      await ended
      if (wasKilled)
        consoleLogger.warn(
          `The program was killed, since it had not ended ${TIMES.cleanUp / 1000} seconds after ${signal}.`,
        )
    },
  }
}
