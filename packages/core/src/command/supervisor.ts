// The command's own process. It starts the server's, and starts it again where that cannot reload.
import { type ChildProcess, spawn, type StdioOptions } from 'node:child_process'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { parseEnv } from 'node:util'
import { splitNodeOptions } from '../node/flags.ts'
import { findManifestDir } from '../packages/manifest.ts'
import { listLookups } from '../resolve/lookups.ts'
import { readText, stat } from '../utils/disk.ts'
import { consoleLogger } from '../utils/log.ts'
import { isInNodeModules } from '../utils/paths.ts'
import { TIMES } from '../utils/times.ts'
import { type Invocation, listEnvFiles } from './arguments.ts'
import { createHeldPorts } from './ports/held.ts'
import {
  type ChildMessage,
  type RestartRequest,
  type Settings,
  SETTINGS,
  type SocketHandle,
  STOP_SIGNALS,
} from './protocol.ts'
import { createSpare } from './spare/spare.ts'
import { waitForChange } from './wait.ts'

/** Some releases of Node apply `--env-file` to this process too. Its values would then outrank the edited file. */
function createEnv({ nodeFlags }: Invocation): NodeJS.ProcessEnv {
  const env = { ...process.env }
  for (const file of listEnvFiles(nodeFlags)) {
    for (const [key, value] of Object.entries(parseEnv(readText(file) ?? '')))
      if (env[key] === value) delete env[key]
  }
  return env
}

/** With these, Node would open a port, write a file or run someone's code before the spare can wait. */
function allowsSpare({ nodeFlags }: Invocation): boolean {
  const options = splitNodeOptions()
  const isEager =
    /^--(?:inspect|[\w-]*config-file|(?:cpu-|heap-)?prof|trace-event|(?:experimental-)?permission)/
  if (process.platform === 'win32' || options.some((word) => /^(?:-r|--require)\b/.test(word))) return false
  return ![...options, ...nodeFlags].some((word) => isEager.test(word))
}

export function supervise(invocation: Invocation): void {
  const { nodeFlags, entry, args } = invocation
  const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'require-cache-'))
  const env = createEnv(invocation)
  const envFiles = listEnvFiles(nodeFlags).map((file) => path.resolve(file))
  const preload = path.join(import.meta.dirname, 'command-preload.cjs')
  const planFile = path.join(scratch, 'plan.json')
  const ports = createHeldPorts()
  const known: Record<string, string> = {}
  const entryFiles = listLookups({ specifier: path.resolve(entry), dir: '', kind: 'require' }).files.flat()
  const receivedAt = new Map<NodeJS.Signals, number>()
  let child: ChildProcess | undefined
  let isStopping = false

  function launch(role: Pick<Settings, 'turn' | 'planFile'>): ChildProcess {
    const settings: Settings = { ...invocation, ...role }
    const stdio: StdioOptions = ['inherit', 'inherit', 'inherit', 'ipc', role.turn ? 'ignore' : 'pipe']
    return spawn(process.execPath, ['--require', preload, ...nodeFlags, entry, ...args], {
      env: { ...env, [SETTINGS]: JSON.stringify(settings) },
      stdio,
    })
  }

  const manifests = [process.cwd(), path.dirname(path.resolve(entry))].map((dir) =>
    path.join(findManifestDir(dir) ?? dir, 'package.json'),
  )
  const spare = createSpare({
    planFile,
    inputs: [...envFiles, ...manifests],
    spawn: () => launch({ planFile }),
  })

  function end(code: number | null, signal: NodeJS.Signals | null): never {
    return process.exit(signal ? 128 + os.constants.signals[signal] : (code ?? 1))
  }

  const hasEntry = (): boolean =>
    [...entryFiles, path.resolve(entry, 'package.json')].some((file) => stat(file)?.isFile())

  function waitForEntry(): void {
    ports.closeIn(0)
    const cancel = waitForChange(entryFiles.slice(0, 2), start)
    if (!hasEntry()) return consoleLogger.warn(`${entry} does not exist. Waiting for it to appear.`)
    // It appeared just before the wait began.
    cancel()
    start()
  }

  /** @param cause Why the process before has ended, if it has asked for this one. */
  function start(cause?: RestartRequest): void {
    if (!hasEntry()) return waitForEntry()
    const files = new Set([
      ...entryFiles.slice(0, 2),
      ...envFiles,
      ...invocation.restart.map((file) => path.resolve(file)),
    ])
    if (!cause || cause.isCold || cause.changed.some(isInNodeModules)) spare.drop()
    const reason = cause?.lastingReason
    const lesson = Object.fromEntries(reason ? cause!.changed.map((file) => [file, reason]) : [])
    const turn = { ports: ports.list(), known: { ...known, ...lesson } }
    const own = spare.take(turn) ?? launch({ turn })
    let request: RestartRequest | undefined
    let killTimer: NodeJS.Timeout | undefined
    child = own
    ports.closeIn(TIMES.restartLimit)

    function onStart({ isListening, plan, rss }: ChildMessage & { type: 'started' }): void {
      if (allowsSpare(invocation)) spare.prepare(plan, rss)
      if (!isListening) return
      ports.closeIn(TIMES.unusedPort)
      // The same code works in a new process, so the fault was the old one's.
      if (cause) Object.assign(known, lesson)
    }

    own.on('message', (message: ChildMessage, handle: unknown) => {
      if (message.type === 'files') for (const file of message.files) files.add(file)
      if (message.type === 'signal') receivedAt.set(message.signal, performance.now())
      if (message.type === 'started') onStart(message)
      if (message.type === 'failed' && !request) {
        cause = undefined
        ports.closeIn(0)
      }
      if (message.type === 'restart') request ??= message
      if (message.type === 'port' && handle) ports.add(message, handle as SocketHandle)
      if (message.type === 'connection' && handle)
        ports.addConnection(message.address, handle as SocketHandle)
      if (message.type === 'listen') ports.give(own, message.address)
      if (message.type === 'accept') ports.giveConnection(own, message.address)
      if (message.type !== 'drained') return
      own.kill('SIGTERM')
      killTimer = setTimeout(() => own.kill('SIGKILL'), TIMES.cleanUp)
    })
    own.on('close', (code, signal) => {
      child = undefined
      clearTimeout(killTimer)
      if (isStopping) end(code, signal)
      if (spare.hasGivenUp(own)) return start(cause && { ...cause, isCold: true })
      if (request) return start(request)
      ports.closeIn(0)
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
    const since = performance.now() - TIMES.signalEcho
    setTimeout(() => (receivedAt.get(signal) ?? -Infinity) < since && child?.kill(signal), TIMES.signalEcho)
  }

  const passed: NodeJS.Signals[] = process.platform === 'win32' ? [] : ['SIGUSR1', 'SIGUSR2']
  for (const signal of [...STOP_SIGNALS, ...passed]) process.on(signal, onSignal)
  process.on('exit', () => {
    child?.kill('SIGKILL')
    spare.drop()
    fs.rmSync(scratch, { recursive: true, force: true })
  })
  start()
}
