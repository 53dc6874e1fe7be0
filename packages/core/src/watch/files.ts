import path from 'node:path'
import { readBytes, readDir, stampOf, stat } from '../utils/disk.ts'
import { lazyRequire } from '../utils/lazy-require.ts'

export const FILE_LIMIT = 100_000

const NOISE = /(?:^|[\\/])(?:node_modules|\.git)(?:[\\/]|$)|(?:\.map|\.d\.[cm]?ts|\.tsbuildinfo|\.sw[px]|~)$/
const CODE = /\.(?:[cm]?[jt]sx?|json|css|vue|svelte|wasm|node)$/
const SMALL_FILE_BYTES = 65_536

/** Whether a path under `dir` is one that no module is loaded from. */
export function isNoise(file: string, dir: string): boolean {
  return NOISE.test(file.slice(dir.length))
}

/** The files under `root`, links not followed. Undefined if there are too many to watch. */
export function listFiles(root: string, isIgnored: (file: string) => boolean): string[] | undefined {
  if (stat(root)?.isFile()) return [root]
  const files: string[] = []
  const dirs = [root]
  for (const dir of dirs) {
    for (const entry of readDir(dir)) {
      const file = dir.endsWith(path.sep) ? dir + entry.name : dir + path.sep + entry.name
      if (isIgnored(file)) continue
      if (entry.isDirectory()) dirs.push(file)
      else if (files.push(file) > FILE_LIMIT) return undefined
    }
  }
  return files
}

export function hash(content: string | Buffer): string {
  return lazyRequire('node:crypto').hash('sha256', content, 'base64url')
}

/** Equal for equal content. Large assets and anything that is no plain file go by their stamp. */
export function fingerprintOf(file: string): string {
  const stats = stat(file)
  const bytes = stats?.isFile() && (stats.size < SMALL_FILE_BYTES || CODE.test(file)) && readBytes(file)
  return bytes ? hash(bytes) : stampOf(stats)
}

/** Differs after any write under the folders. */
export function stampTrees(dirs: string[]): string {
  const files = dirs.flatMap((dir) => listFiles(dir, (file) => isNoise(file, dir)) ?? [])
  return hash(files.map((file) => file + stampOf(stat(file))).join())
}
