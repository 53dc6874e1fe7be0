// Vite judges its pre-bundled dependencies, and the browser its cached copies, by a hash of the lockfile
// and the config. A marker in `optimizeDeps.exclude` brings the watched packages' files into that hash.
import path from 'node:path'
import {
  covers,
  findPackage,
  isInNodeModules,
  locate,
  type Place,
  stampTrees,
  withDependencies,
} from '@require-cache/core/internal'
import type { DevEnvironment } from 'vite'

const MARKER = 'require-cache-state-'

/** Every package that went into a pre-bundle, by the metadata of that run. */
const contents = new WeakMap<object, Place[]>()

export function createMarker(watched: Place[], include: string[]): string {
  const isWatched = (place: Place): boolean => watched.some((other) => other.path === place.path)
  const ids = include.flatMap((entry) => entry.split(/\s*>\s*/))
  // A watch target may name a package by its path, or be a folder in one.
  const included = watched.filter((place) => {
    const name = place.name ?? findPackage(place.path)?.name
    return ids.some((id) => `${id}/`.startsWith(`${name}/`))
  })
  const places = [
    ...watched.filter((place) => isInNodeModules(place.path)),
    ...withDependencies(included, isWatched).filter(isWatched),
  ]
  return MARKER + stampTrees([...new Set(places.map((place) => place.path))])
}

export function isPrebundled({ depsOptimizer }: DevEnvironment, files: string[]): boolean {
  const metadata = depsOptimizer?.metadata
  if (!metadata) return false
  const list = (): Place[] => {
    const dirs = metadata.depInfoList.flatMap(
      ({ src }) => (src && findPackage(path.normalize(src))?.dir) || [],
    )
    return withDependencies(
      [...new Set(dirs)].map((dir) => locate(dir, dir)),
      (place) => place.exists,
    )
  }
  // Until the first run is done, the list still grows.
  const isFinal = Object.keys(metadata.discovered).length === 0
  const places = (isFinal && contents.get(metadata)) || list()
  if (isFinal) contents.set(metadata, places)
  return files.some((file) => places.some((place) => covers(place, file)))
}

/** Bundles again, after which Vite reloads the page. False if this optimizer only runs at start-up. */
export function rebundle({ config, depsOptimizer }: DevEnvironment, watched: Place[]): boolean {
  const { exclude = [], include = [], noDiscovery } = config.optimizeDeps
  const index = exclude.findIndex((id) => id.startsWith(MARKER))
  if (noDiscovery || index === -1 || !depsOptimizer) return false
  exclude[index] = createMarker(watched, include)
  depsOptimizer.run()
  return true
}
