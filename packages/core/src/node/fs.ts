// Shows which files a program uses. Call `syncBuiltinESMExports` after these.
import fs from 'node:fs'
import path from 'node:path'
import { getOrCreate } from '../utils/collections.ts'
import { getInternalCalls } from '../utils/disk.ts'
import { disguise, warnOfListener } from '../utils/observe.ts'
import { shared } from '../utils/shared.ts'
import { fileOfUrl } from './module-url.ts'

/** Called once the call's work is over. It gets the result, or nothing if the call has failed. */
export type EndListener = (result?: unknown) => void

/**
 * Called before the function runs.
 * @param callee Our wrapper, for `captureStack`.
 */
export type CallListener = (args: unknown[], callee: Function) => EndListener | void

const getListeners = shared('fs', () => new Map<string, CallListener[]>())

function safely(listen: () => void): void {
  try {
    listen()
  } catch (error) {
    warnOfListener(error)
  }
}

/** Tells the listeners of a call. Returns the function that tells them of its end, if one of them waits for that. */
function notify(listeners: CallListener[], args: unknown[], callee: Function): EndListener | undefined {
  let waiting: EndListener[] | undefined
  for (const listener of listeners) {
    try {
      const onEnd = listener(args, callee)
      if (onEnd) (waiting ??= []).push(onEnd)
    } catch (error) {
      warnOfListener(error)
    }
  }
  return waiting && ((result) => waiting.forEach((onEnd) => safely(() => onEnd(result))))
}

function wrapCallback(callback: Function, onEnd: EndListener): Function {
  return function (this: unknown, ...results: unknown[]): unknown {
    onEnd(results[1])
    return Reflect.apply(callback, this, results)
  }
}

/** The program gets the second promise, so that a rejection which it does not handle is still reported. */
function wrapPromise(promise: Promise<unknown>, onEnd: EndListener): Promise<unknown> {
  function onError(error: unknown): never {
    onEnd()
    throw error
  }
  return promise.then((result) => (onEnd(result), result), onError)
}

/** The wrapper adds a single frame to the stack of an error. It also stands in for the class of a stream. */
function wrap(owner: object, name: string, listeners: CallListener[]): void {
  const original: unknown = Reflect.get(owner, name)
  if (typeof original !== 'function') return
  const calls = getInternalCalls()
  const takesCallback = owner === fs && !name.endsWith('Sync')

  function wrapper(this: unknown, ...args: unknown[]): unknown {
    // The calls that one function of `fs` makes to others, before it returns, are a part of it.
    const isPart = calls.isActive
    calls.isActive = true
    let onEnd = isPart ? undefined : notify(listeners, args, wrapper)
    let result: unknown
    try {
      const callback = takesCallback && args.at(-1)
      const hasCallback = onEnd && typeof callback === 'function'
      if (hasCallback) args[args.length - 1] = wrapCallback(callback, onEnd!)
      result = Reflect.apply(original as Function, this, args)
      if (onEnd && result instanceof Promise) result = wrapPromise(result, onEnd)
      if (hasCallback || result instanceof Promise) onEnd = undefined
      return result
    } finally {
      // The constructor of a stream returns nothing.
      onEnd?.(result ?? (wrapper.prototype && this instanceof wrapper ? this : undefined))
      calls.isActive = isPart
    }
  }
  disguise(wrapper, original)
  if (original.prototype?.constructor === original) original.prototype.constructor = wrapper
  for (const key of [name, `File${name}`]) if (key in owner) Reflect.set(owner, key, wrapper)
}

/** Observes a class, or the forms of a function: with a callback, synchronous, and with a promise. */
export function observeFs(names: readonly string[], listener: CallListener): void {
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
  const name = Buffer.isBuffer(target) ? target.toString() : target
  const file = typeof name === 'string' ? path.resolve(name) : name instanceof URL && fileOfUrl(name.href)
  return file && !/^\/(?:proc|sys|dev)\//.test(file) ? file : undefined
}

/** What these flags of `open` do: whether the old content can be read, and whether it can be changed. */
export function readOpenFlags(flags: unknown): { reads: boolean; writes: boolean } {
  const { O_WRONLY, O_RDWR, O_TRUNC } = fs.constants
  if (typeof flags === 'number')
    return { reads: (flags & (O_WRONLY | O_TRUNC)) === 0, writes: (flags & (O_WRONLY | O_RDWR)) !== 0 }
  const letters = typeof flags === 'string' ? flags : 'r'
  return { reads: /r|a.*\+/.test(letters), writes: /[wa+]/.test(letters) }
}
