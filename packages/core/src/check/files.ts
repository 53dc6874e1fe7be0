// The text of a module, and each file that a module or a bundler has read.
import { findNode, isLoaded } from '../graph/graph.ts'
import { isLocal, mayBeEdited } from '../project/host.ts'
import { lstat, stat } from '../utils/disk.ts'
import { isInNodeModules } from '../utils/paths.ts'
import type { Change } from './change.ts'
import { isWatched } from './excuses.ts'
import type { Inputs } from './inputs.ts'
import { noteBundled } from './first-looks.ts'
import { checkFile, isBundled, settle, wasRead } from './readings.ts'
import { listImportersInGraph, wasLoadedAgain } from './reloads.ts'

/** A tool that runs a config from a temporary file has deleted that file by the time that we look. */
function isTemporary(file: string): boolean {
  const askers = [...(findNode(file)?.importers ?? [])].map(({ importer }) => importer.file)
  return !isInNodeModules(file) && askers.length > 0 && askers.every(isInNodeModules) && !stat(file)
}

/** A folder's watcher misses a write through another name. pnpm hard-links every package, but people edit only local ones. */
export function hasOtherName(file: string): boolean {
  if (!mayBeEdited(file)) return false
  const stats = lstat(file)
  return stats !== undefined && (stats.isSymbolicLink() || stats.nlink > 1)
}

const isAsRead = (file: string): boolean => settle(file) || isTemporary(file)

/** A store writes the file that it has read. To follow that would reload it on each write. */
function isWrittenByReader(file: string, { activity }: Inputs): boolean {
  const readers = !isLoaded(file) && findNode(file)?.readers
  return Boolean(
    readers &&
    activity.listWriters(file, 0).some(({ callers }) => callers.some((caller) => readers.has(caller))),
  )
}

function wasReloaded(file: string, { activity }: Inputs): boolean {
  return !isBundled(file) && isWatched(file, activity) && wasLoadedAgain(file, listImportersInGraph)
}

function checkText(file: string, inputs: Inputs): Change | undefined {
  const change = !isLocal(file) && isTemporary(file) ? undefined : checkFile(file)
  if (!change || !(isWrittenByReader(file, inputs) || wasReloaded(file, inputs))) return change
  change.accept?.()
  return undefined
}

/** @param isRead Its reader has finished with it, so the first check can settle it. */
export function watchFile(inputs: Inputs, file: string, isRead = false): void {
  if (inputs.has(file) || !wasRead(file)) return
  function check(): Change | undefined {
    const isUnchanged = isRead && isAsRead(file)
    isRead = false
    return isUnchanged ? undefined : checkText(file, inputs)
  }
  inputs.add(file, { paths: [file], check, watchesItself: hasOtherName })
}

/** @param isMixed Something that is in use was made from other content of this file. */
export function followFile(inputs: Inputs, file: string, isMixed: boolean): void {
  if (isMixed && inputs.has(file)) void inputs.watcher.touch(file)
  inputs.later(() => {
    if (!inputs.has(file)) watchFile(inputs, file, true)
    else if (!isAsRead(file)) void inputs.watcher.touch(file)
  })
}

export interface FileState {
  /** When it was read, unless that is about to happen. */
  readAt?: number
  /** Set in place of that, where it is known whether the file has changed since. */
  changed?: boolean
}

/** Follows a file that is in use outside Node's loaders, as in a bundle. */
export function addFile(inputs: Inputs, file: string, { readAt, changed }: FileState): void {
  const since = changed === undefined ? readAt : changed ? 0 : Infinity
  const isMixed = noteBundled(file, since)
  // A file that has gone is judged at once, before it can be taken for a temporary one.
  if (isMixed && since !== undefined) watchFile(inputs, file)
  followFile(inputs, file, isMixed)
}
