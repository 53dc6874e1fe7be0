import type { BundledModule } from '@require-cache/core/internal'

/** A bundler's cache of the modules that it has run on the server. */
export interface Runtime {
  /** The external that `specifier` stands for, and the bundled modules above it. Nothing if it has no such external. */
  trace(specifier: string): Trace | undefined
  /** The app's own modules that it has run. */
  listBundled(): BundledModule[]
}

export interface Trace {
  /** `instrumentation` is among them. It runs only when the server starts. */
  reachesInstrumentation: boolean
  /** Has them run again on their next use. Returns the exports that they had. */
  drop(): unknown[]
}

/** The exports of a module that waits for an import are a promise, which has the real ones under a symbol. */
export function unwrapExports(exports: unknown): unknown {
  if (!(exports instanceof Promise)) return exports
  const key = Object.getOwnPropertySymbols(exports).find(({ description }) =>
    /exports/i.test(description ?? ''),
  )
  return key && Reflect.get(exports, key)
}
