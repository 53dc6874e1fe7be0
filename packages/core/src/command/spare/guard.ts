// While a spare waits, its packages must do nothing that shows. What they read has to be the same at its turn.
import childProcess from 'node:child_process'
import dgram from 'node:dgram'
import fs from 'node:fs'
import nodeModule from 'node:module'
import net from 'node:net'
import path from 'node:path'
import { observeFs, observeWrites } from '../../node/fs.ts'
import { readDir, stat } from '../../utils/disk.ts'
import { observe } from '../../utils/observe.ts'
import { installedPackageOf, isInNodeModules, isInside } from '../../utils/paths.ts'
import { stampOf } from '../../utils/snapshot.ts'

export interface Guard {
  stop(): void
  /** Whether the files that the packages have looked at are still as they were. */
  isAsRead(): boolean
}

/** A loader tries to reach its own command this way, which is not there. */
function isMissingSocket([target]: unknown[]): boolean {
  const file: unknown = Object([target].flat()[0]).path ?? target
  return typeof file === 'string' && path.isAbsolute(file) && !stat(file)
}

/** @param onBreach Called in place of anything that would show. */
export function guardSpare(onBreach: () => never): Guard {
  const looks = new Map<string, { look(file: string): string; was: string }>()
  let isOn = true

  function note(file: string, look: (file: string) => string): void {
    if (!isOn || isInNodeModules(file) || looks.has(look.name + file)) return
    isOn = false
    looks.set(look.name + file, { look: () => look(file), was: look(file) })
    isOn = true
  }
  const lookAtFile = (file: string): string => (stat(file)?.isDirectory() ? 'folder' : stampOf(stat(file)))
  // A cache in the temporary folder grows with each run, so only a listing in the project counts.
  const lookAtFolder = (dir: string): string =>
    isInside(dir, process.cwd())
      ? readDir(dir)
          .map(({ name }) => name)
          .join()
      : ''

  // A library may keep a wrapper, so they stay in place.
  function forbid(owner: object, name: string, isAllowed?: (args: unknown[]) => boolean): void {
    observe(owner, name, (args) => isOn && !isAllowed?.(args) && onBreach())
  }
  function onWrite(file: string): void {
    const isInPackage =
      isInNodeModules(file) && !path.basename(installedPackageOf(file) ?? '.').startsWith('.')
    if (isOn && !isInPackage) onBreach()
  }

  observeFs(['access', 'exists', 'lstat', 'open', 'readFile', 'stat'], (file) => note(file, lookAtFile))
  observeFs(['readdir', 'opendir'], (dir) => note(dir, lookAtFolder))
  observe(process, 'loadEnvFile', ([file = '.env']) => note(path.resolve(String(file)), lookAtFile))
  observeWrites(onWrite)
  observeFs(['rm', 'unlink', 'createWriteStream'], onWrite)
  observeFs(['mkdir'], (dir) => isOn && isInside(dir, process.cwd()) && onBreach())
  for (const name of ['execSync', 'execFileSync', 'spawnSync']) forbid(childProcess, name)
  forbid(childProcess.ChildProcess.prototype, 'spawn', ([options]) => isInNodeModules(Object(options).file))
  forbid(net.Server.prototype, 'listen')
  forbid(net.Socket.prototype, 'connect', isMissingSocket)
  forbid(dgram.Socket.prototype, 'bind')
  for (const stream of [process.stdout, process.stderr]) forbid(stream, 'write')
  forbid(fs, 'writeSync', ([descriptor]) => descriptor !== 1 && descriptor !== 2)
  nodeModule.syncBuiltinESMExports()

  return {
    stop: () => (isOn = false),
    isAsRead: () => [...looks.values()].every(({ look, was }) => look('') === was),
  }
}
