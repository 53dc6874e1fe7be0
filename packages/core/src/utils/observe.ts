import { consoleLogger, toError } from './log.ts'

/** A fault in one of our listeners must not reach the program whose call it has seen. */
export function warnOfListener(error: unknown): void {
  consoleLogger.warnOnce(`Recording failed, so a save may be missed: ${toError(error).message}`)
}

/** Gives a wrapper the properties of the original. Libraries go by those, as to tell an async function or a class. */
export function disguise(wrapper: Function, original: Function): Function {
  wrapper.prototype = original.prototype
  Object.setPrototypeOf(wrapper, Object.getPrototypeOf(original))
  return Object.defineProperties(wrapper, Object.getOwnPropertyDescriptors(original))
}

/** Calls `listener` before each call of a method, if there is one of that name. */
export function observe(
  owner: object,
  name: string,
  listener: (args: unknown[], callee: Function, self: unknown) => void,
): void {
  const original: unknown = Reflect.get(owner, name)
  if (typeof original !== 'function') return
  function wrapper(this: unknown, ...args: unknown[]): unknown {
    try {
      listener(args, wrapper, this)
    } catch (error) {
      warnOfListener(error)
    }
    return Reflect.apply(original as Function, this, args)
  }
  Reflect.set(owner, name, disguise(wrapper, original))
}

/** As `process.on('exit')`, but with no listener that the program could see or remove. */
export function observeExit(listener: () => void): void {
  observe(process, 'emit', ([event]) => event === 'exit' && listener())
}
