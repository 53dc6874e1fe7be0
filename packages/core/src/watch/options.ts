import type { Options, Target } from '../types.ts'
import { checkBoolean, checkFunction, checkOptions, checkPlaces, checkTargets } from '../utils/validate.ts'

export type ResolvedOptions = Required<Omit<Options, 'onInvalidate'>> & Pick<Options, 'onInvalidate'>

/** Checks the options and fills in the defaults. A list is short for `{ clear: list }`. */
export function resolveOptions(input: Options | Target[] = {}): ResolvedOptions {
  const options = Array.isArray(input) ? { clear: input } : input
  checkOptions(options, {
    clear: checkTargets,
    watch: checkPlaces,
    linked: checkBoolean,
    keep: checkTargets,
    onInvalidate: checkFunction,
  })
  const { clear = [], watch = [], linked = true, keep = [], onInvalidate } = options
  return { clear, watch, linked, keep, onInvalidate }
}
