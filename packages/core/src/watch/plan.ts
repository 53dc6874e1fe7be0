import path from 'node:path'
import { createSelector, type Selector } from '../match/selector.ts'
import { findDependencies, isLinked, withDependencies } from '../packages/dependencies.ts'
import { listInstalled, locate, type Place } from '../packages/locate.ts'
import { entriesOf } from '../packages/manifest.ts'
import { identityOf, readDir, realPath, stampOf, stat } from '../utils/disk.ts'
import type { ResolvedOptions } from './options.ts'

/** The options, resolved against the disk as it is now. */
export interface Plan {
  watched: Place[]
  clear: Selector
  keep: Selector
  /** Whether the disk has changed in a way that may call for another plan. It takes a few `stat` calls. */
  isOutdated(): boolean
}

/** The dependencies that a `clear` pattern is about, judged by their folder and their entry files. */
function findMatched({ patterns }: Selector, dependencies: Place[], root: string): Place[] {
  if (patterns.length === 0) return []
  const matches = (file: string): boolean => patterns.some((pattern) => pattern.test(file))
  const undeclared = listInstalled(root)
    .filter(({ name }) => matches(path.join(root, 'node_modules', name, path.sep)))
    .map(({ name }) => locate(name, root))
  const declared = dependencies.filter(
    (place) => place.exists && [place.path + path.sep, ...entriesOf(place.path)].some(matches),
  )
  return [...declared, ...undeclared]
}

function createProbe(root: string, places: Place[]): () => boolean {
  const modules = path.join(root, 'node_modules')
  const scopes = readDir(modules).filter((entry) => entry.name.startsWith('@'))
  const listings = [
    ...[root, ...places.map((place) => place.path)].map((dir) => path.join(dir, 'package.json')),
    modules,
    ...scopes.map((entry) => path.join(modules, entry.name)),
  ]
  const read = (): string =>
    [
      ...listings.map((file) => stampOf(stat(file))),
      ...places.map((place) => identityOf(place.exists ? place.link : locate(place.id, place.from).link)),
    ].join()
  const before = read()
  // The disk may have changed since the places were located, and before the line above.
  const hasMoved = (place: Place): boolean =>
    stat(place.link) ? !place.exists || realPath(place.link) !== place.path : place.exists
  return () => read() !== before || places.some(hasMoved)
}

export function createPlan(options: ResolvedOptions, root: string, previous?: Plan): Plan {
  const named = options.watch.map((id) => locate(id, root))
  const dependencies = withDependencies(
    [...findDependencies(root), ...named],
    (place) => named.includes(place),
    [root],
  )
  const clear = createSelector(options.clear, root, dependencies)
  const keep = createSelector(options.keep, root, dependencies)
  // A package that is being rebuilt or reinstalled is away for a moment.
  const away = previous?.watched.map((place) => locate(place.id, place.from)).filter((place) => !place.exists)

  const places = [
    ...named,
    ...clear.places,
    ...findMatched(clear, dependencies, root),
    ...(options.linked
      ? withDependencies(dependencies.filter(isLinked), isLinked, [root]).filter(isLinked)
      : []),
    ...(away ?? []),
  ]
  const watched = [...new Map(places.map((place) => [place.link, place])).values()]
  return { watched, clear, keep, isOutdated: createProbe(root, watched) }
}
