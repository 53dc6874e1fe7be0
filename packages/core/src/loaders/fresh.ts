import { isBuiltin } from 'node:module'
import path from 'node:path'
import { privateUrl } from '../node/module-url.ts'
import { createModule, importUrl, requireDetached, resolveFor, runFile } from '../node/private-module.ts'
import { requireUrl } from '../node/require-url.ts'
import { formatOf } from '../packages/manifest.ts'
import { createResolver } from '../resolve/resolver.ts'
import { checkBoolean, checkName, checkOptions, isObject } from '../utils/validate.ts'
import { checkFrom, type FromOption, resolveFrom, toPath } from './caller.ts'

export interface ImportFreshOptions extends FromOption {
  /**
   * Resolve to the default export, if there is one.
   * @default false
   */
  interop?: boolean
}

function runAgain(file: string): unknown {
  // A process has one instance of a built-in or an addon.
  if (isBuiltin(file) || file.endsWith('.node')) return requireDetached(file)
  return runFile(file, () => requireUrl(privateUrl(file), file))
}

/** Runs a module anew. Its dependencies are the shared ones, and its cached instance stays as it is. */
export function requireFresh<T = unknown>(id: string, options: FromOption = {}): T {
  checkName(id, 'id')
  checkOptions(options, { from: checkFrom })
  return runAgain(resolveFor(id, createModule(resolveFrom(options.from, requireFresh)))) as T
}

async function importAgain(id: string, from: string): Promise<Record<string, unknown>> {
  const specifier = id.startsWith('file:') ? toPath(id) : id
  const file = isBuiltin(id) ? id : createResolver('import')(specifier, path.dirname(from))
  if (!isBuiltin(id) && formatOf(file) === 'module') return importUrl(privateUrl(file))
  // A new URL would lead to the CommonJS instance that is already in the cache.
  const exports = runAgain(file)
  return {
    ...(typeof exports === 'object' || typeof exports === 'function' ? exports : {}),
    default: exports,
  }
}

function unwrapDefault(namespace: Record<string, unknown>): unknown {
  if (!('default' in namespace)) return namespace
  const value = namespace.default
  return isObject(value) && value.__esModule && 'default' in value ? value.default : value
}

/** `requireFresh` with the rules of `import()`. Node never frees an ES module, so each call keeps its memory. */
export function importFresh<T = unknown>(id: string, options: ImportFreshOptions = {}): Promise<T> {
  checkName(id, 'id')
  checkOptions(options, { from: checkFrom, interop: checkBoolean })
  const loading = importAgain(id, resolveFrom(options.from, importFresh))
  return (options.interop ? loading.then(unwrapDefault) : loading) as Promise<T>
}
