import type { BundledModule } from '@require-cache/core/internal'
import type { Compilation, Compiler, Module } from 'webpack'
import { isExternalFor, type ModuleCache, moduleCacheOf } from '../internals.ts'
import { NAME } from '../output.ts'
import { type Runtime, type Trace, unwrapExports } from './runtime.ts'

export interface ServerCompiler {
  follow(compiler: Compiler): void
  /** The runtimes with these exports, if each shows its module cache. */
  openRuntimes(exported: unknown[]): Runtime[] | undefined
}

function findImporters({ modules, moduleGraph }: Compilation, specifier: string): Set<Module> {
  const found = new Set([...modules].filter((module) => isExternalFor(module, specifier)))
  for (const module of found) {
    for (const { originModule } of moduleGraph.getIncomingConnections(module))
      if (originModule) found.add(originModule)
  }
  return found
}

function listBundled({ modules, moduleGraph, chunkGraph }: Compilation, cache: ModuleCache): BundledModule[] {
  return [...modules].flatMap((module) => {
    const file = module.nameForCondition()
    const loaded = file && cache[String(chunkGraph.getModuleId(module))]
    if (!loaded) return []
    const imports = [...moduleGraph.getOutgoingConnections(module)].flatMap(
      (item) => item.module?.nameForCondition() ?? [],
    )
    return { file, exports: unwrapExports(loaded.exports), imports }
  })
}

const isInstrumentation = ({ layer }: Module): boolean => layer === 'instrument'

/** @param onInstrumentation Gets the files in the bundle of `instrumentation`, and when the build began. */
export function createServerCompiler(
  onInstrumentation: (files: string[], since: number) => void,
): ServerCompiler {
  let emitted: Compilation | undefined

  function trace(compilation: Compilation, cache: ModuleCache, specifier: string): Trace | undefined {
    const modules = [...findImporters(compilation, specifier)]
    if (modules.length === 0) return undefined
    const ids = modules.map((module) => String(compilation.chunkGraph.getModuleId(module)))
    return {
      reachesInstrumentation:
        modules.some(isInstrumentation) ||
        ids.some((id) => /\/instrumentation\.[\w.]+$/.test(id) && !id.includes('node_modules')),
      drop() {
        const exported = ids.flatMap((id) => cache[id]?.exports ?? [])
        for (const id of ids) delete cache[id]
        return exported
      },
    }
  }

  return {
    follow(compiler) {
      if ('rspack' in compiler) return
      compiler.hooks.thisCompilation.tap(NAME, ({ hooks }) => {
        hooks.additionalTreeRuntimeRequirements.tap(
          NAME,
          (_, needs) => void needs.add(compiler.webpack.RuntimeGlobals.moduleCache),
        )
      })
      compiler.hooks.afterEmit.tap(NAME, (compilation) => {
        emitted = compilation
        const files = [...compilation.modules]
          .filter(isInstrumentation)
          .flatMap((module) => module.nameForCondition() ?? [])
        onInstrumentation(files, compilation.startTime ?? Date.now())
      })
    },
    openRuntimes(exported) {
      const caches = exported.map(moduleCacheOf)
      const compilation = emitted
      if (!compilation || !caches.every((cache) => cache !== undefined)) return undefined
      // With no runtime loaded, the compilation still tells what `instrumentation` holds.
      return (caches.length > 0 ? caches : [{}]).map((cache) => ({
        trace: (specifier) => trace(compilation, cache, specifier),
        listBundled: () => listBundled(compilation, cache),
      }))
    },
  }
}
