// The command keeps one process ready, with the packages of the last start loaded.
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import type { Duplex } from 'node:stream'
import { splitNodeOptions, valuesOf } from '../../node/flags.ts'
import { findManifestDir } from '../../packages/manifest.ts'
import { readText, realPath, stat } from '../../utils/disk.ts'
import { debug } from '../../utils/log.ts'
import { isInNodeModules } from '../../utils/paths.ts'
import { stampOf } from '../../utils/snapshot.ts'
import { TIMES } from '../../utils/times.ts'
import type { NodeProgram, Program } from '../program.ts'
import { SPARE_FD, type Start, type Turn } from '../protocol.ts'
import { planEarly } from './early.ts'
import type { Launch } from './run.ts'

export interface Spare {
  /** @param wasLoaded Whether the server has loaded a file. */
  prepare(program: NodeProgram, ready: Start & { rss: number }, wasLoaded: (file: string) => boolean): void
  /** Makes it the server, if there is one that is still good. */
  take(program: Program, turn: Turn): Launch | undefined
  drop(): void
  /** Whether this process has ended since a fresh start would have differed. */
  hasGivenUp(launch: Launch): boolean
}

const RESERVE_BYTES = 512 * 2 ** 20
/** A start may differ from the one before by an edit. If it does so this often in a row, it always will. */
const STRIKES = 3
// With these flags, Node would open a port, write a file or run someone's code before the spare can wait.
const EAGER = /^--(?:inspect|[\w-]*config-file|(?:cpu-|heap-)?prof|trace-event|(?:experimental-)?permission)/

function allowsSpare({ nodeFlags, entry, env }: NodeProgram): boolean {
  const options = splitNodeOptions(env.NODE_OPTIONS ?? '')
  if (process.platform === 'win32' || options.some((word) => /^(?:-r|--require)\b/.test(word))) return false
  // A tool's command loads the project by its own rules.
  return (
    !isInNodeModules(realPath(path.resolve(entry))) &&
    ![...options, ...nodeFlags].some((word) => EAGER.test(word))
  )
}

/** What Node itself has read by the time that a spare waits. */
function describe(program: Program): string {
  const { nodeFlags = [], entry = '.' } = program
  const dirs = [process.cwd(), path.dirname(path.resolve(entry))]
  const manifests = dirs.map((dir) => path.join(findManifestDir(dir) ?? dir, 'package.json'))
  return JSON.stringify([
    program,
    [...valuesOf(nodeFlags, /^--env-file/), ...manifests].map((file) => stampOf(stat(file))),
  ])
}

export function createSpare(earlyFile: string, launch: (program: Program) => Launch): Spare {
  const strikes = new Map<string, number>()
  const givenUp = new WeakSet<object>()
  const isStruck = (file: string): boolean => strikes.get(file)! >= STRIKES
  let waiting: { launch: Launch; isCurrent(program: Program): boolean } | undefined
  let taken: Launch | undefined
  let timer: NodeJS.Timeout | undefined

  const channelOf = ({ child }: Launch): Duplex => child.stdio[SPARE_FD] as Duplex

  function drop(): void {
    clearTimeout(timer)
    waiting?.launch.child.kill('SIGKILL')
    if (waiting) fs.rmSync(waiting.launch.journal, { force: true })
    waiting = undefined
  }

  function start(...args: Parameters<Spare['prepare']>): void {
    const [program, ready, wasLoaded] = args
    if (readFreeMemory() < RESERVE_BYTES + ready.rss) return debug('no spare process: memory is short')
    const description = describe(program)
    const { early, isCurrent } = planEarly(program, ready, wasLoaded, isStruck)
    fs.writeFileSync(earlyFile, JSON.stringify(early), { mode: 0o600 })
    const own = launch(program)
    waiting = { launch: own, isCurrent: (next) => describe(next) === description && isCurrent() }
    channelOf(own).on('error', () => {})
    own.child.on('exit', () => {
      const last = readText(own.journal)
        ?.split('\n')
        .findLast((line) => line.includes('"type":"give-up"'))
      const wasWaiting = waiting?.launch === own
      if (wasWaiting) drop()
      if (!last) return
      const { cause } = JSON.parse(last) as { cause: string }
      debug('the spare process has given up on %s', cause)
      givenUp.add(own.child)
      strikes.set(cause, own === taken ? (strikes.get(cause) ?? 0) + 1 : STRIKES)
      if (wasWaiting) start(...args)
    })
  }

  setInterval(() => waiting && readFreeMemory() < RESERVE_BYTES && drop(), TIMES.memoryCheck).unref()

  return {
    drop,
    hasGivenUp: (own) => givenUp.has(own.child),
    prepare(...args) {
      drop()
      if (taken && !givenUp.has(taken.child))
        for (const cause of strikes.keys()) if (!isStruck(cause)) strikes.delete(cause)
      if (allowsSpare(args[0])) timer = setTimeout(start, TIMES.loadingQuiet, ...args)
    },
    take(program, turn) {
      if (!waiting?.isCurrent(program)) drop()
      taken = waiting?.launch
      waiting = undefined
      if (taken) channelOf(taken).write(`${JSON.stringify(turn)}\n`)
      return taken
    },
  }
}

/** Before libuv 1.52, macOS reports only its free pages. It keeps few of those, so a share of all memory counts there. */
function readFreeMemory(): number {
  return Math.max(process.availableMemory(), process.platform === 'darwin' ? os.totalmem() / 4 : 0)
}
