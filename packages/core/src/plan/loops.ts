// A server that has a child process or native code rewrite a file at each start would restart for ever.
import { stat } from '../utils/disk.ts'
import { isScript } from '../utils/paths.ts'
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
