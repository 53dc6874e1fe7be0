// Runs in Node's hooks thread, where `module.registerHooks` is missing.
import { type MessagePort, receiveMessageOnPort } from 'node:worker_threads'
import { type Outdated, setOutdated } from '../resolve/outdated.ts'
import type { ResolveRequest } from '../resolve/resolver.ts'
import { type Snapshot, takeQuickSnapshot } from '../utils/snapshot.ts'
import { TIMES } from '../utils/times.ts'
import { createResolveHook, type ResolveHook } from './resolve-hook.ts'

export interface Update {
  versions: [file: string, version: number][]
  outdated: Outdated
}

export interface ThreadData extends Update {
  port: MessagePort
  /** 1 while the main thread is evicting. */
  gate: Int32Array
}

export type Observation =
  | { importer: string | undefined; specifier: string; file: string; url: string; snapshot?: Snapshot }
  | { importer: string; request: ResolveRequest }

const versions = new Map<string, number>()
/** The files whose present version the main thread has a snapshot of. */
const reported = new Set<string>()
let catchUp: () => void
let tell: (seen: Observation) => void

function apply(update: Update): void {
  for (const [file, version] of update.versions) {
    versions.set(file, version)
    reported.delete(file)
  }
  setOutdated(update.outdated)
}

/** Only the first registration brings data. */
export function initialize(data?: ThreadData): void {
  if (!data) return
  const { port, gate } = data
  apply(data)
  port.on('message', apply).unref()
  tell = (seen) => port.postMessage(seen)
  catchUp = () => {
    Atomics.wait(gate, 0, 1, TIMES.importGate)
    for (let next; (next = receiveMessageOnPort(port));) apply(next.message)
  }
}

const versionOf = (file: string): number => versions.get(file) ?? 0

const hook = createResolveHook({
  versionOf,
  onImport(importer, specifier, file, url) {
    // An eviction may come between the message and the answer, and forget that the file is imported.
    // It shows in the version, and the message is then sent again.
    for (;;) {
      const version = versionOf(file)
      tell({
        importer,
        specifier,
        file,
        url,
        snapshot: reported.has(file) ? undefined : takeQuickSnapshot(file),
      })
      reported.add(file)
      catchUp()
      if (versionOf(file) === version) return version
    }
  },
  onUnresolved: (importer, request) => tell({ importer, request }),
})

export const resolve: ResolveHook = (specifier, context, next) => {
  catchUp()
  return hook(specifier, context, next)
}
