import nodeModule from 'node:module'
import { findNode, getGraph, getNode, type ModuleNode } from '../graph/graph.ts'
import { type ImportHook, registerImportHook } from '../node/import-hook.ts'
import { canHookRequire, isHooksThread } from '../node/process.ts'
import { getOutdated } from '../resolve/outdated.ts'
import { shared } from '../utils/shared.ts'
import type { Observation, ThreadData, Update } from '../rewrite/hook-thread.ts'
import { recordImport, recordUnresolved } from './graph.ts'
import { createResolveHook } from '../rewrite/resolve-hook.ts'

/** Node 20 runs the hook in a thread of its own, which has to be kept in step with the graph. */
interface Thread {
  receive(): void
  send(update: Update): void
  gate: Int32Array
}

const getState = shared('import', (): { isHooked?: boolean; thread?: Thread; hook?: ImportHook } => ({}))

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
    onImport: (importer, specifier, file) => (recordImport(importer, specifier, file), versionOf(file)),
    onUnresolved: (importer, request) => recordUnresolved(getNode(importer), request),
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
    if ('file' in seen) recordImport(seen.importer, seen.specifier, seen.file, seen.snapshot)
    else recordUnresolved(getNode(seen.importer), seen.request)
  }
  port.on('message', record).unref()

  // Not `new URL()`, which a bundler that meets core through `hot` would take for an asset.
  const url = import.meta.url.replace(/[^/]*$/, 'hook-thread.js')
  const data: ThreadData = { port: port2, gate, ...createUpdate(getGraph().nodes.values()) }
  nodeModule.register(url, { data, transferList: [port2] })
  stayOutermost('register', (register) => register(url))

  return {
    gate,
    send: (update) => port.postMessage(update),
    receive() {
      for (let next; (next = receiveMessageOnPort(port));) record(next.message)
    },
  }
}

/** The hook stays for good: without it, an import would lead back to the first version of a file. */
export function installImportHooks(): void {
  const state = getState()
  if (state.isHooked || isHooksThread()) return
  state.isHooked = true
  if (canHookRequire) state.hook = installOnThread()
  else state.thread = installOffThread()
}

export function hasImportHooks(): boolean {
  return Boolean(getState().isHooked)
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
