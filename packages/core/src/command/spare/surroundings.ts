// What a package may look at while it loads. If the project changes that, the order of loading matters.
import fs from 'node:fs'
import nodeModule from 'node:module'
import { type CjsModule, Module } from '../../node/internals.ts'
import { observe } from '../../utils/observe.ts'
import { listProperties } from '../../utils/reflect.ts'
import { shared } from '../../utils/shared.ts'

/** Says whether things are still as they were when it was made. */
export type Comparison = () => boolean

/** A value for each key, or null for none. */
export type EnvValues = Record<string, string | null>

/** How `process.env` differs from an earlier copy. */
export function diffEnv(before: NodeJS.ProcessEnv): EnvValues {
  const now = { ...process.env }
  const keys = Object.keys({ ...before, ...now }).filter((key) => before[key] !== now[key])
  return Object.fromEntries(keys.sort().map((key) => [key, now[key] ?? null]))
}

/** Sets values, and returns those that were there. */
export function swapEnv(values: EnvValues): EnvValues {
  const before = Object.fromEntries(Object.keys(values).map((key) => [key, process.env[key] ?? null]))
  for (const [key, value] of Object.entries(values)) {
    if (value === null) delete process.env[key]
    else process.env[key] = value
  }
  return before
}

const getRegistrations = shared('registrations', () => {
  const registrations = { count: 0 }
  observe(nodeModule, 'registerHooks', () => registrations.count++)
  nodeModule.syncBuiltinESMExports()
  return registrations
})

function compare(read: () => unknown[]): Comparison {
  const before = read()
  return () => {
    const now = read()
    return now.length === before.length && now.every((value, index) => Object.is(value, before[index]))
  }
}

export function snapshotLoader(): Comparison {
  const { prototype } = Module
  return compare(() => [
    getRegistrations().count,
    Module._load,
    Module._resolveFilename,
    Module._extensions['.js'],
    prototype.require,
    prototype.load,
    prototype._compile,
  ])
}

export function snapshotGlobals(): Comparison {
  const owners = [globalThis, console, Error, fs, process.getBuiltinModule('node:http')]
  const valueOf = (owner: object, key: PropertyKey): unknown =>
    Reflect.getOwnPropertyDescriptor(owner, key)?.value
  // To look at one of Node's hidden globals loads its module, which is slow. A getter becomes a value once it is read.
  const listKeys = (owner: object): PropertyKey[] =>
    owner === globalThis ? [...Object.keys(owner), 'Date', 'Promise'] : Reflect.ownKeys(owner)
  const keys = owners.map((owner) => listKeys(owner).filter((key) => valueOf(owner, key) !== undefined))
  return compare(() => [
    process.cwd(),
    process.argv.join(),
    ...owners.map((owner) => Object.getOwnPropertyNames(owner).length),
    ...owners.flatMap((owner, index) => keys[index]!.map((key) => valueOf(owner, key))),
  ])
}

export function snapshotExports({ exports }: CjsModule): Comparison {
  return compare(() => listProperties(exports).map(({ value }) => value))
}

/** Unlike the snapshots, this can be compared between two processes. */
export function takeFingerprint(firstEnv: NodeJS.ProcessEnv): string {
  return JSON.stringify([diffEnv(firstEnv), process.cwd(), Object.getOwnPropertyNames(globalThis).sort()])
}
