// Does an importer hold on to what it got, or does it ask again on each use?
import { getServing } from '../node/serving.ts'
import { readText } from '../utils/disk.ts'
import { escapeRegExp } from '../utils/paths.ts'
import { readSyntax } from '../utils/syntax.ts'
import type { Edge } from './graph.ts'

// `app ??= require(…)`, `app = app || await import(…)` and `if (!app) app = require(…)`, with the argument.
const LOAD_ONCE =
  /(?:(?:\?\?|\|\|)=|([\w$.]+)\s*=\s*\1\s*(?:\?\?|\|\|)|\bif\s*\(\s*!([^\s()]+)\s*\)\s*\{?\s*\2\s*=)[\s(]*(?:await\s+)?(?:require|import)\s*\(([^)\n]*)/g

/** The source before and after each place where the specifier stands in the importer. */
function listMentions({ importer, specifier }: Edge): [before: string, after: string][] {
  const source = readText(importer.file) ?? ''
  return [...source.matchAll(new RegExp(`(['"\`])${escapeRegExp(specifier)}\\1`, 'g'))].map((match) => [
    source.slice(Math.max(0, match.index - 200), match.index),
    source.slice(match.index + match[0].length),
  ])
}

/** Whether the mention is a statement of its own, as a warm-up is, and so keeps nothing. */
function isBare([before, after]: [string, string]): boolean {
  const lead = /^([^]*?)(?:(?:await|void)\s+)*(?:(?:require|import)\s*\(|import)\s*$/.exec(before)?.[1]
  if (lead === undefined) return false
  const previous = lead.replace(/(?:^|\s)\/\/.*|\/\*[^]*?\*\//g, '').trimEnd()
  const startsStatement = !/(?:[=(,:[?&|>+]|\b(?:return|default|yield))$/.test(previous)
  return (
    startsStatement && /^\s*\)?(?:\.(?:catch|then)\(|[ \t]*(?:[;}]|\/[/*]|$|\r?\n(?!\s*[.([?])))/.test(after)
  )
}

// The resolve hook is not told whether it serves an `import` statement or an `import()`.
export function isStaticImport({ importer, kind, specifier }: Edge): boolean {
  return kind === 'import' && readSyntax(readText(importer.file) ?? '').imports.includes(specifier)
}

/** Whether the importer is written to ask only once. A computed specifier counts, unless the source spells this one out elsewhere. */
function loadsOnce(edge: Edge): boolean {
  return [...(readText(edge.importer.file) ?? '').matchAll(LOAD_ONCE)].some((match) => {
    const literal = /^\s*(['"`])([^'"`$]*)\1\s*(?:,|$)/.exec(match[3]!)?.[2]
    return literal === undefined ? listMentions(edge).length === 0 : literal === edge.specifier
  })
}

/**
 * Whether the importer has been seen to ask on each use.
 * @param isInApp A tool may well load something twice as it starts, so there only requests count.
 */
export function asksEachTime(edge: Edge, isInApp: boolean): boolean {
  if (edge.cause) return asksEachTime(edge.cause, isInApp)
  if (!edge.repeated || (edge.repeated === 'in time' && !isInApp)) return false
  const isStatic = isStaticImport(edge)
  const mayBeAtTop = edge.phase === 'load' || (edge.phase === 'start-up' && edge.kind === 'import')
  if (!isStatic && !mayBeAtTop) return true
  // Beside the mention that asks on each use, another may be at the top of the file, and keep its result.
  const mentions = listMentions(edge)
  return mentions.filter((mention) => !isBare(mention)).length <= 1 && (!isStatic || mentions.some(isBare))
}

/** It has asked in the newest request, and there has been no other since. The next one will show whether it asks again. */
export function isUnproven(edge: Edge): boolean {
  const isInNewest = edge.phase === 'later' && edge.request > 0 && edge.request >= getServing().answered
  return isInNewest && !edge.repeated && !isStaticImport(edge) && !loadsOnce(edge)
}

/** Whether the importer has to run again to get new code. */
export function holds(edge: Edge, isInApp: boolean): boolean {
  return !asksEachTime(edge, isInApp) && !isUnproven(edge)
}
