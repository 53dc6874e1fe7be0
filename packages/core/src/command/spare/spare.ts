// The command keeps one process ready, with the packages of the last start loaded.
import type { ChildProcess } from 'node:child_process'
import fs from 'node:fs'
import type { Duplex } from 'node:stream'
import { getOrCreate } from '../../utils/collections.ts'
import { stat } from '../../utils/disk.ts'
import { debug } from '../../utils/log.ts'
import { stampOf } from '../../utils/snapshot.ts'
import { SPARE_FD, type Step, type Turn } from '../protocol.ts'

export interface Spare {
  /** @param rss The server's memory, which a spare will about need too. */
  prepare(plan: Step[], rss: number): void
  /** Makes it the server, if there is one that is still good. */
  take(turn: Turn): ChildProcess | undefined
  drop(): void
  /** Whether this process has ended since a fresh start would have differed. */
  hasGivenUp(child: ChildProcess): boolean
}

export interface SpareSetting {
  planFile: string
  /** What Node has read by the time that a spare waits. */
  inputs: string[]
  spawn(): ChildProcess
}

const RESERVE_BYTES = 512 * 2 ** 20
const MEMORY_CHECK_MS = 2000
// The new server has its first requests to answer.
const START_AFTER_MS = 100
/** A start may differ from the one before by an edit. If it does so this often in a row, it always will. */
const STRIKES = 3

export function createSpare({ planFile, inputs, spawn }: SpareSetting): Spare {
  const strikes = new Map<string, number>()
  const givenUp = new WeakSet<ChildProcess>()
  let waiting: { child: ChildProcess; stamps: string } | undefined
  let taken: ChildProcess | undefined
  let timer: NodeJS.Timeout | undefined

  const readStamps = (): string => inputs.map((file) => stampOf(stat(file))).join()
  const channelOf = (child: ChildProcess): Duplex => child.stdio[SPARE_FD] as Duplex

  function drop(): void {
    clearTimeout(timer)
    waiting?.child.kill('SIGKILL')
    waiting = undefined
  }

  /** What comes after a skipped package must not load without the globals that it makes. */
  function revise(plan: Step[]): Step[] {
    const steps = plan.map((step) => ({
      ...step,
      isSkipped: step.isSkipped || strikes.get(step.file)! >= STRIKES,
    }))
    const end = steps.findIndex((step) => step.isSkipped && step.changesGlobals)
    return end === -1 ? steps : steps.slice(0, end)
  }

  function start(plan: Step[], rss: number): void {
    if (process.availableMemory() < RESERVE_BYTES + rss) return debug('no spare process: memory is short')
    const stamps = readStamps()
    fs.writeFileSync(planFile, JSON.stringify(revise(plan)), { mode: 0o600 })
    const child = spawn()
    waiting = { child, stamps }
    child.on('error', () => {})
    child.on('exit', () => waiting?.child === child && (waiting = undefined))
    channelOf(child)
      .on('error', () => {})
      .on('data', (chunk: Buffer) => {
        const file = String(chunk)
        debug('the spare process has given up on %s', file)
        givenUp.add(child)
        strikes.set(file, child === taken ? getOrCreate(strikes, file, () => 0) + 1 : STRIKES)
        if (child !== taken && (!waiting || waiting.child === child)) start(plan, rss)
      })
  }

  setInterval(() => waiting && process.availableMemory() < RESERVE_BYTES && drop(), MEMORY_CHECK_MS).unref()

  return {
    drop,
    hasGivenUp: (child) => givenUp.has(child),
    prepare(plan, rss) {
      drop()
      if (taken && !givenUp.has(taken))
        for (const [file, count] of strikes) if (count < STRIKES) strikes.delete(file)
      timer = setTimeout(start, START_AFTER_MS, plan, rss)
    },
    take(turn) {
      if (waiting?.stamps !== readStamps() || givenUp.has(waiting.child)) drop()
      taken = waiting?.child
      waiting = undefined
      if (taken) channelOf(taken).write(`${JSON.stringify(turn)}\n`)
      return taken
    },
  }
}
