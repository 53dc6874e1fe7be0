/** A RegExp for file paths, a package name, or the path of a file or folder. */
export type Target = RegExp | string

export type KeptReason = 'native-addon' | 'keep' | 'entry-point' | 'third-party' | 'needs-restart'

export interface Report {
  /** The files that will run again on their next load, importers first. */
  evicted: string[]
  /** The files that the eviction reached and left in place. */
  kept: { file: string; reason: KeptReason }[]
  /** Settles once the dispose handlers have. It never rejects: it holds what they threw. */
  disposed: Promise<Error[]>
}

export interface InvalidateOptions {
  /**
   * Never evicted; the walk to importers stops here.
   * @default []
   */
  keep?: Target[]
  /**
   * Also evict the modules that import the targets, transitively.
   * @default true
   */
  importers?: boolean
}

export interface Options {
  /**
   * Evicted on every emit or hot update, changed or not. Dependencies that it matches are watched too.
   * @default []
   * @example [/my-module/]
   */
  clear?: Target[]
  /**
   * Packages or paths to watch. A change evicts that file and its importers, nothing more.
   * @default []
   * @example ['@acme/ui', './server']
   */
  watch?: string[]
  /**
   * Also watch every linked or workspace dependency, transitively.
   * @default true
   */
  linked?: boolean
  /**
   * Never evicted; the walk to importers stops here. Wins over the rest.
   * @default []
   * @example ['./server/db.js']
   */
  keep?: Target[]
  /** Called after each eviction. */
  onInvalidate?: (report: Report) => unknown
}

export interface Logger {
  info(message: string): void
  warn(message: string): void
  error(message: string): void
}
