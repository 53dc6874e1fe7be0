import nodeFs from 'node:fs'
import path from 'node:path'
import {
  createIsolatedLoader,
  type FileSystem,
  importDetached,
  isInside,
  type Loader,
  realPath,
} from '@require-cache/core/internal'
import type { Compiler } from 'webpack'
import { NAME, toFiles } from './output.ts'

const MAP_COMMENT = /\/\/# sourceMappingURL=(\S+)\s*$/

/** Node reads a map from the disk unless it is inline. */
function inlineSourceMap(code: string, readSibling: (name: string) => string | Uint8Array): string {
  if (code.includes('# sourceMappingURL=')) process.setSourceMapsEnabled(true)
  return code.replace(MAP_COMMENT, (comment, url: string) => {
    try {
      const map = Buffer.from(readSibling(url.replace(/\?.*/, ''))).toString('base64')
      return `//# sourceMappingURL=data:application/json;base64,${map}`
    } catch {
      return comment // inline already, or served from elsewhere
    }
  })
}

function createEvaluator(compiler: Compiler): (dir: string, file: string) => unknown {
  let current: { loader: Loader; dir: string; files: Set<string> } | undefined
  const drop = (): void => (current = undefined)
  compiler.hooks.assetEmitted.tap(NAME, (asset) => {
    if (current && toFiles(current.dir, [asset]).some((file) => current!.files.has(file))) drop()
  })

  function createBundleLoader(dir: string, mount: string, files: Set<string>): Loader {
    const output = compiler.outputFileSystem as Partial<FileSystem> | null
    const fs = output?.readFileSync ? (output as FileSystem) : nodeFs
    const toOutput = (file: string): string => path.join(dir, path.relative(mount, file))
    const resolve = (id: string, importer: string): string => path.resolve(path.dirname(importer), id)

    function isEmitted(file: string): boolean {
      try {
        return fs.statSync(toOutput(file)).isFile()
      } catch {
        return false
      }
    }

    return createIsolatedLoader(path.join(mount, 'noop.js'), {
      read: (file) => fs.readFileSync(toOutput(file)),
      resolve,
      onEvict: drop,
      isExternal(id, importer) {
        const file = resolve(id, importer)
        return !(id.startsWith('.') || path.isAbsolute(id)) || !isInside(file, mount) || !isEmitted(file)
      },
      transform(code, file) {
        files.add(toOutput(file))
        return inlineSourceMap(code, (name) => fs.readFileSync(toOutput(resolve(name, file))))
      },
    })
  }

  return (dir, file) => {
    if (compiler.options.output.module) {
      if (!nodeFs.existsSync(file))
        throw new Error('require-cache: load() cannot run ES module output from memory. Write it to disk.')
      return importDetached(file)
    }
    // Externals resolve from the bundle's place, and a path in memory such as /dist has no node_modules.
    const isAdrift = !isInside(dir, compiler.context) && !nodeFs.existsSync(file)
    const mount = realPath(isAdrift ? path.join(compiler.context, dir.replace(':', '')) : dir)
    if (current?.dir !== dir) {
      const files = new Set<string>()
      current = { loader: createBundleLoader(dir, mount, files), dir, files }
    }
    return current.loader.require(path.join(mount, path.relative(dir, file)))
  }
}

const evaluators = new WeakMap<Compiler, ReturnType<typeof createEvaluator>>()

/** Runs an emitted file, once for as long as neither the output nor an external changes. */
export function evaluate(compiler: Compiler, dir: string, file: string): unknown {
  if (!evaluators.has(compiler)) evaluators.set(compiler, createEvaluator(compiler))
  return evaluators.get(compiler)!(dir, file)
}
