// Reads of a disk that other programs are writing to: whatever cannot be read counts as absent.
import fs from 'node:fs'
import path from 'node:path'

function attempt<T>(read: () => T): T | undefined {
  try {
    return read()
  } catch {
    return undefined
  }
}

export function stat(file: string): fs.Stats | undefined {
  return attempt(() => fs.statSync(file, { throwIfNoEntry: false }))
}

export function readDir(dir: string): fs.Dirent[] {
  return attempt(() => fs.readdirSync(dir, { withFileTypes: true })) ?? []
}

export function readBytes(file: string): Buffer | undefined {
  return attempt(() => fs.readFileSync(file))
}

export function readText(file: string): string | undefined {
  const bytes = readBytes(file)
  return bytes && decode(bytes)
}

/** UTF-8 text without its byte-order mark. */
export function decode(content: string | Uint8Array): string {
  const text = typeof content === 'string' ? content : Buffer.from(content).toString()
  return text.startsWith('\uFEFF') ? text.slice(1) : text
}

// The native one is faster, but elsewhere it corrects case and drives, as Node's loader does not.
const resolveLinks = process.platform === 'linux' ? fs.realpathSync.native : fs.realpathSync

/** The real path, as far as it exists. */
export function realPath(file: string): string {
  const parent = path.dirname(file)
  return (
    attempt(() => resolveLinks(file)) ??
    (parent === file ? file : path.join(realPath(parent), path.basename(file)))
  )
}

/** Differs after a write to the file. Empty if there is no file. */
export function stampOf(stats: fs.Stats | undefined): string {
  return stats ? `${stats.size}:${stats.mtimeMs}:${stats.ctimeMs}` : ''
}

/** Tells a folder from one that took its place. Empty if there is none. */
export function identityOf(dir: string): string {
  const stats = stat(dir)
  return stats ? `${stats.dev}:${stats.ino}:${stats.birthtimeMs}` : ''
}
