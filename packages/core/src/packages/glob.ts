import path from 'node:path'
import { lazyRequire } from '../utils/lazy-require.ts'
import { escapeRegExp, toForwardSlashes } from '../utils/paths.ts'
import { locate, type Location } from './locate.ts'

/** Brackets and parentheses alone make no glob, since routes have names such as `(shop)/[id]`. */
export function isGlob(target: string): boolean {
  return /\*|\{.*,.*\}/.test(target)
}

/**
 * Turns a glob into a RegExp for full paths. It matches what lies in a matching folder too.
 * @returns With it, the folder or package before the first wildcard.
 */
export function parseGlob(glob: string, root: string): { base: Location; pattern: RegExp } {
  const parts = toForwardSlashes(glob).replace(/\/$/, '').split('/')
  // As in .gitignore, a name with no folder matches at any depth.
  if (parts.length === 1) parts.unshift('**')
  const wildcard = parts.findIndex((part) => /[*{]/.test(part))
  const base = locate(parts.slice(0, wildcard).join('/') || (path.isAbsolute(glob) ? '/' : '.'), root)
  const rest = parts.slice(wildcard).join('/').replace(/[()]/g, '\\$&')
  const sources = [base.link, base.path]
    .map((dir) => escapeRegExp(toForwardSlashes(dir).replace(/\/$/, '')))
    .flatMap((dir) => [`${dir}/${rest}`, `${dir}/${rest}/**`])
    .map((full) => lazyRequire('picomatch').makeRe(full, { dot: true, windows: false }).source)
  return { base, pattern: new RegExp(sources.join('|')) }
}
