// A module that will not run again has imported a changed one. Does it keep what it got, or does it ask again?
import type { Edge } from '../graph/graph.ts'
import { asksEachTime, holds } from '../graph/holding.ts'
import { traitsOf } from '../project/place.ts'
import { type Host, roleOf } from '../project/host.ts'
import { isInNodeModules } from '../utils/paths.ts'
import type { Holder } from './verdict.ts'

/** @param holder The one that keeps the importer from running again. */
export function keepsOldCode(edge: Edge, { kind, chain }: Holder, hosts: Host[]): boolean {
  // A bundle's runtime asks for an external once.
  if (roleOf(edge.importer.file, hosts) === 'output') return true

  const { importer, imported } = edge.cause ?? edge
  const [from, to] = [roleOf(importer.file, hosts), roleOf(imported.file, hosts)]
  // A runner asks again whenever it runs a module, and a bundler asks for a loader in each build.
  if (from === 'runner' || (to === 'loader' && isInNodeModules(importer.file))) return false
  // Of all that the host loads, it comes back only for its own output.
  if (from === 'host') return to !== 'output'

  const isInApp = kind.startsWith('global') || (kind === 'entry-point' && !isInNodeModules(chain[0]!.file))
  const isLibrary = traitsOf(importer.file, hosts).isThirdParty
  // A tool that asks twice may still keep both results, as Babel does.
  if (isLibrary && !isInApp) return to !== 'output'
  // An autoloader hands its result to the module that is loading, and that one has an edge of its own.
  const handsOn = [...imported.importers].some(({ cause }) => cause === edge)
  if (handsOn && edge.phase === 'later') return false
  // For everyone else, it depends on whether they have been seen to ask in each request.
  return isLibrary && !edge.cause ? !asksEachTime(edge, true) : holds(edge, isInApp)
}
