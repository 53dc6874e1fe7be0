// A plugin in a tool's own process can take a new one: it hands the same command line to `require-cache run`.
import path from 'node:path'
import { fileURLToPath } from 'node:url'
import { withoutLoadedKeys } from '../inputs/env.ts'
import { listRead } from '../inputs/readings.ts'
import { type CommandLine, readCommandLine, readFirstEnv } from '../node/command-line.ts'
import { getEntryPoint, STOP_SIGNALS } from '../node/process.ts'
import { endTree } from '../node/tree.ts'
import type { Restart } from '../project/host.ts'
import { attempt } from '../utils/disk.ts'
import { isInNodeModules } from '../utils/paths.ts'
import { shared } from '../utils/shared.ts'
import { TIMES } from '../utils/times.ts'

/** The environment variable that takes the `Handover` to the command. */
export const HANDOVER = 'REQUIRE_CACHE_HANDOVER'

export interface Handover extends CommandLine {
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
  await endTree({ mark: HANDOVER, pids: new Set(), hasChildren: true, isStopping: () => false }, 'SIGTERM')
  attempt(() => process.emit('exit', 0))
  process.exit = exit
  process.removeAllListeners('exit')
  if (process.getBuiltinModule('node:tty').isatty(0) && process.stdin.isRaw) process.stdin.setRawMode(false)
}

/** Without `execve`, this process stays frozen until the command ends. It must hold no port, and end on a signal. */
function freezeUnder(args: string[], env: NodeJS.ProcessEnv): never {
  const handles = (Reflect.get(process, '_getActiveHandles') as () => object[]).call(process)
  for (const owner of handles) {
    const { fd, _handle: handle } = owner as { fd?: number; _handle?: { close?(): void } }
    if (fd === undefined || fd > 2) attempt(() => handle?.close?.())
  }
  attempt(() => process.getBuiltinModule('node:inspector').close())
  for (const signal of STOP_SIGNALS) process.removeAllListeners(signal)
  // A terminal sends Ctrl-C to the command too, whose exit code should be ours.
  if (process.getBuiltinModule('node:tty').isatty(0)) process.on('SIGINT', () => {})
  const { status } = process.getBuiltinModule('node:child_process').spawnSync(process.execPath, args, {
    env,
    stdio: 'inherit',
  })
  return process.exit(status ?? 1)
}

/** The environment for a start like the user's own. */
function createFreshEnv(): NodeJS.ProcessEnv {
  return readFirstEnv() ?? withoutLoadedKeys(process.env)
}

const getState = shared('replace', () => ({ isUnderWay: false }))

export function createReplacement(closeServer: () => unknown): Restart {
  return async (changed, announce) => {
    if (getState().isUnderWay) return
    getState().isUnderWay = true
    announce()
    const { nodeFlags, entry, args } = readCommandLine()
    const files = [...changed, ...listRead().filter((file) => !isInNodeModules(file))].slice(0, MAX_FILES)
    const handover: Handover = {
      nodeFlags,
      entry,
      args: args.filter((word) => !/^--open\b/.test(word)),
      files,
    }
    // A host may load this file through jiti 1, which knows no `import.meta.dirname`.
    const words = [path.join(fileURLToPath(import.meta.url), '../command.js'), 'run', entry, ...args]
    const env = createFreshEnv()
    await cleanUp(closeServer)
    if (process.platform !== 'win32')
      process.execve?.(process.execPath, [process.execPath, ...words], {
        ...env,
        [HANDOVER]: JSON.stringify(handover),
      })
    freezeUnder(words, { ...env, [HANDOVER]: JSON.stringify({ ...handover, parent: process.pid }) })
  }
}
