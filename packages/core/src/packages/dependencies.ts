import { isInNodeModules } from '../utils/paths.ts'
import { listInstalled, locate, type Place } from './locate.ts'
import { namesIn, readManifest } from './manifest.ts'

const RUNTIME_FIELDS = ['dependencies', 'optionalDependencies', 'peerDependencies']

/** A package whose files live outside every `node_modules`: a workspace member, or the result of `npm link`. */
export function isLinked(place: Place): boolean {
  return place.name !== undefined && place.exists && !isInNodeModules(place.path)
}

/** What the package in `dir` needs at run time. */
function dependenciesOf(dir: string): Place[] {
  return namesIn(readManifest(dir), ...RUNTIME_FIELDS).map((name) => locate(name, dir))
}

/** The project's dependencies, and those of every linked package among them. */
export function findDependencies(root: string): Place[] {
  // `npm link` leaves no trace in package.json.
  const links = listInstalled(root).filter((entry) => entry.isLink)
  const declared = namesIn(readManifest(root), ...RUNTIME_FIELDS, 'devDependencies')
  const names = new Set([...declared, ...links.map((entry) => entry.name)])
  const found = [...names].map((name) => locate(name, root))
  return withDependencies(found, isLinked, [root])
}

/** Extends `places` by the dependencies of each one that `shouldEnter`, transitively. */
export function withDependencies(
  places: Place[],
  shouldEnter: (place: Place) => boolean,
  skip: string[] = [],
): Place[] {
  const found = [...places]
  const entered = new Set(skip)
  for (const place of found) {
    if (entered.has(place.path) || !shouldEnter(place)) continue
    entered.add(place.path)
    found.push(...dependenciesOf(place.path))
  }
  return found.filter((place) => !skip.includes(place.path))
}
