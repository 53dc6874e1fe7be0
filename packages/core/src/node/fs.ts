// Shows which files a program reads and writes. Call `syncBuiltinESMExports` after these.
import fs from 'node:fs'
import path from 'node:path'
import { observe } from '../utils/observe.ts'
import { fileOfUrl } from './module-url.ts'

export type FileListener = (file: string, callee: Function, args: unknown[]) => void

/** Observes the forms of each function: with a callback, synchronous, and with a promise. */
export function observeFs(names: string[], listener: FileListener, pathIndex = 0): void {
  function onCall(args: unknown[], callee: Function): void {
    const target = args[pathIndex]
    const file =
      typeof target === 'string' ? path.resolve(target) : target instanceof URL && fileOfUrl(target.href)
    if (file && !/^\/(?:proc|sys|dev)\//.test(file)) listener(file, callee, args)
  }
  for (const name of names) {
    observe(fs, name, onCall)
    observe(fs, `${name}Sync`, onCall)
    observe(fs.promises, name, onCall)
  }
}

export function observeWrites(listener: FileListener): void {
  observeFs(['writeFile', 'appendFile'], listener)
  observeFs(['rename', 'copyFile', 'cp'], listener, 1)
  observeFs(
    ['open'],
    (file, callee, args) =>
      /[wa+]/.test(typeof args[1] === 'string' ? args[1] : '') && listener(file, callee, args),
  )
}
