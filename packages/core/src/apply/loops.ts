// A server that rewrites a file each time that it starts would restart for ever.
import { stat } from '../utils/disk.ts'
import { TIMES } from '../utils/times.ts'

export const LOOP_RESTARTS = 8

/**
 * Whether the file has changed right after the start. Its own time tells, since a busy server hears of that late.
 * The two times are those of `performance.now()`.
 */
export function isRightAfterStart(file: string, startedAt: number, heardAt: number): boolean {
  const changedAt = (stat(file)?.ctimeMs ?? 0) - performance.timeOrigin
  // A file that has gone has no time, and one that came with its folder or through a link has an old one.
  return (changedAt > 0 ? Math.min(changedAt, heardAt) : heardAt) - startedAt < TIMES.loopWindow
}
