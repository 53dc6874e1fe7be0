import { createRequire, isBuiltin } from 'node:module'
import path from 'node:path'
import { getHotRecord } from '../hot/dispose.ts'
import { Module } from '../node/internals.ts'
import { compileWrapper, createModule } from '../node/private-module.ts'
import { decode, stat } from '../utils/disk.ts'
import { readSyntax } from '../utils/syntax.ts'
import { checkName, invalid } from '../utils/validate.ts'

export interface LoaderModule {
  exports: unknown
  id?: string
  filename?: string | null
  loaded?: boolean
}

export interface LoaderRequire {
  <T = unknown>(id: string): T
  resolve: { (id: string): string; paths(id: string): string[] | null }
  cache: Loader['cache']
  /** A copy of Node's, for code that looks at it. The loader goes by its options. */
  extensions: Record<string, unknown>
}

export interface Loader {
  require: LoaderRequire
  /** By file. Delete an entry to run it again, or set one to stand in for it. */
  cache: Record<string, LoaderModule | undefined>
}

export interface Isolation {
  read(file: string): string | Uint8Array
  /** The file for `id`. */
  resolve(id: string, importer: string): string
  /** Whether to leave `id` to Node's own `require`. */
  isExternal?(id: string, importer: string): boolean
  transform?(code: string, file: string): string | undefined
  /** Called when a file that the loader has run is evicted, as the importer of one of Node's modules. */
  onEvict?(): void
}

/** A CommonJS loader with a cache of its own. */
export function createIsolatedLoader(
  from: string,
  { read, resolve, isExternal, transform, onEvict }: Isolation,
): Loader {
  const cache: Loader['cache'] = Object.create(null)
  const extensions: LoaderRequire['extensions'] = { __proto__: null, ...Module._extensions }

  function readCode(file: string): string {
    const source = decode(read(file))
    const code: unknown = transform?.(source, file) ?? source
    if (typeof code !== 'string') throw invalid(`transform(${file})`, 'a string', code)
    return code
  }

  function run(file: string, importer: string): unknown {
    const code = readCode(file)
    // Only Node can run an ES module, and it has one instance for all.
    if (!file.endsWith('.json') && readSyntax(code).isModule) {
      if (stat(file)) return createRequire(importer)(file)
      throw new Error(
        `require-cache: ${file} is an ES module and not on the disk. Turn it into CommonJS in \`transform\`.`,
      )
    }
    const handlers = onEvict ? getHotRecord(file).handlers : []
    if (onEvict && !handlers.includes(onEvict)) handlers.push(onEvict)
    const module = (cache[file] = createModule(file))
    try {
      if (file.endsWith('.json')) module.exports = parseJson(code, file)
      else {
        module.require = requireFrom(file)
        const args = [module.exports, module.require, module, file, path.dirname(file)]
        compileWrapper(code, file, module).apply(module.exports, args)
      }
      module.loaded = true
      return module.exports
    } finally {
      if (!module.loaded) delete cache[file]
    }
  }

  function requireFrom(importer: string): LoaderRequire {
    const nodeRequire = createRequire(importer)
    function require<T>(id: string): T {
      checkName(id, 'id')
      if (isExternal?.(id, importer)) return nodeRequire(id)
      const file = resolve(id, importer)
      const cached = cache[file]
      if (cached) return cached.exports as T
      return (isBuiltin(file) || file.endsWith('.node') ? nodeRequire(file) : run(file, importer)) as T
    }
    const resolveId = (id: string): string =>
      isExternal?.(id, importer) ? nodeRequire.resolve(id) : resolve(id, importer)
    return Object.assign(require, {
      cache,
      extensions,
      resolve: Object.assign(resolveId, { paths: nodeRequire.resolve.paths }),
    })
  }

  return { require: requireFrom(from), cache }
}

function parseJson(code: string, file: string): unknown {
  try {
    return JSON.parse(code)
  } catch (cause) {
    throw new SyntaxError(`${file}: ${(cause as Error).message}`, { cause })
  }
}
