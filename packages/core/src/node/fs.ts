// Shows which files a program uses. Call `syncBuiltinESMExports` after these.
import fs from 'node:fs'
import path from 'node:path'
import { getOrCreate } from '../utils/collections.ts'
import { getInternalCalls } from '../utils/disk.ts'
import { warnOfListener } from '../utils/observe.ts'
import { shared } from '../utils/shared.ts'
import { fileOfUrl } from './module-url.ts'

/** Called once the call's work is over. It gets the result, or nothing if the call has failed. */
export type EndListener = (result?: unknown) => void

/**
 * Called before the function runs.
 * @param callee Our wrapper, for `captureStack`.
 */
export type CallListener = (args: unknown[], callee: Function) => EndListener | void

type Invoke = (args: unknown[]) => unknown

const getListeners = shared('fs', () => new Map<string, CallListener[]>())

function safely<T>(listen: () => T): T | undefined {
  try {
    return listen()
  } catch (error) {
    return void warnOfListener(error)
  }
}

/** Makes the call, and tells of its end before the program hears of that: by a callback, a promise or a return. */
function invokeAndTell(invoke: Invoke, args: unknown[], onEnd: EndListener): unknown {
  const callback = args.at(-1)
  function onCallback(this: unknown, ...results: unknown[]): unknown {
    onEnd(results[1])
    return Reflect.apply(callback as Function, this, results)
  }
  function onError(error: unknown): never {
    onEnd()
    throw error
  }
  function onResult(result: unknown): unknown {
    onEnd(result)
    return result
  }

  try {
    if (typeof callback === 'function') return invoke(args.with(-1, onCallback))
    const result = invoke(args)
    // The program gets the second promise, so that a rejection which it does not handle is still reported.
    return result instanceof Promise ? result.then(onResult, onError) : onResult(result)
  } catch (error) {
    return onError(error)
  }
}

/** The calls that a function of `fs` makes to others, before it returns, are not told of. */
function intercept(listeners: CallListener[], callee: Function, invoke: Invoke, args: unknown[]): unknown {
  const calls = getInternalCalls()
  if (calls.isActive) return invoke(args)
  calls.isActive = true
  try {
    const waiting: EndListener[] = []
    for (const listener of listeners) {
      const onEnd = safely(() => listener(args, callee))
      if (onEnd) waiting.push(onEnd)
    }
    if (waiting.length === 0) return invoke(args)
    return invokeAndTell(invoke, args, (result) => waiting.forEach((onEnd) => safely(() => onEnd(result))))
  } finally {
    calls.isActive = false
  }
}

function wrapFunction(owner: object, name: string, listeners: CallListener[]): void {
  const original: unknown = Reflect.get(owner, name)
  if (typeof original !== 'function') return
  function wrapper(this: unknown, ...given: unknown[]): unknown {
    return intercept(listeners, wrapper, (args) => Reflect.apply(original as Function, this, args), given)
  }
  Reflect.set(owner, name, Object.defineProperties(wrapper, Object.getOwnPropertyDescriptors(original)))
}

/** The classes of streams may be called with `new`, or by a subclass of the old kind, as graceful-fs has. */
function wrapClass(name: string, listeners: CallListener[]): void {
  const original = Reflect.get(fs, name) as Function
  const wrapper = new Proxy(original, {
    construct: function construct(target, given, newTarget): object {
      return intercept(listeners, construct, (args) => Reflect.construct(target, args, newTarget), given)!
    },
    apply: function apply(target, self, given): unknown {
      return intercept(listeners, apply, (args) => Reflect.apply(target, self, args), given)
    },
  })
  original.prototype.constructor = wrapper
  for (const key of [name, `File${name}`]) Reflect.set(fs, key, wrapper)
}

/** Observes a class, or the forms of a function: with a callback, synchronous, and with a promise. */
export function observeFs(names: readonly string[], listener: CallListener): void {
  for (const name of names) {
    const listeners = getOrCreate(getListeners(), name, () => [])
    if (listeners.push(listener) > 1) continue
    if (/^[A-Z]/.test(name)) wrapClass(name, listeners)
    else for (const key of [name, `${name}Sync`]) wrapFunction(fs, key, listeners)
    wrapFunction(fs.promises, name, listeners)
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
