/** A bundler's cache of the modules that it has run on the server. */
export interface Runtime {
  /** The external that `specifier` stands for, and the bundled modules above it. */
  trace(specifier: string): Trace
}

export interface Trace {
  /** `instrumentation` is among them. It runs only when the server starts. */
  reachesInstrumentation: boolean
  /** Has them run again on their next use. Returns the exports that they had. */
  drop(): unknown[]
}
