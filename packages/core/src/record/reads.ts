// Records the files that the program reads, the folders that it lists, and the paths that it looks for.
import type fs from 'node:fs'
import path from 'node:path'
import { type CallListener, observeFs, readOpenFlags, toPath } from '../node/fs.ts'
import { getCached } from '../node/internals.ts'
import { currentRequest } from '../node/serving.ts'
import { roleOf } from '../project/host.ts'
import { readDir, realPath, stat } from '../utils/disk.ts'
import { isInNodeModules, isScript } from '../utils/paths.ts'
import { takeQuickSnapshot } from '../utils/snapshot.ts'
import { findCaller } from './callers.ts'
import { noteScriptRead } from './foreign.ts'
import { FS_CALLS } from './fs-calls.ts'
import { isFollowing } from './graph.ts'
import { type Caller, type DataNote, isRecording, record } from './notes.ts'
import { isKnownRepeat, listJustRead, noteUseInRequest } from './repeats.ts'
import { getRunningModule } from './require.ts'

type OnUse = (file: string, caller: Caller, args: unknown[]) => ReturnType<CallListener>

/** Code that runs for a request may turn out to come back in each one. */
function noteVisit(file: string, { site, module }: Caller, target: unknown): void {
  const request = site && !module && currentRequest()
  if (request) noteUseInRequest(request, target, file, site)
}

function recordUse(note: DataNote, target: unknown): void {
  record(note)
  noteVisit(note.file, note.caller, target)
}

/** Once it has started, a server looks for any path that a client names. A module keeps what it finds as it loads. */
const keepsLooks = ({ isLate, module }: Caller): boolean => !isLate || module !== undefined

/** `existsSync(process.env.KEY)` is the usual test for "a path, or the key itself". No such value may get into a note. */
function mayBeSecret(target: unknown): boolean {
  if (typeof target !== 'string' || target.includes('\n')) return typeof target === 'string'
  // To list the environment is slow, and tools look for thousands of paths in the project.
  return !target.startsWith(process.cwd()) && Object.values(process.env).includes(target)
}

const onRead: OnUse = (file, caller, [target]) => {
  if (listJustRead(caller)?.has(file)) return noteVisit(file, caller, target)
  const stats = stat(file)
  if (stats ? stats.isDirectory() : !keepsLooks(caller) || mayBeSecret(target)) return
  if (isScript(file) && isFollowing()) noteScriptRead(file, caller.files)
  // A plugin that runs a bundle reads it again by itself.
  if (caller.isOurs && (!caller.module || roleOf(realPath(file)) === 'output')) return
  listJustRead(caller)?.add(file)
  recordUse({ type: 'read', file, caller, snapshot: takeQuickSnapshot(file) }, target)
}

const isAskedForByName = (file: string): boolean =>
  currentRequest()
    ?.url.replace(/\?.*/, '')
    .endsWith(`/${encodeURI(path.basename(file))}`) ?? false

/** A file that is only streamed to a client is kept by nobody. Where a stream goes shows once it is open. */
const onStream: OnUse = (file, caller, args) => {
  if (!caller.site) return onRead(file, caller, args)
  if (isAskedForByName(file)) return undefined
  const snapshot = takeQuickSnapshot(file)
  return (result) => {
    const stream = result as (fs.ReadStream & { _readableState?: { pipes: object[] } }) | undefined
    stream?.once?.('open', () => {
      const isSent = stream._readableState?.pipes.some((destination) => 'writeHead' in destination)
      if (!isSent) recordUse({ type: 'read', file, caller, snapshot }, args[0])
    })
  }
}

/** Records a folder, and those below it down to `depth`. Returns the files in them. */
function listTree(root: string, caller: Caller, depth: number, glob?: string): string[] {
  const files: string[] = []
  const folders = new Map([[root, 0]])
  for (const [dir, level] of folders) {
    const entries = readDir(dir)
    if (entries.length === 0 && !keepsLooks(caller) && !stat(dir)) continue
    recordUse({ type: 'list', file: dir, caller, glob, names: entries.map(({ name }) => name) }, dir)
    for (const entry of entries) {
      const isSkipped = entry.name === 'node_modules' || entry.name.startsWith('.')
      if (!entry.isDirectory()) files.push(path.join(dir, entry.name))
      else if (level < depth && !isSkipped) folders.set(path.join(dir, entry.name), level + 1)
    }
  }
  return files
}

const onList: OnUse = (dir, caller, [, options]) => {
  if (!caller.isOurs) listTree(dir, caller, Object(options).recursive ? Infinity : 0)
}

/** A glob lists the folder before its first wildcard, and as many levels below that as it has parts. */
const onGlob: CallListener = ([patterns, options], callee) => {
  const caller = isRecording() && findCaller(callee)
  if (!caller) return
  for (const pattern of [patterns].flat()) {
    const glob = path.resolve(toPath(Object(options).cwd) ?? '.', String(pattern))
    const parts = String(pattern).split('/')
    const wildcard = parts.findIndex((part) => /[*?[{(]/.test(part))
    const rest = parts.slice(wildcard)
    const root = path.resolve(glob, ...rest.map(() => '..'))
    listTree(root, caller, rest.includes('**') ? Infinity : rest.length - 1, glob)
  }
}

const onCopy: OnUse = (source, caller, args) => {
  if (!stat(source)?.isDirectory()) return onRead(source, caller, args)
  for (const file of listTree(source, caller, Infinity)) onRead(file, caller, [file])
}

const onLook: OnUse = (file, caller, [target]) => {
  if (!keepsLooks(caller)) return
  const exists = stat(file) !== undefined
  // Resolvers and globs look at thousands of files. That one is there matters only to the app's own code.
  if ((exists && isInNodeModules(caller.files[0] ?? '')) || caller.isOurs) return
  if (!exists && mayBeSecret(target)) return
  recordUse({ type: 'look', file, caller, exists }, target)
}

/** Most reads in a start are Node's, of the module that it is loading. This is much quicker than a look at the stack. */
const isLoading = (target: unknown): boolean =>
  typeof target === 'string' && getCached(target)?.loaded === false

function observeUses(
  names: readonly string[],
  onUse: OnUse,
  isSkipped?: (file: string, args: unknown[]) => boolean,
): void {
  observeFs(names, (args, callee) => {
    const file = isRecording() && !isKnownRepeat(args[0]) && !isLoading(args[0]) && toPath(args[0])
    if (!file || isSkipped?.(file, args)) return undefined
    const caller = findCaller(callee)
    return caller && onUse(file, caller, args)
  })
}

export function recordReads(): void {
  // Resolvers search node_modules all the time. A package that looks into its own folder does so as it loads.
  const isSearch = (file: string): boolean => isInNodeModules(file) && !getRunningModule()

  observeUses(FS_CALLS.read, onRead)
  observeUses(
    FS_CALLS.open,
    onRead,
    (file, [, flags]) => !readOpenFlags(flags).reads || isAskedForByName(file),
  )
  observeUses(FS_CALLS.readStream, onStream)
  observeUses(FS_CALLS.copy, onCopy)
  observeUses(FS_CALLS.list, onList, isSearch)
  observeUses(FS_CALLS.look, onLook, isSearch)
  observeFs(FS_CALLS.glob, onGlob)
}
