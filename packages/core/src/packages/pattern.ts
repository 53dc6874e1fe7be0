import path, { type PlatformPath } from 'node:path'
import type { Location } from './locate.ts'
import { escapeRegExp, toForwardSlashes } from '../utils/paths.ts'

type Link = Pick<Location, 'link' | 'path'>

/** Tests a file as it is, with forward slashes, and as seen through each link to its package. */
export function createPatternTest(
  source: RegExp,
  locations: Link[],
  platform: PlatformPath = path,
): (file: string) => boolean {
  // With `g` or `y`, a RegExp remembers where its last match ended.
  const pattern = new RegExp(source.source, source.flags.replace(/[gy]/g, ''))
  const test = (file: string): boolean =>
    pattern.test(file) || (platform.sep !== '/' && pattern.test(toForwardSlashes(file, platform)))

  const fold = (dir: string): string => (platform.sep === '/' ? dir : dir.toLowerCase())
  const linksTo = new Map<string, Set<string>>()
  for (const { link, path: real } of locations) {
    if (link !== real) linksTo.set(fold(real), (linksTo.get(fold(real)) ?? new Set()).add(link))
  }
  if (linksTo.size === 0) return test

  // One RegExp for all folders, longest first, keeps the cost per file flat in a large workspace.
  const dirs = [...linksTo.keys()].sort((a, b) => b.length - a.length).map(escapeRegExp)
  const linkedDir = new RegExp(`^(?:${dirs.join('|')})(?=[\\\\/])`, platform.sep === '/' ? '' : 'i')
  return (file) => {
    if (test(file)) return true
    const dir = linkedDir.exec(file)?.[0]
    if (dir === undefined) return false
    for (const link of linksTo.get(fold(dir))!) if (test(link + file.slice(dir.length))) return true
    return false
  }
}
