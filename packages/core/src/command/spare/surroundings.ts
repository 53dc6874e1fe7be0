// What a package may look at while it loads, besides `process.env`. If the project changes that, order matters.
import fs from 'node:fs'
import nodeModule from 'node:module'
import { Module } from '../../node/internals.ts'

/** Says whether things are still as they were when it was made. */
export type Snapshot = () => boolean

let registrations = 0

export function countRegistrations(): void {
  const { registerHooks } = nodeModule
  if (!registerHooks) return
  nodeModule.registerHooks = (hooks) => {
    registrations++
    return registerHooks(hooks)
  }
  nodeModule.syncBuiltinESMExports()
}

function compare(read: () => unknown[]): Snapshot {
  const before = read()
  return () => {
    const now = read()
    return now.length === before.length && now.every((value, index) => Object.is(value, before[index]))
  }
}

export function snapshotLoader(): Snapshot {
  const { prototype } = Module
  return compare(() => [
    registrations,
    Module._load,
    Module._resolveFilename,
    Module._extensions['.js'],
    prototype.require,
    prototype.load,
    prototype._compile,
  ])
}

export function snapshotGlobals(): Snapshot {
  const owners = [globalThis, console, Error, fs, process.getBuiltinModule('node:http')]
  const valueOf = (owner: object, key: PropertyKey): unknown =>
    Reflect.getOwnPropertyDescriptor(owner, key)?.value
  // Node turns some of its getters into values when they are first read.
  const keys = owners.map((owner) =>
    Reflect.ownKeys(owner).filter((key) => valueOf(owner, key) !== undefined),
  )
  return compare(() => [
    process.cwd(),
    process.argv.join(),
    ...owners.map((owner) => Object.getOwnPropertyNames(owner).length),
    ...owners.flatMap((owner, index) => keys[index]!.map((key) => valueOf(owner, key))),
  ])
}
