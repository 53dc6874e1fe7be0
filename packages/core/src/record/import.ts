// Records each `import`: in the graph once that is kept, and in the journals if there are any.
import fs from 'node:fs'
import nodeModule from 'node:module'
import path from 'node:path'
import { findNode, getGraph, getNode, type ModuleNode } from '../graph/graph.ts'
import { type ImportHook, registerImportHook } from '../node/import-hook.ts'
import { fileOfFrame, fileOfUrl } from '../node/module-url.ts'
import { canHookRequire, isHooksThread } from '../node/process.ts'
import { getServing, inNewestRequest } from '../node/serving.ts'
import { getOutdated } from '../resolve/outdated.ts'
import type { ResolveRequest } from '../resolve/resolver.ts'
import { isOurCode } from '../packages/ours.ts'
import { observe } from '../utils/observe.ts'
import { shared } from '../utils/shared.ts'
import type { Snapshot } from '../utils/snapshot.ts'
import { captureStack, isInLoader } from '../utils/stack.ts'
import { recordModule } from './modules.ts'
import { hasJournals } from './notes.ts'
import type { Observation, ThreadData, Update } from '../rewrite/hook-thread.ts'
import { recordImport, recordUnresolved } from './graph.ts'
import { createResolveHook } from '../rewrite/resolve-hook.ts'

/** Node 20 runs the hook in a thread of its own, which has to be kept in step with the graph. */
interface Thread {
  receive(): void
  send(update: Update): void
  gate: Int32Array
}

const getState = shared('import', () => ({
  keepsGraph: false,
  thread: undefined as Thread | undefined,
  hook: undefined as ImportHook | undefined,
  /** Those that Node has been asked for. It runs a module once for each. */
  urls: new Set<string>(),
}))

function onImport(
  from: string | undefined,
  specifier: string,
  file: string,
  url: string,
  snapshot?: Snapshot,
): void {
  const { keepsGraph, urls } = getState()
  const hasQuery = url.includes('?')
  const isLoad = (hasQuery || hasJournals()) && !urls.has(url)
  if (isLoad) urls.add(url)
  if (keepsGraph) recordImport(from, specifier, file, isLoad && hasQuery, snapshot)
  const request: ResolveRequest = {
    specifier,
    dir: from ? path.dirname(from) : process.cwd(),
    kind: 'import',
  }
  recordModule({ file, from, request, isLoad })
}

function onUnresolved(from: string, request: ResolveRequest): void {
  if (getState().keepsGraph) recordUnresolved(getNode(from), request)
  recordModule({ from, request, isLoad: false })
}

/**
 * A hook that is registered later runs before ours, and may never call it. So ours is registered once
 * more after each.
 */
function stayOutermost<Name extends 'register' | 'registerHooks'>(
  name: Name,
  again: (original: (typeof nodeModule)[Name]) => void,
): void {
  const original = nodeModule[name]
  function register(this: unknown, ...args: unknown[]): unknown {
    const result: unknown = Reflect.apply(original, this, args)
    again(original)
    return result
  }
  Reflect.set(nodeModule, name, register)
  nodeModule.syncBuiltinESMExports()
}

function installOnThread(): ImportHook {
  const versionOf = (file: string): number => findNode(file)?.version ?? 0
  const resolve = createResolveHook({
    versionOf,
    onImport: (importer, specifier, file, url) => (onImport(importer, specifier, file, url), versionOf(file)),
    onUnresolved,
  })
  const hook = registerImportHook(resolve)
  let outermost: { deregister(): void } | undefined
  stayOutermost('registerHooks', (registerHooks) => {
    outermost?.deregister()
    outermost = registerHooks({ resolve })
  })
  return hook
}

function createUpdate(nodes: Iterable<ModuleNode>): Update {
  const evicted = [...nodes].filter((node) => node.version > 0)
  return { versions: evicted.map((node) => [node.file, node.version]), outdated: getOutdated() }
}

function installOffThread(): Thread {
  const { MessageChannel, receiveMessageOnPort } = process.getBuiltinModule('node:worker_threads')
  const { port1: port, port2 } = new MessageChannel()
  const gate = new Int32Array(new SharedArrayBuffer(4))

  function record(seen: Observation): void {
    inNewestRequest(() => {
      if ('file' in seen) onImport(seen.importer, seen.specifier, seen.file, seen.url, seen.snapshot)
      else onUnresolved(seen.importer, seen.request)
    })
  }
  function receive(): void {
    for (let next; (next = receiveMessageOnPort(port));) record(next.message)
  }
  port.on('message', record).unref()
  // An import has to be noted while the request that has made it is still the newest.
  getServing().on('boundary', receive)

  // Not `new URL()`, which a bundler that meets core through `hot` would take for an asset.
  const url = import.meta.url.replace(/[^/]*$/, 'hook-thread.js')
  const data: ThreadData = { port: port2, gate, ...createUpdate(getGraph().nodes.values()) }
  nodeModule.register(url, { data, transferList: [port2] })
  stayOutermost('register', (register) => register(url))

  return { gate, receive, send: (update) => port.postMessage(update) }
}

/** For a thread that another one follows. */
export function recordImports(): void {
  if (canHookRequire) return void (getState().hook ??= installOnThread())
  // A resolve hook would cost Node 20 a thread. Its loader reads ES modules by URL, and their text shows their imports.
  observe(fs.promises, 'readFile', ([url], callee) => {
    // Other wrappers of ours may lie in between.
    const isOurs = (frame: NodeJS.CallSite): boolean => isOurCode(fileOfFrame(frame) ?? path.sep)
    const caller = url instanceof URL && captureStack(callee, 6).find((frame) => !isOurs(frame))
    if (caller && isInLoader(caller))
      recordModule({ file: fileOfUrl(url.href), isLoad: true, isUnscanned: true })
  })
}

/** Keeps the graph from now on. The hook stays for good: without it, an import would lead back to the first version of a file. */
export function installImportHooks(): void {
  const state = getState()
  if (state.keepsGraph || isHooksThread()) return
  state.keepsGraph = true
  if (canHookRequire) state.hook ??= installOnThread()
  else state.thread = installOffThread()
}

export function hasImportHooks(): boolean {
  return getState().keepsGraph
}

/** There is none on Node 20, where the hook has a thread of its own. */
export function getImportHook(): ImportHook | undefined {
  return getState().hook
}

/** Runs `change` on a graph that has every import so far, while new imports wait. */
export function withImportsPaused<T>(change: () => T): T {
  const { thread } = getState()
  if (!thread) return change()
  const wasPaused = Atomics.exchange(thread.gate, 0, 1)
  try {
    thread.receive()
    return change()
  } finally {
    Atomics.store(thread.gate, 0, wasPaused)
    Atomics.notify(thread.gate, 0)
  }
}

/** Tells the hook of new versions, and of what Node's resolver has wrong. */
export function publishVersions(evicted: ModuleNode[]): void {
  getState().thread?.send(createUpdate(evicted))
}
