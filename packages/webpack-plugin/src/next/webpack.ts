import type { Compilation, Compiler, Module } from 'webpack'
import { NAME } from '../output.ts'
import type { Runtime, Trace } from './runtime.ts'

type ModuleCache = Record<string, { exports: unknown } | undefined>

export interface ServerCompiler {
  follow(compiler: Compiler): void
  /** The runtimes with these exports, if each shows its module cache. */
  openRuntimes(exported: unknown[]): Runtime[] | undefined
}

function findImporters({ modules, moduleGraph }: Compilation, specifier: string): Set<Module> {
  const found = new Set(
    [...modules].filter(
      (module) => 'externalType' in module && [Reflect.get(module, 'request')].flat()[0] === specifier,
    ),
  )
  for (const module of found) {
    for (const { originModule } of moduleGraph.getIncomingConnections(module))
      if (originModule) found.add(originModule)
  }
  return found
}

export function createServerCompiler(): ServerCompiler {
  let emitted: Compilation | undefined

  function trace(compilation: Compilation, cache: ModuleCache, specifier: string): Trace {
    const modules = [...findImporters(compilation, specifier)]
    const ids = modules.map((module) => String(compilation.chunkGraph.getModuleId(module)))
    return {
      reachesInstrumentation:
        modules.some(({ layer }) => layer === 'instrument') ||
        ids.some((id) => /\/instrumentation\.\w+$/.test(id) && !id.includes('node_modules')),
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
      compiler.hooks.afterEmit.tap(NAME, (compilation) => void (emitted = compilation))
    },
    openRuntimes(exported) {
      const caches = exported.map((exports) => (exports as { c?: ModuleCache } | undefined)?.c)
      const compilation = emitted
      if (!compilation || !caches.every((cache) => cache !== undefined)) return undefined
      // With no runtime loaded, the compilation still tells what `instrumentation` holds.
      return (caches.length > 0 ? caches : [{}]).map((cache) => ({
        trace: (specifier) => trace(compilation, cache, specifier),
      }))
    },
  }
}
