/** A bundler's cache of the modules that it has run on the server. */
export interface Runtime {
  /** The external that `specifier` stands for, and the bundled modules above it. Nothing if it has no such external. */
  trace(specifier: string): Trace | undefined
}

export interface Trace {
  /** `instrumentation` is among them. It runs only when the server starts. */
  reachesInstrumentation: boolean
  /** Has them run again on their next use. Returns the exports that they had. */
  drop(): unknown[]
}
