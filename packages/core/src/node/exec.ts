// Gives this process over to another Node program.
import type { ChildProcess } from 'node:child_process'
import { subscribe } from 'node:diagnostics_channel'
import { attempt } from '../utils/disk.ts'
import { shared } from '../utils/shared.ts'
import { exitAs, STOP_SIGNALS } from './process.ts'

interface Resource {
  fd?: number
  pid?: number
  _handle?: { close?(): void }
  _onTimeout?(): void
  _onImmediate?(): void
}

export const canExec = (): boolean => process.platform !== 'win32' && process.execve !== undefined

/** Those that keep the process alive. */
function listActiveHandles(): Resource[] {
  return (Reflect.get(process, '_getActiveHandles') as () => Resource[]).call(process)
}

/** The children that are started from the first call on, for as long as they run. */
export const trackChildren: () => Set<ChildProcess> = shared('child processes', () => {
  const children = new Set<ChildProcess>()
  subscribe('child_process', (message) => {
    const { process: child } = message as { process: ChildProcess }
    children.add(child.once('close', () => children.delete(child)))
  })
  return children
})

/** The children that this program has started. Others may come from a shell that has gone on with `exec`. */
export function listOwnChildren(): number[] {
  const running = [...trackChildren()].filter((child) => child.exitCode === null && !child.signalCode)
  return [...new Set([...running, ...listActiveHandles()].flatMap(({ pid }) => pid ?? []))]
}

/** Leaves this process with no port, watcher, timer or reader of the terminal, so that none of its code runs again. */
function stopEverything(): void {
  for (const { fd, _handle: handle } of listActiveHandles()) {
    if (fd === 0) process.stdin.removeAllListeners('data').pause()
    else if (fd === undefined || fd > 2) attempt(() => handle?.close?.())
  }
  // Node has no list of timers, so each is emptied as its turn comes.
  const { createHook, executionAsyncResource } = process.getBuiltinModule('node:async_hooks')
  function before(): void {
    const resource = executionAsyncResource() as Resource
    if (resource._onImmediate) resource._onImmediate = () => {}
    if (!resource._onTimeout) return
    clearTimeout(resource as NodeJS.Timeout)
    resource._onTimeout = () => {}
  }
  createHook({ before }).enable()
}

/** Without `execve`, this process stays as the program's idle parent: it passes signals on, and ends after it. */
function standIn(args: string[], env: NodeJS.ProcessEnv): void {
  stopEverything()
  const { spawn } = process.getBuiltinModule('node:child_process')
  const { exit } = process
  process.exit = (() => {}) as never
  const hasTerminal = [0, 1, 2].some(process.getBuiltinModule('node:tty').isatty)
  for (const signal of STOP_SIGNALS) {
    // A terminal sends Ctrl-C to the child too, and on Windows a signal from us would kill it.
    const isShared = (signal === 'SIGINT' && hasTerminal) || process.platform === 'win32'
    process.on(signal, () => isShared || child.kill(signal))
  }
  const child = spawn(process.execPath, args, { env, stdio: 'inherit' })
  child.on('close', (code, signal) => {
    process.exit = exit
    exitAs(signal ?? code!)
  })
}

export function execNode(args: string[], env: NodeJS.ProcessEnv): void {
  // Node would wait for an attached debugger to leave, and the new program needs the inspector's port.
  attempt(() => process.getBuiltinModule('node:inspector').close())
  if (canExec()) process.execve!(process.execPath, [process.execPath, ...args], env)
  else standIn(args, env)
}
