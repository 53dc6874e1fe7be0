// Has the processes and threads that this one starts record too. The program's own environment stays as it would be
// without us, so the settings are added to that of each child.
import childProcess from 'node:child_process'
import workerThreads, { type WorkerOptions } from 'node:worker_threads'
import { splitNodeOptions, withoutFlags } from '../node/flags.ts'
import { limitsPermissions, STOP_SIGNALS } from '../node/process.ts'
import { currentRequest } from '../node/serving.ts'
import { getInternalCalls } from '../utils/disk.ts'
import { readNodeOptions } from '../project/env.ts'
import { consoleLogger } from '../utils/log.ts'
import { observe, observeExit } from '../utils/observe.ts'
import { shared } from '../utils/shared.ts'
import { isObject } from '../utils/validate.ts'
import { createJournal, findScratchDir, type Journal, removeJournal } from './journal.ts'
import { record } from './notes.ts'
import { createRecordingEnv, findPreload, SETTINGS, type Settings } from './settings.ts'

export const NO_SCRATCH_DIR = 'Neither the temporary folder nor node_modules/.cache can be written to'
export const NO_PERMISSION =
  'A program that runs with --permission cannot be followed, so a save does not restart it. Leave that flag out in development.'

const getState = shared('children', () => ({
  inherited: { journals: [], ancestors: [] } as Settings,
  /** Whether a session in this thread follows the children, or may come to. */
  isFollowing: false,
  journal: undefined as Journal | undefined,
  onJournal: undefined as ((journal: Journal) => void) | undefined,
}))

/** Most dev servers start no Node process, so this thread's journal is made only for the first child. */
function getOwnJournal(): Journal | undefined {
  const state = getState()
  if (!state.isFollowing) return undefined
  if (state.journal) return state.journal
  const dir = findScratchDir()
  if (!dir) return void consoleLogger.warnOnce(`${NO_SCRATCH_DIR}, so child processes are not followed.`)
  const journal = (state.journal = createJournal(dir))
  observeExit(() => removeJournal(journal))
  // A tool may hear Ctrl-C, and then have the signal end the process, with no `exit` event.
  observe(
    process,
    'kill',
    ([pid, signal]) =>
      pid === process.pid && STOP_SIGNALS.includes(signal as NodeJS.Signals) && removeJournal(journal),
  )
  state.onJournal?.(journal)
  return journal
}

function createSettings(): Settings | undefined {
  const { inherited } = getState()
  const journals = [...inherited.journals, ...[getOwnJournal() ?? []].flat()]
  return journals.length > 0
    ? {
        ...inherited,
        journals,
        isJob: inherited.isJob || currentRequest() !== undefined,
        ancestors: [...inherited.ancestors, process.pid],
      }
    : undefined
}

/** The variables to add to the environment of a child with these arguments. */
export function createChildEnv(env: NodeJS.ProcessEnv, args: unknown[] = []): Record<string, string> {
  // This process is itself the command, or has put the settings in its own environment.
  const settings = !env[SETTINGS] && createSettings()
  if (!settings) return {}
  const words = [
    ...args.flatMap((word) => String(word).split(' ')),
    ...splitNodeOptions(env.NODE_OPTIONS ?? ''),
  ]
  if (!limitsPermissions(words)) return createRecordingEnv(settings, env.NODE_OPTIONS)
  consoleLogger.warnOnce(NO_PERMISSION)
  return {}
}

/** Node takes inherited properties too. */
function copyEnv(env: NodeJS.ProcessEnv): NodeJS.ProcessEnv {
  const copy: NodeJS.ProcessEnv = {}
  for (const key in env) copy[key] = env[key]
  return copy
}

function passToProcesses(): void {
  observe(childProcess.ChildProcess.prototype, 'spawn', ([given]) => {
    record({ type: 'spawn' })
    const options = given as { file: string; cwd?: string; args?: unknown[]; envPairs?: string[] }
    const pairs = options.envPairs ?? []
    const env = Object.fromEntries(pairs.map((pair) => pair.split(/(?<=^.[^=]*)=/, 2)))
    // A forked child cannot start anew with these, as others do, since it would lose its channel.
    if (options.file === process.execPath)
      env.NODE_OPTIONS ??= readNodeOptions((options.args ?? []).map(String), options.cwd)
    const added = Object.entries(createChildEnv(env, options.args)).map((pair) => pair.join('='))
    if (added.length > 0)
      options.envPairs = [...pairs.filter((pair) => !pair.startsWith('NODE_OPTIONS=')), ...added]
  })

  for (const name of ['spawnSync', 'execSync', 'execFileSync']) {
    observe(childProcess, name, (args) => {
      if (getInternalCalls().isActive) return
      record({ type: 'spawn' })
      const hasArguments = name !== 'execSync' && (Array.isArray(args[1]) || (!args[1] && args.length > 2))
      const index = hasArguments ? 2 : 1
      const options = args[index] ?? {}
      // Node words the error for options of the wrong type.
      if (!isObject(options) || !isObject(options.env ?? {})) return
      const env = copyEnv((options.env ?? process.env) as NodeJS.ProcessEnv)
      const added = createChildEnv(env, args.slice(0, index).flat())
      if (SETTINGS in added) args[index] = { ...options, env: { ...env, ...added } }
    })
  }
}

function passToThreads(): void {
  function construct(
    Worker: Function,
    [file, given]: [unknown, WorkerOptions?],
    newTarget: Function,
  ): object {
    const create = (options?: WorkerOptions): object => Reflect.construct(Worker, [file, options], newTarget)
    const settings = createSettings()
    const execArgv = given?.execArgv ?? process.execArgv
    // Node words the error for options of the wrong type.
    if (given === null || !Array.isArray(execArgv)) return create(given)
    workerThreads.setEnvironmentData(SETTINGS, settings! && { ...settings, execArgv })
    if (!settings) return create(given)
    const withPreload = (flags: string[]): WorkerOptions =>
      Object.assign(Object.create(isObject(given) ? given : null), {
        execArgv: ['--require', findPreload(), ...flags],
      })
    try {
      return create(withPreload(execArgv))
    } catch (error) {
      const { code, message } = error as NodeJS.ErrnoException
      if (code !== 'ERR_WORKER_INVALID_EXEC_ARGV') throw error
      // Flags such as --max-old-space-size hold for the whole process, and a thread must not be given them.
      return create(given?.execArgv ? given : withPreload(withoutFlags(execArgv, message.split(/[:,] /))))
    }
  }
  const Worker = new Proxy(workerThreads.Worker, { construct } as ProxyHandler<Function>)
  Worker.prototype.constructor = Worker
  Reflect.set(workerThreads, 'Worker', Worker)
}

export const recordChildren: () => true = shared('child hooks', () => {
  passToProcesses()
  passToThreads()
  return true
})

/** For a thread that has been given settings itself. */
export function inheritSettings(settings: Settings): void {
  getState().inherited = { ...settings, execArgv: undefined }
}

/** Says whether the children that start from now on write to a journal of this thread too. */
export function setFollowingChildren(isFollowing: boolean): void {
  getState().isFollowing = isFollowing
}

/** Calls `listener` with this thread's journal, once it has one. */
export function onOwnJournal(listener: ((journal: Journal) => void) | undefined): void {
  const state = getState()
  state.onJournal = listener
  if (state.journal) listener?.(state.journal)
}
