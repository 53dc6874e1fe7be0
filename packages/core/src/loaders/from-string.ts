import path from 'node:path'
import { pathToFileURL } from 'node:url'
import { installImportHooks } from '../record/import.ts'
import { dataUrl } from '../node/module-url.ts'
import { createModule, importUrl, requireDetached, resolveFor, runCode } from '../node/private-module.ts'
import { decode } from '../utils/disk.ts'
import { arrayOf, check, checkName, checkOptions, isStringMap } from '../utils/validate.ts'
import { checkFrom, resolveFrom, toPath } from './caller.ts'

export interface RequireFromStringOptions {
  /** Folders to search for packages before the file's own `node_modules`. */
  prependPaths?: string[]
  /** Folders to search after them. */
  appendPaths?: string[]
}

export interface ImportFromStringOptions {
  /**
   * Replacements for the code's own specifiers, as in an import map.
   * @example { config: './config.dev.js', '@/': './src/' }
   */
  alias?: Record<string, string>
}

const checkCode = check('a string', (value) => typeof value === 'string')

function resolveFilename(filename: string | URL | undefined, fallback: string, callee: Function): string {
  if (filename === undefined) return path.join(path.dirname(resolveFrom(undefined, callee)), fallback)
  checkFrom(filename, 'filename')
  return toPath(filename)
}

/** Runs CommonJS code as if it were in `filename`. It is no sandbox. */
export function requireFromString<T = unknown>(
  code: string,
  filename?: string | URL,
  options: RequireFromStringOptions = {},
): T {
  checkCode(code, 'code')
  checkOptions(options, { prependPaths: arrayOf(checkName), appendPaths: arrayOf(checkName) })
  const module = createModule(resolveFilename(filename, '[string].cjs', requireFromString))
  const { prependPaths = [], appendPaths = [] } = options
  module.paths = [...prependPaths, ...module.paths, ...appendPaths].map((dir) => path.resolve(dir))
  // Node shares resolutions among the modules of a folder, whatever their search paths.
  if (prependPaths.length > 0 || appendPaths.length > 0) {
    module.require = (id) => requireDetached(resolveFor(id, module))
  }
  return runCode(module, decode(code)) as T
}

/** Runs an ES module's code as if it were in `filename`. It is no sandbox. */
export function importFromString<T = unknown>(
  code: string,
  filename?: string | URL,
  options: ImportFromStringOptions = {},
): Promise<T> {
  checkCode(code, 'code')
  checkOptions(options, { alias: check('an object of strings', isStringMap) })
  const file = resolveFilename(filename, '[string].mjs', importFromString)
  const url = pathToFileURL(file).href.replaceAll("'", '%27')
  const meta = JSON.stringify({ url, filename: file, dirname: path.dirname(file) })
  // On the first line, so that line numbers hold.
  const prelude = code.includes('import.meta') ? `Object.assign(import.meta, ${meta});` : ''
  const source = `${prelude}${decode(code).replace(/^#!/, '//')}\n//# sourceURL=${url}`

  installImportHooks()
  return importUrl(dataUrl(source, { url, alias: options.alias ?? {} })).catch((error: unknown) => {
    if (error instanceof SyntaxError && !error.stack?.includes(url)) error.stack += `\n    at ${url}`
    throw error
  }) as Promise<T>
}
