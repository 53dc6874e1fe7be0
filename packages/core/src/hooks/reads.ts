// A file that a module reads while it loads, such as a template or a query, counts as one of its imports.
import nodeModule from 'node:module'
import path from 'node:path'
import { findNode, getNode, type ModuleNode } from '../graph/graph.ts'
import { observeFs, observeWrites } from '../node/fs.ts'
import { fileOfFrame } from '../node/module-url.ts'
import { isOurCode } from '../packages/ours.ts'
import { getHosts, isFollowed, roleOf } from '../project/host.ts'
import { getOrCreate } from '../utils/collections.ts'
import { realPath } from '../utils/disk.ts'
import { isScript } from '../utils/paths.ts'
import { shared } from '../utils/shared.ts'
import { captureStack, isInLoader, isTopLevel, STACK_LIMIT } from '../utils/stack.ts'
import { TIMES } from '../utils/times.ts'
import { noteScriptRead } from './foreign.ts'
import { currentPhase, getLoads, isFollowing, recordAsk } from './record.ts'
import { getRunningModule } from './require.ts'

const getState = shared('reads', () => ({
  isHooked: false,
  /** For each data file, the files whose code took part in reading it. */
  readers: new Map<string, Set<string>>(),
  /** Data files that their readers also write, as a store does. Following one would reload on each write. */
  stores: new Set<string>(),
  /** When this process last wrote each file that it has loaded. */
  writtenAt: new Map<string, number>(),
}))

export function isStore(file: string): boolean {
  return getState().stores.has(file)
}

export function wasJustWrittenHere(file: string): boolean {
  return Date.now() - (getState().writtenAt.get(file) ?? 0) < TIMES.ownWrite
}

/** A bundler's runner runs a module as one function, which it makes from a string and names after the file. */
function fileOfInlined(frame: NodeJS.CallSite): string | undefined {
  const name = frame.isEval() && frame.getEnclosingLineNumber() === 1 && frame.getScriptNameOrSourceURL()
  return name && path.isAbsolute(name) ? path.normalize(name.replace(/\?.*/, '')) : undefined
}

/** The files on the stack, up to the module whose top level is running, if there is one. */
function trace(callee: Function): { callers: string[]; module?: ModuleNode } {
  const callers: string[] = []
  for (const frame of captureStack(callee, STACK_LIMIT)) {
    const inlined = fileOfInlined(frame)
    if (inlined) return { callers: [...callers, inlined], module: getNode(inlined) }
    const file = fileOfFrame(frame)
    // What Node's loader or the bundler reads is not data of the module that called them.
    if (isInLoader(frame)) break
    if (!file) continue
    if (roleOf(file) === 'host') break
    callers.push(file)
    if (isTopLevel(frame) && findNode(file)) return { callers, module: findNode(file) }
  }
  return { callers }
}

function onRead(target: string, callee: Function): void {
  if (!isFollowing() || target === getRunningModule()?.filename) return
  const { callers, module } = trace(callee)
  if (isScript(target)) noteScriptRead(target, callers)
  // A worker has no host, and reports all that it reads.
  if (!module || (getHosts().length > 0 && !isFollowed(module.file))) return
  const file = realPath(target)
  // A plugin that runs a bundle reads it again by itself.
  if (roleOf(file) === 'output' && callers.some(isOurCode)) return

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
  const { readers, stores, writtenAt } = getState()
  const file = readers.size > 0 ? realPath(target) : target
  if (findNode(file)) writtenAt.set(file, Date.now())
  const known = readers.get(file)
  if (!known || !trace(callee).callers.some((caller) => known.has(caller))) return
  readers.delete(file)
  stores.add(file)
  const { importers } = getNode(file)
  for (const edge of importers) if (edge.kind === 'read') importers.delete(edge)
}

export function installReadHooks(): void {
  const state = getState()
  if (state.isHooked) return
  state.isHooked = true
  observeFs(['readFile'], onRead)
  observeWrites(onWrite)
  nodeModule.syncBuiltinESMExports()
}
