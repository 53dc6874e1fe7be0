// The private parts of Node's CommonJS loader. Only this folder touches them.
import fs from 'node:fs'
import PublicModule from 'node:module'

export interface CjsModule {
  id: string
  path: string
  filename: string | null
  paths: string[]
  exports: unknown
  loaded: boolean
  parent?: CjsModule | null
  /** Entries that were put in the cache by hand may have none. */
  children?: CjsModule[]
  require(id: string): unknown
  load(filename: string): void
  _compile(code: string, filename: string, format?: string): unknown
}

type Parent = CjsModule | null | undefined

interface ModuleConstructor {
  new (id: string, parent?: Parent): CjsModule
  call(module: CjsModule, id: string, parent?: Parent): void
  prototype: CjsModule
  _cache: Record<string, CjsModule | null | undefined>
  _pathCache: Record<string, string>
  _extensions: Record<string, unknown>
  _load(request: string, parent: Parent, ...rest: unknown[]): unknown
  _resolveFilename(
    request: string,
    parent: Parent,
    isMain?: boolean,
    options?: { paths?: string[]; conditions?: Iterable<string> },
  ): string
  _nodeModulePaths(dir: string): string[]
}

export const Module = PublicModule as unknown as ModuleConstructor

export function getCached(file: string): CjsModule | null | undefined {
  return Module._cache[file]
}

export function listCached(): string[] {
  return Object.keys(Module._cache)
}

export function listExtensions(): string[] {
  return Object.keys(Module._extensions)
}

export function forgetResolvedPaths(): void {
  Module._pathCache = Object.create(null)
}

/** False once anyone has wrapped `Module._load`, and for a Node that has written it anew. */
export function isLoadUnwrapped(): boolean {
  return String(Module._load).includes('relativeResolveCache')
}

/** Node 20.19.0 runs `.mjs` files without `_compile`, where they could be caught. Later releases go through it. */
export function compileMjsAsUsual(): void {
  if ((Module._extensions['.mjs'] as Function | undefined)?.name !== 'loadESMFromCJS') return
  // Not enumerable, or `require('./x')` would find x.mjs.
  Object.defineProperty(Module._extensions, '.mjs', {
    enumerable: false,
    value: (module: CjsModule, file: string) =>
      module._compile(fs.readFileSync(file, 'utf8'), file, 'module'),
  })
}

/** Whether it leads to every module, the evicted ones included. It must not be a proxy. */
export function isModuleMachinery(value: object): boolean {
  return value === Module._cache || Reflect.getPrototypeOf(value) === Module.prototype
}
