// `import` loads CommonJS in two steps. It reads the file and puts an empty module in `require.cache`, and
// runs that module once all the other imports have been read. An eviction can come between the two.
import { keyOf } from './family.ts'
import { type CjsModule, Module } from './internals.ts'

/** A module that is running looks the same, so the caller has to rule out those that it saw start. */
export function looksPrepared(module: CjsModule): boolean {
  return module.loaded === false && module.children?.length === 0
}

/**
 * Node fails an assertion, and may end the process, when it comes to run a prepared module that has left the
 * cache. So the module passes for one that has run, and gives the waiting import the file as it is by then.
 */
export function forwardToNextInstance(module: CjsModule): void {
  module.loaded = true
  Object.defineProperty(module, 'exports', {
    configurable: true,
    get: () => Module._load(keyOf(module), undefined),
    set(value: unknown) {
      Object.defineProperty(module, 'exports', { value, writable: true })
    },
  })
}
