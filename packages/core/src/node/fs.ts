// Shows which files a program uses. Call `syncBuiltinESMExports` after these.
import fs from 'node:fs'
import path from 'node:path'
import { getOrCreate } from '../utils/collections.ts'
import { getInternalCalls } from '../utils/disk.ts'
import { warnOfListener } from '../utils/observe.ts'
import { shared } from '../utils/shared.ts'
import { fileOfUrl } from './module-url.ts'

/**
 * Called before the function runs. It may return a function that gets the result.
 * @param callee Our wrapper, for `captureStack`.
 */
export type CallListener = (args: unknown[], callee: Function) => void | ((result: unknown) => void)

const getListeners = shared('fs', () => new Map<string, CallListener[]>())

function notify(listeners: CallListener[], args: unknown[], callee: Function): ReturnType<CallListener> {
  let onResult: ReturnType<CallListener> = undefined
  try {
    for (const listener of listeners) onResult = listener(args, callee) ?? onResult
  } catch (error) {
    warnOfListener(error)
  }
  return onResult
}

function wrap(owner: object, name: string, listeners: CallListener[]): void {
  const original: unknown = Reflect.get(owner, name)
  if (typeof original !== 'function') return
  const calls = getInternalCalls()

  function wrapper(this: unknown, ...args: unknown[]): unknown {
    if (calls.isActive) return (original as Function).apply(this, args)
    calls.isActive = true
    try {
      const onResult = notify(listeners, args, wrapper)
      const result: unknown = (original as Function).apply(this, args)
      if (onResult) onResult(result)
      return result
    } finally {
      calls.isActive = false
    }
  }
  Reflect.set(owner, name, Object.defineProperties(wrapper, Object.getOwnPropertyDescriptors(original)))
}

/** Observes the forms of each function: with a callback, synchronous, and with a promise. */
export function observeFs(names: string[], listener: CallListener): void {
  for (const name of names) {
    const listeners = getOrCreate(getListeners(), name, () => [])
    if (listeners.push(listener) > 1) continue
    wrap(fs, name, listeners)
    wrap(fs, `${name}Sync`, listeners)
    wrap(fs.promises, name, listeners)
  }
}

/** The absolute path in an argument of `fs`. Nothing for a descriptor, or for a file of the system's. */
export function toPath(target: unknown): string | undefined {
  const file =
    typeof target === 'string' ? path.resolve(target) : target instanceof URL && fileOfUrl(target.href)
  return file && !/^\/(?:proc|sys|dev)\//.test(file) ? file : undefined
}

/** Whether these flags of `open` are for writing. */
export function isForWriting(flags: unknown): boolean {
  const { O_WRONLY, O_RDWR } = fs.constants
  return typeof flags === 'number'
    ? (flags & (O_WRONLY | O_RDWR)) !== 0
    : typeof flags === 'string' && /[wa+]/.test(flags)
}
