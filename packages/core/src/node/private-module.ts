// Modules that run outside `require.cache`.
import path from 'node:path'
import { pathToFileURL } from 'node:url'
import { readSyntax } from '../utils/syntax.ts'
import { releaseChildren } from './family.ts'
import { type CjsModule, compileMjsAsUsual, Module } from './internals.ts'
import { FACADE_SUFFIX } from './module-url.ts'

export function createModule(file: string): CjsModule {
  return Object.assign(new Module(file), {
    filename: file,
    paths: Module._nodeModulePaths(path.dirname(file)),
  })
}

export function resolveFor(id: string, module: CjsModule): string {
  return Module._resolveFilename(id, module)
}

/** `require()` with no parent, so that nobody becomes an importer. */
export function requireDetached(file: string): unknown {
  return Module._load(file, undefined)
}

/** `import()` on behalf of nobody. It is compiled here, since webpack warns of one in a config's dependencies. */
export function importUrl(
  url: string,
  near: string = path.resolve('noop'),
): Promise<Record<string, unknown>> {
  const importer = createModule(near + FACADE_SUFFIX)
  const loading = importer._compile(`return (url) => import(url)`, importer.filename!, 'commonjs')
  return (loading as typeof importUrl)(url)
}

export function importDetached(file: string): Promise<unknown> {
  return importUrl(pathToFileURL(file).href, file)
}

function runPrivately(module: CjsModule, run: () => void): unknown {
  try {
    run()
    module.loaded = true
    return module.exports
  } finally {
    releaseChildren(module)
  }
}

/** Runs a file through `require.extensions`. If it comes out as an ES module, `requireEsm` takes over. */
export function runFile(file: string, requireEsm: () => unknown): unknown {
  if (file.endsWith('.mjs')) compileMjsAsUsual()
  const module = new Module(file)
  module._compile = (code, filename, format) => {
    if (isEsm(code, format)) return (module.exports = requireEsm())
    return Module.prototype._compile.call(module, code, filename, format)
  }
  return runPrivately(module, () => module.load(file))
}

export function runCode(module: CjsModule, code: string): unknown {
  return runPrivately(module, () => module._compile(code, module.filename!, 'commonjs'))
}

/** Compiles through Node, unlike `vm`, so that `import()` and source maps work. The caller supplies `require`. */
export function compileWrapper(code: string, file: string, owner: CjsModule): Function {
  const parameters = 'exports, require, module, __filename, __dirname'
  const wrapped = `return function (${parameters}) {${code.replace(/^#!/, '//')}\n}`
  return owner._compile(wrapped, file, 'commonjs') as Function
}

export function isEsm(code: string, format: string | undefined): boolean {
  return format === undefined || format === 'typescript'
    ? readSyntax(code).isModule
    : format.startsWith('module')
}
