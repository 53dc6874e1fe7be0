// Records the files that the program reads, the folders that it lists, and the paths that it looks for.
import type fs from 'node:fs'
import path from 'node:path'
import { getNode } from '../graph/graph.ts'
import { type CallListener, isForWriting, observeFs, toPath } from '../node/fs.ts'
import { getCached } from '../node/internals.ts'
import { isFollowed, isHost, roleOf } from '../project/host.ts'
import { readDir, realPath, stat } from '../utils/disk.ts'
import { isInNodeModules, isScript } from '../utils/paths.ts'
import { takeQuickSnapshot } from '../utils/snapshot.ts'
import { findCaller, isOwnCall } from './callers.ts'
import { noteScriptRead } from './foreign.ts'
import { getEarlySnapshots, getLoads, isFollowing, recordAsk } from './graph.ts'
import { type Caller, type DataNote, isRecording, record } from './notes.ts'
import { getRequestUrl, isKnownRepeat, noteUseInRequest } from './repeats.ts'
import { getRunningModule } from './require.ts'

type OnUse = (file: string, caller: Caller, args: unknown[], callee: Function) => ReturnType<CallListener>

/** A file that a followed module reads while it loads, such as a template or a query, counts as one of its imports. */
export function addReadToGraph(note: DataNote): void {
  const { module, files } = note.caller
  if (note.type !== 'read' || note.isInGraph || !module || files.some((file) => isHost(file))) return
  const isBundled = roleOf(module) === 'output'
  const file = realPath(note.file)
  if (!(isBundled ? !isInNodeModules(note.file) && roleOf(file) !== 'output' : isFollowed(module))) return
  note.isInGraph = true
  if (file === module) return
  const node = getNode(file)
  node.readers = new Set([...(node.readers ?? []), ...files])
  recordAsk(getNode(module), node, { kind: 'read', specifier: note.file, phase: 'load' })
  if (isFollowing()) getLoads().emit('load', node, note.snapshot)
  else getEarlySnapshots().set(file, note.snapshot)
}

/** @param state Stands for how the path looks. */
function recordUse(note: DataNote, target: unknown, state: string): void {
  if (isFollowing()) addReadToGraph(note)
  record(note)
  if (note.caller.site && !note.caller.module) noteUseInRequest(target, note.file, note.caller.site, state)
}

const onRead: OnUse = (file, caller, [target], callee) => {
  if (stat(file)?.isDirectory()) return
  if (isScript(file) && isFollowing()) noteScriptRead(file, caller.files)
  // A plugin that runs a bundle reads it again by itself.
  if (isOwnCall(callee) && (!caller.module || roleOf(realPath(file)) === 'output')) return
  const snapshot = takeQuickSnapshot(file)
  recordUse({ type: 'read', file, caller, snapshot }, target, snapshot.stamp)
}

const isAskedForByName = (file: string): boolean =>
  getRequestUrl()
    ?.replace(/\?.*/, '')
    .endsWith(`/${encodeURI(path.basename(file))}`) ?? false

/** A file that is only streamed to a client is kept by nobody. Where a stream goes shows once it is open. */
const onStream: OnUse = (file, caller, args, callee) => {
  if (!caller.site) return onRead(file, caller, args, callee)
  if (isAskedForByName(file)) return undefined
  const snapshot = takeQuickSnapshot(file)
  return (result) => {
    const stream = result as fs.ReadStream & { _readableState?: { pipes: object[] } }
    stream.once?.('open', () => {
      const isSent = stream._readableState?.pipes.some((destination) => 'writeHead' in destination)
      if (!isSent) recordUse({ type: 'read', file, caller, snapshot }, args[0], snapshot.stamp)
    })
  }
}

const onList: OnUse = (dir, caller, [target, options], callee) => {
  if (isOwnCall(callee)) return
  const entries = readDir(dir)
  const names = entries.map(({ name }) => name)
  recordUse({ type: 'list', file: dir, caller, names }, target, names.join('/'))
  for (const entry of Object(options).recursive ? entries : []) {
    const below = path.join(dir, entry.name)
    if (entry.isDirectory() && entry.name !== 'node_modules') onList(below, caller, [below, options], callee)
  }
}

const onProbe: OnUse = (file, caller, [target], callee) => {
  const exists = stat(file) !== undefined
  // Resolvers and globs look at thousands of files. That one is there matters only to the app's own code.
  if ((exists && isInNodeModules(caller.files[0] ?? '')) || isOwnCall(callee)) return
  recordUse({ type: 'probe', file, caller, exists }, target, String(exists))
}

/** Most reads in a start are Node's, of the module that it is loading. This is much quicker than a look at the stack. */
const isLoading = (target: unknown): boolean =>
  typeof target === 'string' && getCached(target)?.loaded === false

function observeUses(
  names: string[],
  onUse: OnUse,
  isSkipped?: (file: string, args: unknown[]) => boolean,
): void {
  observeFs(names, (args, callee) => {
    const file = !isKnownRepeat(args[0]) && isRecording() && !isLoading(args[0]) && toPath(args[0])
    if (!file || isSkipped?.(file, args)) return undefined
    const caller = findCaller(callee, getRequestUrl() !== undefined)
    return caller && onUse(file, caller, args, callee)
  })
}

export function recordReads(): void {
  // Resolvers search node_modules all the time. A package that looks into its own folder does so as it loads.
  const isSearch = (file: string): boolean => isInNodeModules(file) && !getRunningModule()

  observeUses(['readFile'], onRead)
  observeUses(['open'], onRead, (file, [, flags]) => isForWriting(flags) || isAskedForByName(file))
  observeUses(['createReadStream'], onStream)
  observeUses(['readdir', 'opendir'], onList, isSearch)
  observeUses(['access', 'exists', 'lstat', 'stat'], onProbe, isSearch)
}
