import { findDependencies } from './dependencies.ts'
import { isGlob, parseGlob } from './glob.ts'
import { contains, locate, type Location } from './locate.ts'
import { createPatternTest } from './pattern.ts'

/** A package name, the path of a file or folder, a glob, or a RegExp for file paths. */
export type Target = RegExp | string

export interface Pattern {
  /** As it was written. */
  source: Target
  /** For a glob, the folder that holds all matches. */
  base?: Location
  test(file: string): boolean
}

/** A list of targets, resolved against the disk. */
export interface Targets {
  locations: Location[]
  patterns: Pattern[]
}

export function resolveTargets(list: Target[], root: string, dependencies?: Location[]): Targets {
  const targets: Targets = { locations: [], patterns: [] }
  for (const source of list) {
    if (typeof source === 'string' && !isGlob(source)) {
      targets.locations.push(locate(source, root))
      continue
    }
    const { base, pattern } = typeof source === 'string' ? parseGlob(source, root) : { pattern: source }
    dependencies ??= findDependencies(root)
    targets.patterns.push({ source, base, test: createPatternTest(pattern, dependencies) })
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
