// webpack takes a package in node_modules to be unchanged as long as its version is.
import path from 'node:path'
import { covers, hash, isInNodeModules, type Place, stat } from '@require-cache/core/internal'
import type { Compiler, Module } from 'webpack'

const prepared = new WeakSet<Compiler>()

/** The paths under which webpack sees these packages in `node_modules`. */
export function installedPaths(places: Place[]): string[] {
  return [...new Set(places.flatMap((place) => [place.link, place.path]))].filter(isInNodeModules)
}

/** A cache from before a package was watched holds only its version, and would stay valid for ever. */
export function separateCache(compiler: Compiler, watched: () => Place[]): void {
  const { cache } = compiler.options
  if (typeof cache !== 'object' || cache.type !== 'filesystem') return
  const paths = installedPaths(watched()).sort()
  if (paths.length === 0) return
  compiler.options.cache = { ...cache, version: `${cache.version ?? ''}|${hash(paths.join())}` }
}

export function distrustVersions(compiler: Compiler, watched: () => Place[]): void {
  for (const target of installedPaths(watched())) {
    // webpack takes folders only.
    compiler.unmanagedPaths?.add(stat(target)?.isFile() ? path.dirname(target) : target)
  }
  if (prepared.has(compiler)) return
  prepared.add(compiler)

  // The unsafe cache skips resolution, and would miss a new `main`.
  const { module: options } = compiler.options
  const { unsafeCache } = options
  if (!unsafeCache) return
  options.unsafeCache = (module: Module) => {
    const file = module.nameForCondition?.()
    if (file && watched().some((place) => covers(place, file))) return false
    return typeof unsafeCache === 'function' ? unsafeCache(module) : true
  }
}
