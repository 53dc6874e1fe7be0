import nodeModule from 'node:module'
import path from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { recordImport, recordUnresolved } from '../graph/record.ts'
import { getState } from '../state.ts'
import { lazyRequire } from '../utils/lazy-require.ts'
import type { Observation, ThreadData, Update } from './hook-thread.ts'
import { canHookRequire } from './process.ts'
import { createResolveHook } from './resolve-hook.ts'

/** Keeps the hook and the graph in step. There is nothing to do where they share a thread. */
export interface EsmBridge {
  /** Takes in what the hook has seen so far. */
  receive(): void
  send(update: Update): void
  /** Holds imports back, so that none slips between reading the graph and sending new versions. */
  hold(held: boolean): void
}

function installOnThread(): EsmBridge {
  const { versions, stale } = getState()
  const resolve = createResolveHook({
    versions,
    stale,
    onImport: recordImport,
    onUnresolved: recordUnresolved,
  })
  nodeModule.registerHooks({ resolve })
  return { receive() {}, send() {}, hold() {} }
}

function installOffThread(): EsmBridge {
  const { MessageChannel, receiveMessageOnPort } = lazyRequire('node:worker_threads')
  const { versions, stale } = getState()
  const { port1: port, port2 } = new MessageChannel()
  const gate = new Int32Array(new SharedArrayBuffer(4))

  const record = (seen: Observation): void =>
    'file' in seen ? recordImport(seen.importer, seen.file) : recordUnresolved(seen.importer, seen.request)
  port.on('message', record).unref()

  const hookFile = path.join(path.dirname(fileURLToPath(import.meta.url)), 'hook-thread.js')
  const data: ThreadData = { port: port2, gate, versions, stale }
  nodeModule.register(pathToFileURL(hookFile), { data, transferList: [port2] })

  return {
    receive() {
      for (let next; (next = receiveMessageOnPort(port));) record(next.message)
    },
    send: (update) => port.postMessage(update),
    hold(held) {
      Atomics.store(gate, 0, Number(held))
      if (!held) Atomics.notify(gate, 0)
    },
  }
}

/** The hook stays for good: without it, an import would lead back to the first version of a file. */
export function installEsmHooks(): void {
  getState().esm ??= canHookRequire ? installOnThread() : installOffThread()
}
