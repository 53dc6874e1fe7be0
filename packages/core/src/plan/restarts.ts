// Whether a restart that is due can go ahead. It must neither fail on half of a package, nor be a part of a loop:
// a server that has a child process or native code rewrite a file at each start would restart for ever.
import path from 'node:path'
import { entriesOf } from '../packages/manifest.ts'
import type { Memory } from '../project/memory.ts'
import { stat } from '../utils/disk.ts'
import { installedPackageOf, isScript } from '../utils/paths.ts'
import { TIMES } from '../utils/times.ts'

/** The times are those of `Date.now()`. */
export interface Timeline {
  startedAt: number
  /** When we have heard of the change. */
  heardAt: number
  /** When the program has started its child processes. */
  spawns: number[]
}

/**
 * After how many such restarts in a row to suspect a loop. People and their tools save right after a start too, so it
 * goes by what else points to the program. Nothing if the change cannot be a part of a loop.
 */
export function findLoopLimit(file: string, { startedAt, heardAt, spawns }: Timeline): number | undefined {
  // The file's own time tells best, since a busy server hears of a change late. But a file that has gone has none,
  // and one that came with its folder or through a link has an old one.
  const writtenAt = stat(file)?.ctimeMs ?? 0
  const changedAt = writtenAt > performance.timeOrigin ? Math.min(writtenAt, heardAt) : heardAt
  if (changedAt - startedAt >= TIMES.loopWindow) return undefined

  if (isScript(file)) return spawns.length > 0 ? 8 : undefined
  const isAfterSpawn = (at: number): boolean =>
    changedAt > at - TIMES.clockSlack && changedAt < at + TIMES.afterSpawn
  return spawns.some(isAfterSpawn) ? 3 : 8
}

/** An upgrade may drop a file for good. But a package without its entries is being installed or built. */
function isInMissingPackage(file: string): boolean {
  const dir = installedPackageOf(file)
  if (!dir || stat(file)) return false
  return !stat(path.join(dir, 'package.json')) || !entriesOf(dir).some(stat)
}

export interface History extends Timeline {
  streak: Memory['streak']
  /** When a loop was first suspected in this run. */
  suspectedAt?: number
}

/** `wait` gives a person the time to save again, which a loop would not do. */
export type RestartPlan =
  | { action: 'restart' | 'wait' | 'loop'; streak: NonNullable<Memory['streak']> }
  | { action: 'missing'; file: string }

/** @param changed The first of them is the one that the log will name. */
export function planRestart(changed: string[], history: History): RestartPlan {
  const missing = changed.find(isInMissingPackage)
  if (missing) return { action: 'missing', file: missing }

  const { heardAt, suspectedAt = Infinity } = history
  const dir = path.dirname(changed[0]!)
  // An editor that saves by itself saves again with no restart in between. A server in a loop does not.
  const limit = heardAt > suspectedAt ? undefined : findLoopLimit(changed[0]!, history)
  const before = history.streak?.dir === dir ? history.streak.count : 0
  const streak = { dir, count: limit ? before + 1 : 0 }
  if (!limit || streak.count < limit || suspectedAt < Infinity) return { action: 'restart', streak }
  return { action: streak.count > limit ? 'loop' : 'wait', streak }
}
