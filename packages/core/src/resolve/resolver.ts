// Resolution that reads the disk every time. Node's own remembers each package.json and link for good.
import nodeFs from 'node:fs'
import path from 'node:path'
import type { ResolveOptions } from 'enhanced-resolve'
import { listExtensions } from '../node/internals.ts'
import { getUserConditions, preservesSymlinks } from '../node/process.ts'
import { getOrCreate } from '../utils/collections.ts'
import { attempt, decode, readBytes } from '../utils/disk.ts'
import { lazyRequire } from '../utils/lazy-require.ts'

export interface ResolveRequest {
  specifier: string
  dir: string
  kind: 'require' | 'import'
  /** Those that hooks have added to Node's own. */
  conditions?: string[]
}

/** The part of `node:fs` that is needed to find and read modules. */
export interface FileSystem {
  statSync(file: string): { isFile(): boolean; isDirectory(): boolean }
  readFileSync(file: string): string | Uint8Array
  readlinkSync?(file: string): unknown
}

export type Resolver = (specifier: string, dir: string) => string

function toNodeError(cause: Error, { specifier, dir, kind }: ResolveRequest): Error {
  let code = kind === 'import' ? 'ERR_MODULE_NOT_FOUND' : 'MODULE_NOT_FOUND'
  if (cause.message.startsWith("Can't resolve")) {
    return Object.assign(new Error(`Cannot find module '${specifier}' from ${dir}`), { code })
  }
  if (/is not exported|is not imported/.test(cause.message)) {
    code = specifier.startsWith('#') ? 'ERR_PACKAGE_IMPORT_NOT_DEFINED' : 'ERR_PACKAGE_PATH_NOT_EXPORTED'
  }
  return Object.assign(new Error(`Cannot resolve '${specifier}' from ${dir}: ${cause.message}`, { cause }), {
    code,
  })
}

export interface ResolverOptions {
  fs?: FileSystem
  extensions?: string[]
  /** Add no extension and no `index`. */
  exact?: boolean
  conditions?: string[]
  /** Take `x.ts` for `x.js`, as TypeScript loaders do. */
  typescript?: boolean
}

const TYPESCRIPT_FILES = { '.js': ['.js', '.ts', '.tsx'], '.mjs': ['.mjs', '.mts'], '.cjs': ['.cjs', '.cts'] }

const DISK: FileSystem = {
  statSync: (file) => nodeFs.statSync(file),
  readlinkSync: (file) => nodeFs.readlinkSync(file),
  readFileSync: (file) => readBytes(file) ?? nodeFs.readFileSync(file),
}

export function createResolver(
  kind: ResolveRequest['kind'],
  { fs = DISK, extensions, exact = false, conditions = [], typescript = false }: ResolverOptions = {},
): Resolver {
  const fileSystem = {
    statSync: (file: string) => fs.statSync(file),
    readFileSync: (file: string) => Buffer.from(decode(fs.readFileSync(file))),
    readlinkSync: (file: string) => fs.readlinkSync?.(file),
  }
  const resolver = lazyRequire('enhanced-resolve').ResolverFactory.createResolver({
    fileSystem: fileSystem as unknown as ResolveOptions['fileSystem'],
    useSyncFileSystemCalls: true,
    conditionNames: ['node', kind, 'module-sync', 'node-addons', ...getUserConditions(), ...conditions],
    extensionAlias: typescript ? TYPESCRIPT_FILES : {},
    extensions: extensions ?? listExtensions(),
    fullySpecified: exact,
    modules: [
      'node_modules',
      ...(kind === 'require' ? (process.env.NODE_PATH?.split(path.delimiter) ?? []) : []),
    ].filter(Boolean),
    symlinks: fs.readlinkSync !== undefined && !preservesSymlinks(),
  })

  return (specifier, dir) => {
    let outcome: Error | string | undefined
    // To this resolver a `#` starts a fragment and a `?` a query, unless escaped.
    resolver.resolve({}, dir, specifier.replace(/(?!^)[#?]/g, '\0$&'), {}, (error, _, result) => {
      outcome = error ?? (result?.path || undefined)
    })
    if (typeof outcome === 'string') return outcome
    throw toNodeError(outcome ?? new Error("Can't resolve"), { specifier, dir, kind })
  }
}

const resolvers = new Map<string, Resolver>()

/** Resolves as Node would in a new process. */
export function resolveFromDisk(
  { specifier, dir, kind, conditions }: ResolveRequest,
  typescript = false,
): string {
  const create = (): Resolver => createResolver(kind, { exact: kind === 'import', conditions, typescript })
  return getOrCreate(resolvers, [kind, typescript, conditions].join(), create)(specifier, dir)
}

/** Resolves as the loader of a config does, which takes TypeScript and needs no extension. */
export function resolveLoosely(specifier: string, dir: string): string | undefined {
  const extensions = ['.js', '.mjs', '.cjs', '.ts', '.tsx', '.mts', '.cts', '.json']
  const create = (): Resolver => createResolver('import', { extensions, typescript: true })
  return attempt(() => getOrCreate(resolvers, 'loose', create)(specifier, dir))
}

export function tryResolve(request: ResolveRequest): string | undefined {
  return attempt(() => resolveFromDisk(request))
}
