// What a file's text names, for code that no hook has seen run. It errs on the side of too much.
import path from 'node:path'
import { tryResolve } from '../resolve/resolver.ts'
import { readText } from '../utils/disk.ts'
import { isScript } from '../utils/paths.ts'

const NAMED = /\b(from|import|require)\s*\(?\s*['"]([^'"\n]+)['"]/g

/** The files that a script imports or requires by a literal specifier, in any place. */
export function listNamed(file: string): string[] {
  const text = isScript(file) ? (readText(file) ?? '') : ''
  return [...text.matchAll(NAMED)].flatMap(
    ([, word, specifier]) =>
      tryResolve({
        specifier: specifier!,
        dir: path.dirname(file),
        kind: word === 'require' ? 'require' : 'import',
      }) ?? [],
  )
}
