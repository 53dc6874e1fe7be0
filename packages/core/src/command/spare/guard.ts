// While a spare waits, its packages must do nothing that shows, and read nothing that may be saved before its turn.
import childProcess from 'node:child_process'
import fs from 'node:fs'
import nodeModule from 'node:module'
import net from 'node:net'
import path from 'node:path'
import { fileOfUrl } from '../../node/module-url.ts'
import { isInside } from '../../utils/paths.ts'

const READS = ['access', 'exists', 'lstat', 'open', 'readdir', 'readFile', 'stat']

/** Calls `onBreach` in place of anything like that. Returns the way to stop. */
export function guard(projectDir: string, onBreach: () => never): () => void {
  let isOn = true

  // A library may keep a wrapper, so they stay in place.
  function wrap(owner: object, name: string, isBreach: (first: unknown) => boolean = () => true): void {
    const original = Reflect.get(owner, name) as Function
    function wrapper(this: unknown, ...args: unknown[]): unknown {
      if (isOn && isBreach(args[0])) onBreach()
      return Reflect.apply(original, this, args)
    }
    Reflect.set(owner, name, Object.defineProperties(wrapper, Object.getOwnPropertyDescriptors(original)))
  }

  function isProjects(target: unknown): boolean {
    const file =
      typeof target === 'string' ? path.resolve(target) : target instanceof URL && fileOfUrl(target.href)
    return Boolean(file && isInside(file, projectDir))
  }

  for (const name of READS) for (const form of [name, `${name}Sync`]) wrap(fs, form, isProjects)
  for (const name of READS) if (name in fs.promises) wrap(fs.promises, name, isProjects)
  for (const name of ['execSync', 'execFileSync', 'spawnSync']) wrap(childProcess, name)
  wrap(childProcess.ChildProcess.prototype, 'spawn')
  wrap(net.Server.prototype, 'listen')
  wrap(net.Socket.prototype, 'connect')
  for (const stream of [process.stdout, process.stderr]) wrap(stream, 'write')
  wrap(fs, 'writeSync', (descriptor) => descriptor === 1 || descriptor === 2)
  nodeModule.syncBuiltinESMExports()
  return () => (isOn = false)
}
