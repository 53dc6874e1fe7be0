import { isInNodeModules } from '../utils/paths.ts'
import { isObject } from '../utils/validate.ts'
import { listInstalled, locate, type Location } from './locate.ts'
import { readManifest } from './manifest.ts'

export interface Dependency extends Location {
  /** It is a link, or a copy of a folder on this disk, and so may change under the same version. */
  isLocal: boolean
}

const RUNTIME_FIELDS = ['dependencies', 'optionalDependencies', 'peerDependencies']
const LOCAL_RANGE = /^(?:file:|link:|portal:|workspace:|\.{0,2}\/)/

/** A package whose files live outside every `node_modules`: a workspace member, or the result of `npm link`. */
export function isLinked(location: Location): boolean {
  return location.name !== undefined && location.exists && !isInNodeModules(location.path)
}

function locateDependency(name: string, range: unknown, from: string): Dependency {
  const location = locate(name, from)
  return { ...location, isLocal: isLinked(location) || LOCAL_RANGE.test(String(range)) }
}

function readDependencies(dir: string, fields: string[]): Record<string, unknown> {
  const manifest = readManifest(dir)
  return Object.assign(
    {},
    ...fields.toReversed().map((field) => isObject(manifest?.[field]) && manifest[field]),
  )
}

/** The project's dependencies. Those of the `named` packages and of every local one are added, transitively. */
export function findDependencies(root: string, named: Location[] = []): Dependency[] {
  const ranges = readDependencies(root, [...RUNTIME_FIELDS, 'devDependencies'])
  // `npm link` leaves no trace in package.json.
  for (const { name, isLink } of listInstalled(root)) if (isLink) ranges[name] ??= '*'

  const found = new Map<string, Dependency>()
  const entered = new Set([root, ...named.map((location) => location.path)])
  for (const dir of entered) {
    for (const [name, range] of Object.entries(
      dir === root ? ranges : readDependencies(dir, RUNTIME_FIELDS),
    )) {
      const dependency = locateDependency(name, range, dir)
      if (dependency.path === root || found.get(dependency.link)?.isLocal) continue
      found.set(dependency.link, dependency)
      if (dependency.isLocal) entered.add(dependency.path)
    }
  }
  return [...found.values()]
}
