import nodeFs from 'node:fs'
import { isBuiltin } from 'node:module'
import path from 'node:path'
import { applyAlias } from '../resolve/alias.ts'
import { createResolver, type FileSystem } from '../resolve/resolver.ts'
import { isPathSpecifier } from '../utils/paths.ts'
import {
  arrayOf,
  check,
  checkBoolean,
  checkFunction,
  checkOptions,
  isObject,
  isStringMap,
} from '../utils/validate.ts'
import { checkFrom, type FromOption, resolveFrom } from './caller.ts'
import { createIsolatedLoader, type Loader } from './isolated.ts'

export interface LoaderOptions extends FromOption {
  /**
   * Where modules are read from.
   * @default node:fs
   */
  fs?: FileSystem
  /**
   * Replacements for ids. A relative path in a map resolves from `from`.
   * @example { db: './test/fake-db.js' }
   */
  alias?: Record<string, string> | ((id: string, importer: string) => string | undefined)
  /**
   * Tried in this order for an id without one.
   * @default ['.js', '.json', '.node']
   */
  extensions?: string[]
  /** Returns the CommonJS to run for a file, or nothing to run it as it is. */
  transform?: (code: string, file: string) => string | undefined
  /**
   * Give whatever the loader's `require` returns a `default`.
   * @default false
   */
  interop?: boolean
}

const views = new WeakMap<object, object>()

/** A view, not a change: the exports may be a built-in's. */
function withDefault(exports: unknown): unknown {
  if (Object(exports) !== exports) return { default: exports }
  const target = exports as object
  if ('default' in target) return target
  if (!views.has(target)) {
    const view = new Proxy(target, {
      get: (_, key) => (key === 'default' ? target : Reflect.get(target, key)),
      has: (_, key) => key === 'default' || key in target,
    })
    views.set(target, view)
  }
  return views.get(target)
}

/** A `require` with a transitive cache of its own. It patches nothing global. */
export function createLoader(options: LoaderOptions = {}): Loader {
  checkOptions(options, {
    from: checkFrom,
    fs: check(
      'an object with statSync and readFileSync',
      (fs) => isObject(fs) && typeof fs.statSync === 'function' && typeof fs.readFileSync === 'function',
    ),
    alias: check(
      'a function or an object of strings',
      (value) => typeof value === 'function' || isStringMap(value),
    ),
    extensions: arrayOf(
      check("an extension such as '.js'", (value) => typeof value === 'string' && value[0] === '.'),
    ),
    transform: checkFunction,
    interop: checkBoolean,
  })
  const { fs = nodeFs, alias = {}, extensions = ['.js', '.json', '.node'], transform } = options
  const from = resolveFrom(options.from, createLoader)
  const resolver = createResolver('require', { fs, extensions })
  const resolved = new Map<string, string>()

  function resolve(id: string, importer: string): string {
    const target = typeof alias === 'function' ? (alias(id, importer) ?? id) : applyAlias(id, alias)
    if (isBuiltin(target)) return target
    const isMapped = typeof alias !== 'function' && target !== id && isPathSpecifier(target)
    const dir = path.dirname(isMapped ? from : importer)
    // As in Node, a resolution lasts as long as the module is cached.
    const key = `${dir}\0${target}`
    const known = resolved.get(key)
    if (known && loader.cache[known]) return known
    resolved.set(key, resolver(target, dir))
    return resolved.get(key)!
  }

  const loader = createIsolatedLoader(from, { read: (file) => fs.readFileSync(file), resolve, transform })
  if (!options.interop) return loader
  const require = <T>(id: string): T => withDefault(loader.require(id)) as T
  return { ...loader, require: Object.assign(require, loader.require) }
}
