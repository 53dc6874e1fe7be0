// webpack takes a package in node_modules to be unchanged as long as its version is.
import { hash, isInNodeModules, type Project, type Session } from '@require-cache/core/internal'
import type { Compiler, Module } from 'webpack'
import { unmanage } from './internals.ts'
import { NAME } from './output.ts'

interface PersistentCache {
  type?: string
  version?: string
  snapshot?: { unmanagedPaths?: (string | RegExp)[] }
}

const prepared = new WeakSet<Compiler>()

export function hasDiskCache({ options: { cache } }: Compiler): boolean {
  return typeof cache === 'object' && cache.type === 'filesystem'
}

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

/** Returns false if webpack will go on trusting versions. */
export function distrustVersions(compiler: Compiler, project: Project): boolean {
  if (prepared.has(compiler) || 'rspack' in compiler || !compiler.webpack) return true
  prepared.add(compiler)

  // The unsafe cache skips resolution, and would miss a new `main`.
  const { module: options } = compiler.options
  const { unsafeCache } = options
  if (unsafeCache) {
    options.unsafeCache = (module: Module) => {
      const file = module.nameForCondition?.()
      if (file && project.placeOf(file) === 'local-package') return false
      return typeof unsafeCache === 'function' ? unsafeCache(module) : true
    }
  }
  return unmanage(compiler, (file) => isInNodeModules(file) && project.placeOf(file) === 'local-package')
}

/** Has webpack build a module again whose package has been edited, though its version is the same. */
export function rebuildEdited(compiler: Compiler, getSession: () => Session | undefined): void {
  if (!compiler.webpack || 'rspack' in compiler) return
  /** When each module of such a package was last built. One that comes from the cache on the disk is not here. */
  const builtAt = new Map<string, number>()
  compiler.hooks.compilation.tap(NAME, (compilation) => {
    // A webpack without this hook has had a warning about its age.
    compiler.webpack.NormalModule.getCompilationHooks(compilation).needBuild?.tap(NAME, (module) => {
      const editedAt = getSession()?.findEditTime(module.resource)
      if (editedAt === undefined || editedAt < (builtAt.get(module.identifier()) ?? 0))
        return undefined as never
      builtAt.set(module.identifier(), Date.now())
      return true
    })
  })
}
