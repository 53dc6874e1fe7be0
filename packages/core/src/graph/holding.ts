// Does an importer hold on to what it got, or does it ask again on each use?
import { getServing } from '../node/serving.ts'
import { readText } from '../utils/disk.ts'
import { readSyntax } from '../utils/syntax.ts'
import type { Edge } from './graph.ts'

// The resolve hook is not told whether it serves an `import` statement or an `import()`.
export function isStaticImport({ importer, kind, specifier }: Edge): boolean {
  return kind === 'import' && readSyntax(readText(importer.file) ?? '').imports.includes(specifier)
}

/**
 * Whether the ask that was made from the top level is the very one that repeats. Node 20 does not show where an
 * `import()` is called from, so there it has to be the importer's only one for this module.
 */
function isLoop({ importer, kind, specifier, repeated, isSameCall }: Edge): boolean {
  if (repeated !== 'in time' || !isSameCall) return false
  const calls = kind === 'import' ? readSyntax(readText(importer.file) ?? '').dynamicImports : []
  return calls.filter((other) => other === specifier).length <= 1
}

/**
 * Whether the importer has been seen to ask on each use, and has no copy from its top level beside that.
 * @param isInApp A tool may well load something twice as it starts, so there only requests count.
 */
export function asksEachTime(edge: Edge, isInApp: boolean): boolean {
  const ask = edge.cause ?? edge
  if (!ask.repeated || (ask.repeated === 'in time' && !isInApp) || isStaticImport(ask)) return false
  // The top level of an ES module can wait, so any `import()` during the start may be its own.
  const isFromTopLevel = edge.phase === 'load' || (edge.phase === 'start-up' && edge.kind === 'import')
  return !isFromTopLevel || isLoop(ask)
}

/** It has asked in the newest request, and there has been no other since. The next one will show whether it asks again. */
export function isUnproven(edge: Edge): boolean {
  const isInNewest = edge.phase === 'later' && (edge.lastRequest?.id ?? -1) >= getServing().answered
  return isInNewest && !edge.repeated && !isStaticImport(edge)
}

/** Whether the importer has to run again to get new code. */
export function holds(edge: Edge, isInApp: boolean): boolean {
  return !asksEachTime(edge, isInApp) && !isUnproven(edge)
}
