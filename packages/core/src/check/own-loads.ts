// What has to be noted as this thread loads a file, since it cannot be found out later. A server's start pays for no more.
import path from 'node:path'
import { getGraph, getNode, type ModuleNode } from '../graph/graph.ts'
import { listCached } from '../node/internals.ts'
import { createModule } from '../node/private-module.ts'
import { isFollowed, isHost } from '../project/host.ts'
import { getSupervision } from '../project/supervisor.ts'
import { getEarlySnapshots, getLoads } from '../record/graph.ts'
import { stat } from '../utils/disk.ts'
import { debug } from '../utils/log.ts'
import { shared } from '../utils/shared.ts'
import { isSameContent, type Snapshot, stampOf, takeQuickSnapshot, takeSnapshot } from '../utils/snapshot.ts'
import { addUse, findOwnLoad, getLocalThread, type Seen, versionOf } from './uses.ts'

export const MARKER = 'require-cache:marker'

/** What had run when it was first called, as the first plugin's session began. */
export const getFirstRuns: () => { marker: unknown; cached: string[] } = shared('first runs', () => ({
  // V8 numbers its scripts in order, and keeps this one for as long as its function lives.
  marker: createModule(MARKER)._compile('return () => {}', MARKER, 'commonjs'),
  // V8 frees the script of a CommonJS module that has left no function behind, and JSON never has one.
  cached: listCached(),
}))

export function isOtherContent(saw: Seen, now: Snapshot): boolean {
  return saw.isMixed || !isSameContent(saw, now) || (!saw.isSettled && saw.stamp !== now.stamp)
}

export function isWanted({ file }: ModuleNode): boolean {
  return path.isAbsolute(file) && (isFollowed(file) || Boolean(findOwnLoad(file)?.isBundled))
}

/** Whether it matters that something holds the file out of the hooks' sight. */
export function isWorthHolding(file: string): boolean {
  return isFollowed(file) && !isHost(file)
}

/** Call it just before the file is read. Returns whether something that is in use had other content. */
function noteRead(file: string, isBundled: boolean, snapshot: Snapshot = takeQuickSnapshot(file)): boolean {
  const saw: Seen = { ...snapshot, at: Date.now() }
  const by = { thread: getLocalThread(), callers: [], version: versionOf(file) }
  const use = findOwnLoad(file)
  if (!use) {
    addUse({ path: file, kind: 'load', by, saw, isBundled })
    return false
  }

  const before = use.saw
  // After an eviction, the earlier content is no longer in use. A bundler's copy still is, and so is a failure
  // that the host has kept for a file that was missing.
  const isStillInUse = use.by.version === by.version || use.isBundled || before.stamp === ''
  Object.assign(use, { by, saw, isBundled: isBundled || use.isBundled, isLink: false })
  if (before.stamp === saw.stamp) saw.hash ??= before.hash
  if (!isStillInUse) return false
  if (before.hash) saw.hash ??= takeSnapshot(file).hash
  return (saw.isMixed = isOtherContent(before, saw))
}

/** Returns whether something that is in use had other content. */
export function noteLoad({ file }: ModuleNode, snapshot?: Snapshot): boolean {
  if (!findOwnLoad(file)) debug('watching %s', file)
  const early = getEarlySnapshots().get(file)
  getEarlySnapshots().delete(file)
  return noteRead(file, false, early ?? snapshot)
}

/** Call it once the file has been read. A young file may be written again at once, with the same content. */
export function noteLoaded({ file }: Pick<ModuleNode, 'file'>): void {
  const saw = findOwnLoad(file)?.saw
  if (saw?.hash && saw.stamp === stampOf(stat(file))) saw.isSettled = true
}

/**
 * The same as `noteLoad`, for a file that is in use outside Node's loaders.
 * @param since When it was read, unless that is about to happen.
 */
export function noteBundled(file: string, since?: number): boolean {
  if (!findOwnLoad(file)?.isBundled) getSupervision().supervisor?.mention(file)
  const isMixed = noteRead(file, true)
  if (since === undefined) return isMixed
  noteLoaded({ file })
  const isWrittenSince = (stat(file)?.mtimeMs ?? Infinity) > since
  return (findOwnLoad(file)!.saw.isMixed = isMixed || isWrittenSince)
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

  for (const file of listCached()) if (!isHost(file) && !findOwnLoad(file)) note(getNode(file))
  for (const node of getGraph().nodes.values()) if (node.imported && !findOwnLoad(node.file)) note(node)
  getLoads().on('load', note).on('loaded', noteLoaded)
  return () => getLoads().off('load', note).off('loaded', noteLoaded)
}
