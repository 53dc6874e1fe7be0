// A plugin in a tool's own process can take a new one: it hands the same command line to `require-cache run`.
import path from 'node:path'
import { setImmediate } from 'node:timers/promises'
import { fileURLToPath } from 'node:url'
import { renewEnv } from '../check/env.ts'
import { listUsedPaths } from '../check/uses.ts'
import { canExec, execNode, listOwnChildren } from '../node/exec.ts'
import { exitAs, getEntryPoint, STOP_SIGNALS } from '../node/process.ts'
import { readStart, type Start } from '../node/start.ts'
import { endTree } from '../node/tree.ts'
import type { Restart } from '../project/host.ts'
import { getMemory, leaveMemory } from '../project/memory.ts'
import { stopRecording } from '../record/recorder.ts'
import { attempt } from '../utils/disk.ts'
import { isInNodeModules } from '../utils/paths.ts'
import { shared } from '../utils/shared.ts'
import { TIMES } from '../utils/times.ts'

/** The environment variable that takes the `Handover` to the command. */
export const HANDOVER = 'REQUIRE_CACHE_HANDOVER'

export interface Handover extends Omit<Start, 'cwd' | 'env'> {
  /** Files to wait for, should the next start fail before it has loaded them. */
  files: string[]
  /** The process that the user has started, if it stays. The command ends with it. */
  parent?: number
}

const MAX_FILES = 200

/** The app's own entry point may do anything. A test runner, a worker and a CI job have someone who counts on them. */
export function mayReplaceProcess(): boolean {
  const { env, argv } = process
  const isTool = [argv[1], getEntryPoint()].some((file) => file && isInNodeModules(file))
  const isTest =
    env.NODE_ENV === 'test' ||
    ['VITEST', 'JEST_WORKER_ID', 'NODE_TEST_CONTEXT'].some((key) => env[key]) ||
    ['describe', 'suite', 'test'].some((key) => typeof Reflect.get(globalThis, key) === 'function')
  const isWorker = Boolean(process.send) || !process.getBuiltinModule('node:worker_threads').isMainThread
  return isTool && !isTest && !isWorker && /^(?:false|0)?$/.test(env.CI ?? '')
}

/** Leaves behind no child, no lock file and no terminal in raw mode. */
async function cleanUp(closeServer: () => unknown): Promise<void> {
  const { exit } = process
  await new Promise((resolve) => {
    // A tool may take the end of its server for its own.
    process.exit = resolve as never
    setTimeout(resolve, TIMES.cleanUp)
    Promise.resolve().then(closeServer).then(resolve, resolve)
  })
  process.removeAllListeners('uncaughtException').on('uncaughtException', () => {})
  await endTree({ spawned: new Set(listOwnChildren()), pids: new Set(), isStopping: () => false }, 'SIGTERM')
  attempt(() => process.emit('exit', 0))
  process.exit = exit
  process.removeAllListeners('exit')
  if (process.getBuiltinModule('node:tty').isatty(0) && process.stdin.isRaw) process.stdin.setRawMode(false)
}

/**
 * Takes the stop signals from the tool, which would end the process halfway through our clean-up.
 * @returns A function that gives the signal that has come since, and leaves later ones to end the process at once.
 */
function catchStopSignals(): () => Promise<NodeJS.Signals | undefined> {
  let caught: NodeJS.Signals | undefined
  for (const signal of STOP_SIGNALS) {
    const others = process.listeners(signal)
    process.on(signal, () => (caught = signal))
    for (const listener of others) process.off(signal, listener)
  }
  return async () => {
    // A signal shows only once the event loop has polled again.
    await setImmediate()
    await setImmediate()
    for (const signal of STOP_SIGNALS) process.removeAllListeners(signal)
    return caught
  }
}

const getState = shared('replace', () => ({ isUnderWay: false }))

export function createReplacement(closeServer: () => unknown): Restart {
  return async (changed, announce) => {
    if (getState().isUnderWay) return
    getState().isUnderWay = true
    const takeStopSignal = catchStopSignals()
    announce()
    const { cwd, env, ...start } = readStart()
    const files = [
      ...changed,
      ...listUsedPaths(
        (use) => (use.kind === 'load' || use.kind === 'read') && !use.isLate && !isInNodeModules(use.path),
      ),
    ].slice(0, MAX_FILES)
    const handover: Handover = { ...start, files, parent: canExec() ? undefined : process.pid }
    // A host may load this file through jiti 1, which knows no `import.meta.dirname`.
    const command = path.join(fileURLToPath(import.meta.url), '../command.js')
    await cleanUp(closeServer)
    const signal = await takeStopSignal()
    if (signal) exitAs(signal)
    stopRecording()
    const freshEnv = renewEnv(env)
    // The command finds the new values in its own first environment.
    getMemory().changedEnvFiles = {}
    leaveMemory(process.pid)
    process.chdir(cwd)
    // The words only show in a list of processes. The command goes by the variable.
    execNode([command, 'run', start.entry, ...start.args], {
      ...freshEnv,
      [HANDOVER]: JSON.stringify(handover),
    })
  }
}
