// A server that rewrites a file each time that it starts would restart for ever.
import fs from 'node:fs'
import path from 'node:path'
import { getSupervision } from '../project/supervisor.ts'
import { attempt, readText, stat } from '../utils/disk.ts'
import { hash } from '../utils/snapshot.ts'
import { TIMES } from '../utils/times.ts'

export const LOOP_RESTARTS = 8

/** The count has to outlast this process, so it is kept in a file that is named after the parent process. */
function fileFor(root: string): string {
  return path.join(
    process.getBuiltinModule('node:os').tmpdir(),
    `require-cache-${getSupervision().supervisor?.id ?? process.ppid}-${hash(root)}`,
  )
}

/**
 * Whether the file has changed right after the start. Its own time tells, since a busy server hears of that late.
 * The two times are those of `performance.now()`.
 */
export function isRightAfterStart(file: string, startedAt: number, heardAt: number): boolean {
  const changedAt = (stat(file)?.ctimeMs ?? 0) - performance.timeOrigin
  // A file that has gone has no time, and one that came with its folder or through a link has an old one.
  return (changedAt > 0 ? Math.min(changedAt, heardAt) : heardAt) - startedAt < TIMES.loopWindow
}

/** How many restarts in a row have come right after a start. */
export function readStreak(root: string): number {
  const isRecent = Date.now() - (stat(fileFor(root))?.mtimeMs ?? 0) < 2 * TIMES.restartLimit
  return (isRecent && Number(readText(fileFor(root)))) || 0
}

export function writeStreak(root: string, count: number): void {
  attempt(() => {
    fs.rmSync(fileFor(root), { force: true })
    if (count > 0) fs.writeFileSync(fileFor(root), String(count), { flag: 'wx' })
  })
}
