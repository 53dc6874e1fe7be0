import { findDependencies } from './dependencies.ts'
import { contains, locate, type Location } from './locate.ts'
import { createPatternTest } from './pattern.ts'

/** A RegExp for file paths, a package name, or the path of a file or folder. */
export type Target = RegExp | string

/** A list of targets, resolved against the disk. */
export interface Targets {
  locations: Location[]
  patterns: { source: RegExp; test(file: string): boolean }[]
}

export function resolveTargets(list: Target[], root: string, dependencies?: Location[]): Targets {
  const targets: Targets = { locations: [], patterns: [] }
  for (const target of list) {
    if (typeof target === 'string') {
      targets.locations.push(locate(target, root))
    } else {
      dependencies ??= findDependencies(root)
      targets.patterns.push({ source: target, test: createPatternTest(target, dependencies) })
    }
  }
  return targets
}

export function mergeTargets(all: Targets[]): Targets {
  return {
    locations: all.flatMap((targets) => targets.locations),
    patterns: all.flatMap((targets) => targets.patterns),
  }
}

export function matches({ locations, patterns }: Targets, file: string): boolean {
  return locations.some((location) => contains(location, file)) || patterns.some(({ test }) => test(file))
}
