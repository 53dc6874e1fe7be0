// Runs in Node's hooks thread, where `module.registerHooks` is missing.
import { type MessagePort, receiveMessageOnPort } from 'node:worker_threads'
import type { ResolveRequest } from '../resolve/resolver.ts'
import { addStale, type StaleKeys, type Staleness } from '../resolve/staleness.ts'
import { createResolveHook, type ResolveHook } from './resolve-hook.ts'

export interface ThreadData {
  port: MessagePort
  /** 1 while the main thread is evicting. */
  gate: Int32Array
  versions: Map<string, number>
  stale: Staleness
}

export type Update = { files: string[]; version: number } | StaleKeys
export type Observation =
  | { importer: string | undefined; file: string }
  | { importer: string; request: ResolveRequest }

// A dispose handler may itself wait for this thread, so the wait has to end.
const GATE_LIMIT_MS = 1000

let catchUp: () => void
let hook: ResolveHook

export function initialize({ port, gate, versions, stale }: ThreadData): void {
  function apply(update: Update): void {
    if ('files' in update) for (const file of update.files) versions.set(file, update.version)
    addStale(stale, 'files' in update ? {} : update)
  }
  port.on('message', apply).unref()

  catchUp = () => {
    Atomics.wait(gate, 0, 1, GATE_LIMIT_MS)
    for (let next; (next = receiveMessageOnPort(port));) apply(next.message)
  }
  const tell = (seen: Observation): void => port.postMessage(seen)
  hook = createResolveHook({
    versions,
    stale,
    onImport(importer, file) {
      // In this order, an eviction either sees the edge or has sent its versions by the time they are read.
      tell({ importer, file })
      catchUp()
    },
    onUnresolved: (importer, request) => tell({ importer, request }),
  })
}

export const resolve: ResolveHook = (specifier, context, next) => {
  catchUp()
  return hook(specifier, context, next)
}
