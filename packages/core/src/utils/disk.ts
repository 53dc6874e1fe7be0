// Other programs write to the disk while we read it, so whatever cannot be read counts as absent.
import fs from 'node:fs'
import path from 'node:path'

export function attempt<T>(read: () => T): T | undefined {
  try {
    return read()
  } catch {
    return undefined
  }
}

const NO_THROW = { throwIfNoEntry: false } as const

export function stat(file: string): fs.Stats | undefined {
  return attempt(() => fs.statSync(file, NO_THROW))
}

/** `stat` that does not follow a link. */
export function lstat(file: string): fs.Stats | undefined {
  return attempt(() => fs.lstatSync(file, NO_THROW))
}

export function readDir(dir: string): fs.Dirent[] {
  return attempt(() => fs.readdirSync(dir, { withFileTypes: true })) ?? []
}

/** It reads through a descriptor, so that our own reads are not recorded as those of a loading module. */
export function readBytes(file: string): Buffer | undefined {
  return attempt(() => {
    const descriptor = fs.openSync(file, 'r')
    try {
      return fs.readFileSync(descriptor)
    } finally {
      fs.closeSync(descriptor)
    }
  })
}

export function readText(file: string): string | undefined {
  const bytes = readBytes(file)
  return bytes && decode(bytes)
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
  const parent = path.dirname(file)
  // An error for a missing file costs much more than this look.
  const real = stat(file) && attempt(() => resolveLinks(file))
  return real ?? (parent === file ? file : path.join(realPath(parent), path.basename(file)))
}

/** Whether two paths that differ in case name one file, as they do on a disk that ignores case. */
export function isSameFile(a: string, b: string): boolean {
  const [first, second] = [a, b].map((file) => attempt(() => fs.statSync(file, { bigint: true })))
  return first?.ino === second?.ino && first?.dev === second?.dev
}
