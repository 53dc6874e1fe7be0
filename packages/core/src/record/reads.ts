// A file that a module reads while it loads, such as a template or a query, counts as one of its imports.
import nodeModule from 'node:module'
import path from 'node:path'
import { findNode, getNode, type ModuleNode } from '../graph/graph.ts'
import { observeFs, observeWrites } from '../node/fs.ts'
import { fileOfFrame } from '../node/module-url.ts'
import { hasStarted } from '../node/serving.ts'
import { isOurCode } from '../packages/ours.ts'
import { getHosts, isFollowed, isHost, roleOf } from '../project/host.ts'
import { getOrCreate } from '../utils/collections.ts'
import { realPath } from '../utils/disk.ts'
import { isEnvFile, isInNodeModules, isScript } from '../utils/paths.ts'
import { shared } from '../utils/shared.ts'
import { type Snapshot, takeQuickSnapshot } from '../utils/snapshot.ts'
import { captureStack, isInLoader, isTopLevel, STACK_LIMIT } from '../utils/stack.ts'
import { noteScriptRead } from './foreign.ts'
import { currentPhase, getLoads, isFollowing, recordAsk } from './graph.ts'
import { getRunningModule } from './require.ts'

const getState = shared('reads', () => ({
  isHooked: false,
  /** For each data file, the files whose code took part in reading it. */
  readers: new Map<string, Set<string>>(),
  /** Data files that their readers also write, as a store does. Following one would reload on each write. */
  stores: new Set<string>(),
  /** Set by a plugin before its session begins, when no host can say yet which files are its own. */
  isEarlyHost: undefined as ((file: string) => boolean) | undefined,
}))

/** The data files that tools have read as the server started, outside the top level of any module. */
export const getStartReads: () => Map<string, { reader: string; snapshot: Snapshot }> = shared(
  'start reads',
  () => new Map(),
)

export function isStore(file: string): boolean {
  return getState().stores.has(file)
}

/** A bundler's runner runs a module as one function, which it makes from a string and names after the file. */
function fileOfInlined(frame: NodeJS.CallSite): string | undefined {
  const name = frame.isEval() && frame.getEnclosingLineNumber() === 1 && frame.getScriptNameOrSourceURL()
  return name && path.isAbsolute(name) ? path.normalize(name.replace(/\?.*/, '')) : undefined
}

/** On Node 20, no hook sees the imports of an ES module that `require()` loads. They get into the graph only later. */
function isUnseenEsm(frame: NodeJS.CallSite): boolean {
  return /^file:[^?]*$/.test(frame.getFileName() ?? '')
}

/** What Node's loader or the bundler reads is not data of the module that called them. */
function isOutside(frame: NodeJS.CallSite): boolean {
  const file = fileOfFrame(frame)
  return file ? isHost(file) || Boolean(getState().isEarlyHost?.(file)) : isInLoader(frame)
}

/** The files on the stack, up to the module whose top level is running, if there is one. */
function trace(callee: Function): { callers: string[]; module?: ModuleNode } {
  const callers: string[] = []
  // Most reads are the host's own, which one frame shows.
  if (captureStack(callee, 1).some(isOutside)) return { callers }
  for (const frame of captureStack(callee, STACK_LIMIT)) {
    const inlined = fileOfInlined(frame)
    if (inlined) return { callers: [...callers, inlined], module: getNode(inlined) }
    if (isOutside(frame)) break
    const file = fileOfFrame(frame)
    if (!file) continue
    callers.push(file)
    // A bundled module is loading. Its chunk stands for it.
    if (roleOf(file) === 'output' && /require|instantiate/i.test(frame.getFunctionName() ?? ''))
      return { callers, module: getNode(callers.find((caller) => roleOf(caller) === 'output')!) }
    if (isTopLevel(frame) && (findNode(file) || isUnseenEsm(frame))) return { callers, module: getNode(file) }
  }
  return { callers }
}

function noteStartRead(file: string, reader: string | undefined): void {
  const reads = getStartReads()
  const known = reads.get(file)
  // The bundler reads it too, as a source. Its settings are JSON, which it and a plugin may each keep.
  if (known && !reader && !file.endsWith('.json')) reads.delete(file)
  const isNew = !known && !hasStarted() && !isScript(file) && !isInNodeModules(file) && !isEnvFile(file)
  if (!reader || !(isNew || known?.reader === reader) || path.basename(file) === 'package.json') return
  reads.set(file, { reader, snapshot: takeQuickSnapshot(file) })
  if (isNew) getLoads().emit('start-read', file)
}

function onRead(target: string, callee: Function): void {
  const notesStart = getState().isEarlyHost !== undefined
  if (!(notesStart || isFollowing()) || target === getRunningModule()?.filename) return
  const { callers, module } = trace(callee)
  if (isScript(target)) noteScriptRead(target, callers)
  if (!module) {
    const reader = notesStart ? callers.find((caller) => !isOurCode(caller)) : undefined
    return noteStartRead(target, reader)
  }
  const isBundled = roleOf(module.file) === 'output' && !isInNodeModules(target)
  if (getHosts().length > 0 && !isFollowed(module.file) && !isBundled) return
  const file = realPath(target)
  // A plugin that runs a bundle reads it again by itself.
  if (roleOf(file) === 'output' && (isBundled || callers.some(isOurCode))) return

  const { readers, stores } = getState()
  const node = getNode(file)
  if (node === module || stores.has(node.file)) return
  for (const caller of callers) getOrCreate(readers, node.file, () => new Set<string>()).add(caller)
  recordAsk(module, node, {
    kind: 'read',
    specifier: target,
    phase: module.file === getRunningModule()?.filename ? 'load' : currentPhase(),
  })
  getLoads().emit('load', node)
}

function onWrite(target: string, callee: Function): void {
  const { readers, stores } = getState()
  getStartReads().delete(target)
  const file = readers.size > 0 ? realPath(target) : target
  const known = readers.get(file)
  if (!known || !trace(callee).callers.some((caller) => known.has(caller))) return
  readers.delete(file)
  stores.add(file)
  const { importers } = getNode(file)
  for (const edge of importers) if (edge.kind === 'read') importers.delete(edge)
}

/** @param isEarlyHost With it, what tools read as the server starts is noted too. */
export function installReadHooks(isEarlyHost?: (file: string) => boolean): void {
  const state = getState()
  state.isEarlyHost ??= isEarlyHost
  if (state.isHooked) return
  state.isHooked = true
  observeFs(['readFile'], onRead)
  observeWrites(onWrite)
  nodeModule.syncBuiltinESMExports()
}
