// The command's own process. It starts the server's, and starts it again where that cannot reload.
import { type ChildProcess, spawn } from 'node:child_process'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { parseEnv } from 'node:util'
import { listLookups } from '../resolve/lookups.ts'
import { readText, stat } from '../utils/disk.ts'
import { consoleLogger } from '../utils/log.ts'
import { type Invocation, listEnvFiles } from './arguments.ts'
import { type ChildMessage, type Settings, SETTINGS, STOP_SIGNALS } from './protocol.ts'
import { waitForChange } from './wait.ts'

const KILL_AFTER_MS = 3000
// A terminal sends Ctrl-C to both processes. If the server has not had a signal by then, it is passed on.
const FORWARD_AFTER_MS = 50

/** Some releases of Node apply `--env-file` to this process too. Its values would then outrank the edited file. */
function createEnv({ nodeFlags }: Invocation): NodeJS.ProcessEnv {
  const env = { ...process.env }
  for (const file of listEnvFiles(nodeFlags)) {
    for (const [key, value] of Object.entries(parseEnv(readText(file) ?? '')))
      if (env[key] === value) delete env[key]
  }
  return env
}

export function supervise(invocation: Invocation): void {
  const { nodeFlags, entry, args } = invocation
  const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'require-cache-'))
  const settings: Settings = { ...invocation, restartLog: path.join(scratch, 'restarts') }
  const env = { ...createEnv(invocation), [SETTINGS]: JSON.stringify(settings) }
  const preload = path.join(import.meta.dirname, 'command-preload.js')
  const entryFiles = listLookups({ specifier: path.resolve(entry), dir: '', kind: 'require' }).files.flat()
  const receivedAt = new Map<NodeJS.Signals, number>()
  let child: ChildProcess | undefined
  let isStopping = false

  function end(code: number | null, signal: NodeJS.Signals | null): never {
    return process.exit(signal ? 128 + os.constants.signals[signal] : (code ?? 1))
  }

  const hasEntry = (): boolean =>
    [...entryFiles, path.resolve(entry, 'package.json')].some((file) => stat(file)?.isFile())

  function waitForEntry(): void {
    const cancel = waitForChange(entryFiles.slice(0, 2), start)
    if (!hasEntry()) return consoleLogger.warn(`${entry} does not exist. Waiting for it to appear.`)
    // It appeared just before the wait began.
    cancel()
    start()
  }

  function start(): void {
    if (!hasEntry()) return waitForEntry()
    const files = new Set([
      ...entryFiles.slice(0, 2),
      ...[...listEnvFiles(nodeFlags), ...invocation.restart].map((file) => path.resolve(file)),
    ])
    const own = spawn(process.execPath, ['--require', preload, ...nodeFlags, entry, ...args], {
      env,
      stdio: ['inherit', 'inherit', 'inherit', 'ipc'],
    })
    let killTimer: NodeJS.Timeout | undefined
    child = own

    own.on('message', (message: ChildMessage) => {
      if (message.type === 'files') for (const file of message.files) files.add(file)
      if (message.type === 'signal') receivedAt.set(message.signal, performance.now())
      if (message.type !== 'restart' || killTimer) return
      own.kill('SIGTERM')
      killTimer = setTimeout(() => own.kill('SIGKILL'), KILL_AFTER_MS)
    })
    own.on('close', (code, signal) => {
      child = undefined
      clearTimeout(killTimer)
      if (isStopping) end(code, signal)
      if (killTimer) return start()
      // Its end may be that of a Ctrl-C which has yet to reach us.
      if (signal === 'SIGINT') end(code, signal)
      // The wait begins first, so that any save after the message counts.
      waitForChange(files, start)
      consoleLogger.warn(`${entry} ended with ${signal ?? `code ${code}`}. It starts again on the next save.`)
    })
  }

  function onSignal(signal: NodeJS.Signals): void {
    isStopping ||= STOP_SIGNALS.includes(signal)
    if (!child && isStopping) end(null, signal)
    const since = performance.now() - FORWARD_AFTER_MS
    setTimeout(() => (receivedAt.get(signal) ?? -Infinity) < since && child?.kill(signal), FORWARD_AFTER_MS)
  }

  const passed: NodeJS.Signals[] = process.platform === 'win32' ? [] : ['SIGUSR1', 'SIGUSR2']
  for (const signal of [...STOP_SIGNALS, ...passed]) process.on(signal, onSignal)
  process.on('exit', () => {
    child?.kill('SIGKILL')
    fs.rmSync(scratch, { recursive: true, force: true })
  })
  start()
}
