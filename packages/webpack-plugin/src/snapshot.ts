// webpack takes a package in node_modules to be unchanged as long as its version is.
import { hash, isInNodeModules, type Project } from '@require-cache/core/internal'
import type { Compiler, Module } from 'webpack'

interface PersistentCache {
  type?: string
  version?: string
  snapshot?: { unmanagedPaths?: (string | RegExp)[] }
}

const prepared = new WeakSet<Compiler>()

/** Sets up the caches that outlast the process. It has to run before the compiler's defaults are applied. */
export function prepareCache(compiler: Compiler, project: () => Project): void {
  // Rspack 1 has its cache among the experiments.
  for (const owner of [compiler.options, compiler.options.experiments] as (
    | { cache?: PersistentCache | boolean }
    | undefined
  )[]) {
    const cache = owner?.cache
    if (typeof cache !== 'object' || (cache.type !== 'filesystem' && cache.type !== 'persistent')) continue
    const paths = [...new Set(project().locations.flatMap(({ link, path }) => [link, path]))]
      .filter(isInNodeModules)
      .sort()
    // A cache from before a package became local holds only its version, and would stay valid for ever.
    owner!.cache = { ...cache, version: `${cache.version ?? ''}|${hash(paths.join())}` }
    if (cache.type === 'filesystem') continue
    const snapshot = cache.snapshot ?? compiler.options.snapshot
    snapshot.unmanagedPaths = [...(snapshot.unmanagedPaths ?? []), ...paths]
  }
}

export function distrustVersions(compiler: Compiler, isLocalCopy: (file: string) => boolean): void {
  if (prepared.has(compiler)) return
  prepared.add(compiler)
  // webpack takes only paths and RegExps here, but which packages are local is found out as they are met.
  compiler.unmanagedPaths?.add(Object.assign(/local copies/, { test: isLocalCopy }))

  // The unsafe cache skips resolution, and would miss a new `main`.
  const { module: options } = compiler.options
  const { unsafeCache } = options
  if (!unsafeCache || 'rspack' in compiler) return
  options.unsafeCache = (module: Module) => {
    const file = module.nameForCondition?.()
    if (file && isLocalCopy(file)) return false
    return typeof unsafeCache === 'function' ? unsafeCache(module) : true
  }
}
