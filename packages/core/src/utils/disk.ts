// Other programs write to the disk while we read it, so whatever cannot be read counts as absent.
import fs from 'node:fs'
import path from 'node:path'
import { shared } from './shared.ts'

export function attempt<T>(read: () => T): T | undefined {
  try {
    return read()
  } catch {
    return undefined
  }
}

/** While this is set, calls of `fs` are not the program's: they are our own, or a part of another call. */
export const getInternalCalls: () => { isActive: boolean } = shared('internal calls', () => ({
  isActive: false,
}))

/** Runs calls of `fs` that the recorder must not see. */
export function unrecorded<T>(call: () => T): T | undefined {
  const calls = getInternalCalls()
  const { isActive } = calls
  calls.isActive = true
  const result = attempt(call)
  calls.isActive = isActive
  return result
}

const NO_THROW = { throwIfNoEntry: false } as const

export function stat(file: string): fs.Stats | undefined {
  return unrecorded(() => fs.statSync(file, NO_THROW))
}

/** `stat` that does not follow a link. */
export function lstat(file: string): fs.Stats | undefined {
  return unrecorded(() => fs.lstatSync(file, NO_THROW))
}

export function readDir(dir: string): fs.Dirent[] {
  return unrecorded(() => fs.readdirSync(dir, { withFileTypes: true })) ?? []
}

export function readBytes(file: string): Buffer | undefined {
  return unrecorded(() => fs.readFileSync(file))
}

export function readText(file: string): string | undefined {
  const bytes = readBytes(file)
  return bytes && decode(bytes)
}

/** Whether the start of the file has a byte that text has not. */
export function isBinary(file: string): boolean {
  const start = Buffer.alloc(1024)
  const descriptor = stat(file)?.isFile() && unrecorded(() => fs.openSync(file, 'r'))
  if (!descriptor) return false
  const length = unrecorded(() => fs.readSync(descriptor, start))
  unrecorded(() => fs.closeSync(descriptor))
  return start.subarray(0, length ?? 0).includes(0)
}

/** UTF-8 text without its byte-order mark. */
export function decode(content: string | Uint8Array): string {
  const text = typeof content === 'string' ? content : Buffer.from(content).toString()
  // The mark is given as a number, since one such character in a bundle makes Node slower to parse all of it.
  return text.charCodeAt(0) === 0xfeff ? text.slice(1) : text
}

// The native one is faster, but outside Linux it also corrects case and drives, which Node's loader does not.
const resolveLinks = process.platform === 'linux' ? fs.realpathSync.native : fs.realpathSync

/** The real path, as far as it exists. */
export function realPath(file: string): string {
  for (let dir = file; ; dir = path.dirname(dir)) {
    // An error for a missing file costs much more than this look.
    const real = stat(dir) && unrecorded(() => resolveLinks(dir))
    if (real) return dir === file ? real : path.join(real, file.slice(dir.length))
    if (dir === path.dirname(dir)) return file
  }
}

/** Whether two paths that differ in case name one file, as they do on a disk that ignores case. */
export function isSameFile(a: string, b: string): boolean {
  const [first, second] = [a, b].map((file) => unrecorded(() => fs.statSync(file, { bigint: true })))
  return first?.ino === second?.ino && first?.dev === second?.dev
}
