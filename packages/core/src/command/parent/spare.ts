// The command keeps one process ready. It has started Node and compiled the modules of the last start, and run nothing.
import os from 'node:os'
import path from 'node:path'
import type { Duplex } from 'node:stream'
import { splitNodeOptions, valuesOf } from '../../node/flags.ts'
import { findManifestDir } from '../../packages/manifest.ts'
import { lstat, realPath, stat } from '../../utils/disk.ts'
import { debug } from '../../utils/log.ts'
import { ancestorsOf, isInNodeModules } from '../../utils/paths.ts'
import { stampOf } from '../../utils/snapshot.ts'
import { TIMES } from '../../utils/times.ts'
import type { NodeProgram, Program } from '../program.ts'
import { SPARE_FD, type StartMessage } from '../protocol.ts'
import type { Launch } from './run.ts'

export interface Spare {
  /**
   * @param rss The server's memory, which the spare will need too.
   * @param listLoaded Gives the files that the server has loaded.
   */
  prepare(program: NodeProgram, rss: number, listLoaded: () => string[]): void
  /** Makes it the server, if there is one that is still good. */
  take(program: Program, start: StartMessage): Launch | undefined
  drop(): void
}

const RESERVE_BYTES = 512 * 2 ** 20
// With these flags, Node would open a port, write a file or run someone's code before the spare can wait.
const EAGER = /^--(?:inspect|[\w-]*config-file|(?:cpu-|heap-)?prof|trace-event|(?:experimental-)?permission)/

function allowsSpare({ nodeFlags, entry, env }: NodeProgram): boolean {
  const options = splitNodeOptions(env.NODE_OPTIONS ?? '')
  if (process.platform === 'win32' || options.some((word) => /^(?:-r|--require)\b/.test(word))) return false
  // A tool reloads most things by itself, so its spare would mostly take up memory.
  return (
    !isInNodeModules(realPath(path.resolve(entry))) &&
    ![...options, ...nodeFlags].some((word) => EAGER.test(word))
  )
}

/** The files and folders that Node has looked at, and will not look at again, by the time that a spare waits. */
function listRemembered({ nodeFlags, entry }: NodeProgram, packageFiles: string[]): string[] {
  const ownDirs = [process.cwd(), path.dirname(path.resolve(entry))].map((dir) => findManifestDir(dir) ?? dir)
  // A folder's times change when a file in it is added, or is replaced by a link.
  const packageDirs = new Set(packageFiles.flatMap((file) => ancestorsOf(path.dirname(file))))
  const inPackages = [...packageDirs].filter((dir) => isInNodeModules(path.dirname(dir)))
  const manifests = [...ownDirs, ...inPackages].map((dir) => path.join(dir, 'package.json'))
  return [...valuesOf(nodeFlags, /^--env-file/), ...inPackages, ...manifests.filter(stat)]
}

function describe(program: Program, remembered: string[]): string {
  return JSON.stringify([program, remembered.map((file) => stampOf(lstat(file)) + stampOf(stat(file)))])
}

function send({ child }: Launch, message: string[] | StartMessage): void {
  const channel = child.stdio[SPARE_FD] as Duplex
  channel.write(`${JSON.stringify(message)}\n`)
}

export function createSpare(launch: (program: Program) => Launch): Spare {
  let waiting: { launch: Launch; isCurrent(program: Program): boolean } | undefined
  let timer: NodeJS.Timeout | undefined

  function drop(): void {
    clearTimeout(timer)
    waiting?.launch.child.kill('SIGKILL')
    waiting = undefined
  }

  function start(...[program, rss, listLoaded]: Parameters<Spare['prepare']>): void {
    if (readFreeMemory() < RESERVE_BYTES + rss) return debug('no spare process: memory is short')
    const files = listLoaded()
    const remembered = listRemembered(program, files.filter(isInNodeModules))
    const description = describe(program, remembered)
    const own = launch(program)
    debug('spare process %d is starting', own.child.pid)
    waiting = { launch: own, isCurrent: (next) => describe(next, remembered) === description }
    own.child.stdio[SPARE_FD]?.on('error', () => {})
    own.child.on('exit', () => waiting?.launch === own && drop())
    if (own.child.pid) send(own, files)
    else drop()
  }

  setInterval(() => waiting && readFreeMemory() < RESERVE_BYTES && drop(), TIMES.memoryCheck).unref()

  return {
    drop,
    prepare(...args) {
      drop()
      if (allowsSpare(args[0])) timer = setTimeout(start, TIMES.loadingQuiet, ...args)
    },
    take(program, start) {
      if (!waiting?.isCurrent(program)) drop()
      const taken = waiting?.launch
      waiting = undefined
      if (taken) send(taken, start)
      return taken
    },
  }
}

/** Before libuv 1.52, macOS reports only its free pages. It keeps few of those, so a share of all memory counts there. */
function readFreeMemory(): number {
  return Math.max(process.availableMemory(), process.platform === 'darwin' ? os.totalmem() / 4 : 0)
}
