import type { Stats } from 'node:fs'
import { readBytes, stat } from './disk.ts'
import { TIMES } from './times.ts'

/** What a file held at one moment. */
export interface Snapshot {
  /** Size, inode and times. Empty if there was no file. */
  stamp: string
  /** A hash of the content, if it was read. */
  hash?: string
}

const HASH_LIMIT_BYTES = 32 * 2 ** 20

export function hash(content: string | Buffer): string {
  return process.getBuiltinModule('node:crypto').hash('sha1', content, 'base64url')
}

/** What a write leaves. Unlike `stampOf`, it stays when the file gets another mode or another name. */
export function stampOfContent(stats: Stats | undefined): string {
  return stats ? `${stats.size}:${stats.ino}:${stats.mtimeMs}` : ''
}

/** When the file last changed. Each new link to it, which pnpm makes for any project, moves its ctime. */
function changeTimeOf(stats: Stats): number {
  return stats.nlink > 1 && stats.isFile() ? stats.mtimeMs : stats.ctimeMs
}

export function stampOf(stats: Stats | undefined): string {
  return stats ? `${stampOfContent(stats)}:${changeTimeOf(stats)}` : ''
}

function hashFile(file: string, stats: Stats | undefined): string | undefined {
  const bytes = stats?.isFile() && stats.size <= HASH_LIMIT_BYTES && readBytes(file)
  return bytes ? hash(bytes) : undefined
}

/** For the moment of a load: it reads the file only if the stamp alone could miss the next write. */
export function takeQuickSnapshot(file: string): Snapshot {
  const stats = stat(file)
  const isYoung = stats !== undefined && Date.now() - stats.ctimeMs < TIMES.youngFile
  return { stamp: stampOf(stats), hash: isYoung ? hashFile(file, stats) : undefined }
}

export function takeSnapshot(file: string): Snapshot {
  const content = hashFile(file, stat(file))
  // The stamp comes last. If it equals an earlier one, the hash is also that of the earlier content.
  return { stamp: stampOf(stat(file)), hash: content }
}

export function isSameContent(a: Snapshot, b: Snapshot): boolean {
  return a.hash !== undefined && b.hash !== undefined ? a.hash === b.hash : a.stamp === b.stamp
}

/** For a file that has been written since it was read. It differs from any content. */
export const UNKNOWN: Snapshot = { stamp: 'unknown' }

/** Whether it is certain that the file has been written, or has gone, after that time. */
export function wasWrittenAfter(file: string, time: number): boolean {
  const stats = stat(file)
  return !stats || changeTimeOf(stats) > time
}

/** Whether that may be so. */
export function wasWrittenSince(file: string, time: number): boolean {
  return wasWrittenAfter(file, time - TIMES.clockSlack)
}
