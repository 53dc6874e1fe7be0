// A module's output depends on the code of its loaders, and on what those load: a Babel plugin, a preset.
import type { Project, Session } from '@require-cache/core/internal'
import type { Compilation, Compiler, NormalModule } from 'webpack'
import { NAME } from './output.ts'
import { hasDiskCache } from './snapshot.ts'

const loaders = new Set<string>()
/** For Rspack: the resources that went through each loader. */
const resources = new WeakMap<Compiler, Map<string, Set<string>>>()

export function isLoader(file: string): boolean {
  return loaders.has(file)
}

export const listLoaders = (): string[] => [...loaders]

function loadersOf(module: NormalModule): string[] {
  return module.loaders?.map(({ loader }) => loader.replace(/\?.*/s, '')) ?? []
}

/** Makes the tools' files dependencies of each module, so that webpack watches them and its caches go by them. */
function addDependencies({ webpack }: Compiler, compilation: Compilation, session: Session): void {
  const { beforeLoaders, beforeSnapshot } = webpack.NormalModule.getCompilationHooks(compilation)
  beforeLoaders.tap(NAME, (_, module) => loadersOf(module).forEach((loader) => loaders.add(loader)))
  // A webpack without this hook has had a warning about its age.
  beforeSnapshot?.tap(NAME, (module) => {
    const sources = session.listSources(loadersOf(module))
    for (const { file } of sources) module.buildInfo!.fileDependencies?.add(file)
    // What a stale tool has made must not get into the cache, where it would outlast the restart.
    if (sources.some((source) => source.isStale())) module.buildInfo!.cacheable = false
  })
  compilation.hooks.finishModules.tap(NAME, () => {
    // A module whose loader threw has no dependencies of its own.
    compilation.fileDependencies.addAll(session.listSources([...loaders]).map(({ file }) => file))
    if (hasDiskCache(compilation.compiler)) {
      compilation.buildDependencies.addAll(session.listSources('tools').map(({ file }) => file))
    }
  })
}

/** babel-loader keeps results of its own, which go by a plugin's name and not by its code. */
function bypassLoaderCaches({ webpack }: Compiler, compilation: Compilation): void {
  webpack.NormalModule.getCompilationHooks(compilation).beforeLoaders.tap(NAME, (items) => {
    for (const item of items) {
      if (typeof item.options === 'object' && item.options?.cacheDirectory)
        item.options = { ...item.options, cacheDirectory: false }
    }
  })
}

function noteResources(compiler: Compiler, compilation: Compilation): void {
  const byLoader = resources.get(compiler) ?? new Map<string, Set<string>>()
  resources.set(compiler, byLoader)
  compiler.webpack.NormalModule.getCompilationHooks(compilation).loader.tap(NAME, (context) => {
    for (const { path: loader } of (context as unknown as { loaders: { path: string }[] }).loaders) {
      loaders.add(loader)
      byLoader.set(loader, (byLoader.get(loader) ?? new Set()).add(context.resourcePath))
    }
  })
}

/** For Rspack: the files that went through one of these loaders. */
export function listResources(compiler: Compiler, files: Set<string>): string[] {
  return [...(resources.get(compiler) ?? [])].flatMap(([loader, own]) => (files.has(loader) ? [...own] : []))
}

export function followLoaders(
  compiler: Compiler,
  project: () => Project,
  getSession: () => Session | undefined,
): void {
  if (!compiler.webpack) return // webpack 4
  // Once a tool is evicted, the graph no longer shows what it was made from.
  const sources = new Set<string>()
  let wasEdited = false

  compiler.hooks.afterCompile.tap(NAME, () => {
    for (const { file } of getSession()?.listSources([...loaders]) ?? []) sources.add(file)
  })
  compiler.hooks.watchRun.tapPromise(NAME, async () => {
    const edited = [...(compiler.modifiedFiles ?? [])].filter((file) => sources.has(file))
    wasEdited ||= edited.length > 0
    // webpack may be quicker than our watcher, and would build with the old code.
    await Promise.all(edited.map(async (file) => getSession()?.sync(file)))
  })
  compiler.hooks.compilation.tap(NAME, (compilation) => {
    const session = getSession()
    if (!session) return
    if ('rspack' in compiler) return noteResources(compiler, compilation)
    addDependencies(compiler, compilation, session)
    // The process before may have ended for such an edit.
    if (wasEdited || project().isRestart) bypassLoaderCaches(compiler, compilation)
  })
}
