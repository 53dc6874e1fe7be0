import type { Target } from '../packages/targets.ts'
import type { Report } from '../graph/report.ts'
import {
  checkBoolean,
  checkFunction,
  checkStringTargets,
  checkOptions,
  checkTargets,
} from '../utils/validate.ts'

export interface Options {
  /**
   * Evicted on every emit or hot update, changed or not. Dependencies that it matches are followed too.
   * @default []
   * @example [/my-module/]
   */
  clear?: Target[]
  /**
   * Packages, paths or globs to follow, such as the project's own. A change evicts that file and its importers.
   * @default []
   * @example ['@acme/ui', './server']
   */
  watch?: string[]
  /**
   * Follow every dependency that the server loads. With `false`, only what the options name is followed.
   * @default true
   */
  linked?: boolean
  /**
   * Never evicted, and never the cause of a restart. The walk to importers stops here. Wins over the rest.
   * @default []
   * @example ['./server/db.js']
   */
  keep?: Target[]
  /**
   * A change to one of these restarts the dev server, loaded or not. If it cannot restart, there is a warning.
   * With `false`, the plugin never takes a new process, and warns in its place.
   * @default []
   * @example ['./prisma/schema.prisma']
   */
  restart?: Target[] | false
  /** Called after each eviction. */
  onInvalidate?: (report: Report) => unknown
}

export type ResolvedOptions = Required<Omit<Options, 'onInvalidate'>> & Pick<Options, 'onInvalidate'>

/** Checks the options and fills in the defaults. A list is short for `{ clear: list }`. */
export function resolveOptions(input: Options | Target[] = {}): ResolvedOptions {
  const options = Array.isArray(input) ? { clear: input } : input
  checkOptions(options, {
    clear: checkTargets,
    watch: checkStringTargets,
    linked: checkBoolean,
    keep: checkTargets,
    restart: (value, name) => value === false || checkTargets(value, name),
    onInvalidate: checkFunction,
  })
  const { clear = [], watch = [], linked = true, keep = [], restart = [], onInvalidate } = options
  return { clear, watch, linked, keep, restart, onInvalidate }
}
