// What has to be noted as a file is read, since it cannot be found out later. A server's start pays for no more.
import path from 'node:path'
import { getGraph, getNode, type ModuleNode } from '../graph/graph.ts'
import { getEarlySnapshots, getLoads } from '../record/graph.ts'
import { listCached } from '../node/internals.ts'
import { createModule } from '../node/private-module.ts'
import { isFollowed, isHost, roleOf } from '../project/host.ts'
import { getSupervision } from '../project/supervisor.ts'
import { stat } from '../utils/disk.ts'
import { debug } from '../utils/log.ts'
import { shared } from '../utils/shared.ts'
import type { Snapshot } from '../utils/snapshot.ts'
import { isBundled, noteOutdated, noteRead, settle, wasRead } from './readings.ts'

export const MARKER = 'require-cache:marker'

/** What had run when it was first called, as the first plugin's session began. */
export const getFirstRuns: () => { marker: unknown; cached: string[] } = shared('first runs', () => ({
  // V8 numbers its scripts in order, and keeps this one for as long as its function lives.
  marker: createModule(MARKER)._compile('return () => {}', MARKER, 'commonjs'),
  // V8 frees the script of a CommonJS module that has left no function behind, and JSON never has one.
  cached: listCached(),
}))

/** A data file is followed for the sake of the module that has read it. */
export function isWanted({ file, importers }: ModuleNode): boolean {
  if (!path.isAbsolute(file)) return false
  if (isFollowed(file) || isBundled(file)) return true
  if (roleOf(file) === 'output') return false
  return [...importers].some(
    ({ kind, importer }) =>
      kind === 'read' && (isFollowed(importer.file) || roleOf(importer.file) === 'output'),
  )
}

/** Whether it matters that something holds the file out of the hooks' sight. */
export function isWorthHolding(file: string): boolean {
  return isFollowed(file) && !isHost(file)
}

/** Returns whether something that is in use had other content. */
export function noteLoad({ file }: ModuleNode, snapshot?: Snapshot): boolean {
  if (!wasRead(file)) debug('watching %s', file)
  const early = getEarlySnapshots().get(file)
  getEarlySnapshots().delete(file)
  return noteRead(file, false, early ?? snapshot)
}

/**
 * The same for a file that is in use outside Node's loaders.
 * @param since When it was read, unless that is about to happen.
 */
export function noteBundled(file: string, since?: number): boolean {
  if (!isBundled(file)) getSupervision().supervisor?.mention(file)
  const isMixed = noteRead(file, true)
  if (since === undefined) return isMixed
  settle(file, true)
  const isWrittenSince = (stat(file)?.mtimeMs ?? Infinity) > since
  if (isWrittenSince) noteOutdated(file)
  return isMixed || isWrittenSince
}

/**
 * Notes what has loaded and what loads, until the function that it returns is called. The host's own files are
 * many, and their times will do.
 */
export function noteLoads(onLoad: (node: ModuleNode) => void): () => void {
  function note(node: ModuleNode, snapshot?: Snapshot): void {
    onLoad(node)
    if (!isHost(node.file) && isWanted(node)) noteLoad(node, snapshot)
  }
  const onLoaded = ({ file }: ModuleNode): boolean => settle(file, true)
  const isRead = ({ importers }: ModuleNode): boolean => [...importers].some(({ kind }) => kind === 'read')

  for (const file of listCached()) if (!isHost(file) && !wasRead(file)) note(getNode(file))
  for (const node of getGraph().nodes.values())
    if (!wasRead(node.file) && (node.imported || isRead(node))) note(node)
  getLoads().on('load', note).on('loaded', onLoaded)
  return () => getLoads().off('load', note).off('loaded', onLoaded)
}
