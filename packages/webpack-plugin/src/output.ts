import path from 'node:path'
import { realPath } from '@require-cache/core/internal'
import type { Compilation, Compiler } from 'webpack'

export const NAME = 'require-cache'

export interface Output {
  /** The scripts that a build wrote, by the paths that Node knows them under. */
  takeEmitted(compilation: Compilation): string[]
  /** The runtime chunks that keep the modules of a file in their own cache. For a bundled source, all chunks. */
  runtimesOf(file: string, isBorrowed: boolean): string[] | undefined
}

/** Under an `eval` devtool, a module's code has such a name on the stack, in place of its chunk's. */
export function isEvaluatedModule(name: string): boolean {
  return /^(?:webpack|rspack)(?:-internal)?:/.test(name)
}

function isScript(file: string): boolean {
  return /\.(?:[cm]?js|json)$/.test(file) && !file.includes('.hot-update.')
}

export function outputPathOf(compilation: Compilation): string {
  return compilation.getPath(compilation.compiler.outputPath, {})
}

export function toFiles(dir: string, assets: Iterable<string>): string[] {
  return [...assets].map((asset) => path.join(dir, asset.replace(/[?#].*/, ''))).filter(isScript)
}

export function followOutput(compiler: Compiler): Output {
  const emitted = new Set<string>()
  let runtimes = new Map<string, string[]>()
  let sources: Compilation['fileDependencies'] | undefined
  compiler.hooks.assetEmitted.tap(NAME, (asset) => void emitted.add(asset))

  return {
    takeEmitted(compilation) {
      const dir = realPath(outputPathOf(compilation))
      runtimes = new Map()
      sources = compilation.fileDependencies
      for (const entrypoint of compilation.entrypoints.values()) {
        // In webpack 4 it is a plain property.
        const chunk = entrypoint.getRuntimeChunk?.() ?? Reflect.get(entrypoint, 'runtimeChunk')
        const runtime = toFiles(dir, chunk?.files ?? [])
        for (const file of toFiles(dir, entrypoint.getFiles())) {
          runtimes.set(file, [...new Set([...(runtimes.get(file) ?? []), ...runtime])])
        }
      }
      const files = toFiles(dir, emitted)
      emitted.clear()
      return files
    },
    runtimesOf: (file, isBorrowed) =>
      isEvaluatedModule(file) || (isBorrowed && sources?.has(file))
        ? [...runtimes.keys()]
        : runtimes.get(file),
  }
}
