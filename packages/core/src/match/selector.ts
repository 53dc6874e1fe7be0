import { findDependencies } from '../packages/dependencies.ts'
import { locate, type Place } from '../packages/locate.ts'
import type { Target } from '../types.ts'
import { isInside } from '../utils/paths.ts'
import { createPatternTest } from './pattern.ts'

/** A list of targets, resolved against the disk. */
export interface Selector {
  places: Place[]
  patterns: { source: RegExp; test(file: string): boolean }[]
}

export function createSelector(targets: Target[], root: string, dependencies?: Place[]): Selector {
  const selector: Selector = { places: [], patterns: [] }
  for (const target of targets) {
    if (typeof target === 'string') {
      selector.places.push(locate(target, root))
    } else {
      dependencies ??= findDependencies(root)
      selector.patterns.push({ source: target, test: createPatternTest(target, dependencies) })
    }
  }
  return selector
}

export function mergeSelectors(selectors: Selector[]): Selector {
  return {
    places: selectors.flatMap((selector) => selector.places),
    patterns: selectors.flatMap((selector) => selector.patterns),
  }
}

export function covers(place: Place, file: string): boolean {
  return isInside(file, place.path) || (place.link !== place.path && isInside(file, place.link))
}

export function selects({ places, patterns }: Selector, file: string): boolean {
  return places.some((place) => covers(place, file)) || patterns.some((pattern) => pattern.test(file))
}
