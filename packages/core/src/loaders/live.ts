import { inspect } from 'node:util'
import { getGraph } from '../graph/graph.ts'
import { getCached } from '../node/internals.ts'
import { createModule, requireDetached, resolveFor } from '../node/private-module.ts'
import { checkName, checkOptions } from '../utils/validate.ts'
import { checkFrom, type FromOption, resolveFrom } from './caller.ts'

function createHandle(current: () => object): object {
  // A bound function can be called and constructed, and has no fixed property that a proxy would have to report.
  const target = Object.assign(function () {}.bind(null), { [inspect.custom]: current })

  return new Proxy(target, {
    get(_, key) {
      const exports = current()
      const value: unknown = Reflect.get(exports, key)
      if (typeof exports === 'function') return value
      // JSON would leave the handle out, since it looks like a function.
      if (value === undefined && key === 'toJSON') return current
      // The methods of a Map, or of a class with private fields, reject a proxy as `this`.
      const isMethod = typeof value === 'function' && key !== 'constructor' && !Object.hasOwn(exports, key)
      return isMethod ? value.bind(exports) : value
    },
    set: (_, key, value) => Reflect.set(current(), key, value),
    has: (_, key) => Reflect.has(current(), key),
    deleteProperty: (_, key) => Reflect.deleteProperty(current(), key),
    defineProperty: (_, key, descriptor) => Reflect.defineProperty(current(), key, descriptor),
    ownKeys: () => Reflect.ownKeys(current()),
    getPrototypeOf: () => Reflect.getPrototypeOf(current()),
    getOwnPropertyDescriptor(_, key) {
      const descriptor = Reflect.getOwnPropertyDescriptor(current(), key)
      return descriptor && { ...descriptor, configurable: true }
    },
    apply: (_, self, args) => Reflect.apply(current() as Function, self, args),
    construct(_, args, newTarget) {
      const constructor = current() as Function
      // A subclass has a prototype of its own; the handle shows the constructor's.
      return Reflect.construct(
        constructor,
        args,
        newTarget.prototype === constructor.prototype ? constructor : newTarget,
      )
    },
  })
}

/** A stand-in for a module's exports that loads it on first use and follows its reloads. */
export function live<T = unknown>(id: string, options: FromOption = {}): T {
  checkName(id, 'id')
  checkOptions(options, { from: checkFrom })
  const from = createModule(resolveFrom(options.from, live))
  const graph = getGraph()
  let generation = -1
  let file: string

  return createHandle(() => {
    if (generation !== graph.generation) file = resolveFor(id, from)
    generation = graph.generation
    const module = getCached(file)
    return Object(module?.loaded ? module.exports : requireDetached(file))
  }) as T
}
