// Does an importer hold on to what it got, or does it ask again on each use?
import { readText } from '../utils/disk.ts'
import { readSyntax } from '../utils/syntax.ts'
import type { Edge } from './graph.ts'

// `app ??= require(…)`, `app = app || await import(…)` and `if (!app) app = require(…)`, with the argument.
const LOAD_ONCE =
  /(?:(?:\?\?|\|\|)=|([\w$.]+)\s*=\s*\1\s*(?:\?\?|\|\|)|\bif\s*\(\s*!([^\s()]+)\s*\)\s*\{?\s*\2\s*=)[\s(]*(?:await\s+)?(?:require|import)\s*\(([^)\n]*)/g

/** How often the specifier stands in the importer's source. */
function countMentions({ importer, specifier }: Edge): number {
  const source = readText(importer.file) ?? ''
  return ['"', "'", '`'].reduce((sum, quote) => sum + source.split(quote + specifier + quote).length - 1, 0)
}

// The resolve hook is not told whether it serves an `import` statement or an `import()`.
function isStaticImport({ importer, kind, specifier }: Edge): boolean {
  return kind === 'import' && readSyntax(readText(importer.file) ?? '').imports.includes(specifier)
}

/** Whether the source asks only until it has an answer. A computed specifier may stand for any that it does not spell out. */
function loadsOnce(edge: Edge): boolean {
  return [...(readText(edge.importer.file) ?? '').matchAll(LOAD_ONCE)].some((match) => {
    const literal = /^\s*(['"`])([^'"`$]*)\1\s*(?:,|$)/.exec(match[3]!)?.[2]
    return literal === undefined ? countMentions(edge) === 0 : literal === edge.specifier
  })
}

/** Whether the importer has been seen to ask on each use. */
export function asksEachTime(edge: Edge): boolean {
  if (edge.cause) return asksEachTime(edge.cause)
  if (!edge.repeated || isStaticImport(edge)) return false
  // A second mention may be one at the top of the file, which keeps its result.
  const mayBeAtTop = edge.phase === 'load' || (edge.phase === 'start-up' && edge.kind === 'import')
  return !mayBeAtTop || countMentions(edge) <= 1
}

/**
 * Whether the importer has to run again to get new code. One that first asked after the server's start is
 * taken to ask on each request, unless its source says otherwise.
 */
export function holds(edge: Edge): boolean {
  if (edge.phase !== 'later') return !asksEachTime(edge)
  return isStaticImport(edge) || (!edge.repeated && loadsOnce(edge))
}
