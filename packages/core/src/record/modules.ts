// Writes what Node loads to the journals. The graph is left out there, since only a session in this thread needs it.
import { isBuiltin } from 'node:module'
import path from 'node:path'
import { isInNodeModules, isPathSpecifier } from '../utils/paths.ts'
import { takeQuickSnapshot } from '../utils/snapshot.ts'
import { getEarlySnapshots, isFollowing } from './graph.ts'
import { hasJournals, type ModuleNote, sendToJournals } from './notes.ts'

/** A package's own files move only in an upgrade, which changes those that are loaded too. */
function isFixed({ request, file }: Omit<ModuleNote, 'type'>): boolean {
  if (!request || !file || !isPathSpecifier(request.specifier)) return false
  return isInNodeModules(request.dir) || path.resolve(request.dir, request.specifier) === file
}

export function recordModule(given: Omit<ModuleNote, 'type'>): void {
  if (!hasJournals() || (given.request && isBuiltin(given.request.specifier))) return
  const { file, from, isLoad } = given
  const isPackage = isInNodeModules(file ?? from ?? '')
  const request = isFixed(given) ? undefined : given.request
  if (isPackage && !isLoad && !request && !given.isUnscanned) return
  const snapshot = file && isLoad && !isPackage ? takeQuickSnapshot(file) : undefined
  if (snapshot && !isFollowing()) getEarlySnapshots().set(file!, snapshot)
  sendToJournals({ type: 'module', ...given, request, snapshot }, isPackage)
}
