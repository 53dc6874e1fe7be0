// Next's compiled server code is the importer of every external, and keeps them in caches of its own.
import { createRequire } from 'node:module'
import path from 'node:path'
import { type Edge, type Host, isInNodeModules, isInside, readText } from '@require-cache/core/internal'
import { isEvaluatedModule } from '../output.ts'
import type { Internals } from './internals.ts'
import { loadsPastBundler } from './past-bundler.ts'
import {
  followTurbopackRuntimes,
  forgetTurbopackRuntimes,
  isChunk,
  listInstrumentationIds,
} from './turbopack.ts'
import type { ServerCompiler } from './webpack.ts'

export interface ServerOutput extends Required<Pick<Host, 'importersOf' | 'listBundled' | 'replacesThread'>> {
  /** Finishes an eviction inside Next's runtimes. False if some of the old code may stay in use. */
  evict(files: Set<string>): boolean
  isAmong(files: Set<string>): boolean
  /** Whether the eviction of these files runs all server code again. */
  isCoarse(files: Set<string>): boolean
  /** The exports of Turbopack's chunks that are loaded. */
  listChunks(): unknown[][]
  /** The routes of the Pages Router that have been compiled. */
  listPages(): string[]
}

export const INSTRUMENTATION = 'instrumentation'

const isInstrumentation = (file: string): boolean => path.basename(file) === 'instrumentation.js'

function isRuntime(file: string): boolean {
  return /(?:\[turbopack]_|webpack-(?:api-)?)runtime\.js$/.test(file)
}

export function followServerOutput(
  root: string,
  distDir: string,
  compiler: ServerCompiler,
  internals: Internals,
  onUpdate: () => void,
): ServerOutput {
  const { cache } = createRequire(path.join(root, 'noop.js'))
  const isTurbopack = Boolean(process.env.TURBOPACK)
  // Next 16 keeps its dev output apart.
  const serverDirs = [path.join(distDir, 'dev', 'server'), path.join(distDir, 'server')]
  const isServerFile = (file: string): boolean => serverDirs.some((dir) => isInside(file, dir))
  const listLoaded = (): string[] => Object.keys(cache).filter(isServerFile)
  const listChunkFiles = (): string[] =>
    listLoaded().filter((file) => isTurbopack && isChunk(cache[file]!.exports))
  // These are no files. They stand in the walk for one external, and for all runtimes.
  const external = path.join(serverDirs[1]!, 'external:')
  const runtimes = path.join(serverDirs[1]!, 'runtimes')

  function uncache(files: string[]): void {
    for (const file of files) {
      const siblings = cache[file]!.parent?.children ?? []
      if (siblings.includes(cache[file]!)) siblings.splice(siblings.indexOf(cache[file]!), 1)
      delete cache[file]
    }
  }

  const listRuntimes = (): [string, unknown][] =>
    listLoaded()
      .filter(isRuntime)
      .map((file) => [file, cache[file]!.exports])
  /** Nothing, unless each of them can drop single modules. */
  const openRuntimes = isTurbopack
    ? // Turbopack updates a runtime in place and leaves its chunks cached. The next one must read them from the disk.
      followTurbopackRuntimes(
        root,
        listRuntimes,
        () => uncache(listChunkFiles()),
        () => {
          onUpdate()
          dropLeftBehind()
        },
      )
    : () => compiler.openRuntimes(listRuntimes().map(([, exports]) => exports))

  /**
   * Next replaces webpack's runtime after a build, and Turbopack's after an edit to the Pages Router. A file
   * that it does not load again, as the proxy's, keeps the old one.
   */
  function listLeftBehind(): string[] {
    const loaded = listLoaded()
    const current = loaded.filter(isRuntime).map((file) => cache[file])
    return loaded.filter((file) => {
      const module = cache[file]!
      const isShared = module.exports?.modules || isChunk(module.exports) || current.includes(module)
      return (
        !isShared &&
        path.extname(file) === '.js' &&
        !isInstrumentation(file) &&
        !module.children.some((child) => current.includes(child))
      )
    })
  }

  function drop(files: string[]): void {
    if (!internals.deleteFromCaches(files)) uncache([...new Set(files)])
  }

  /** A runtime that Turbopack has replaced misses its updates, so the routes on it move to the new one. */
  function dropLeftBehind(): void {
    const files = listLeftBehind()
    if (files.length === 0) return
    drop([...files, ...listChunkFiles()])
    internals.forgetChunks()
  }

  function dropImporters(specifiers: string[]): void {
    const traces = (openRuntimes() ?? []).flatMap((runtime) =>
      specifiers.flatMap((item) => runtime.trace(item) ?? []),
    )
    const exported = new Set(traces.flatMap((trace) => trace.drop()))
    // A route's file only hands on the exports of its bundled module, and Next requires it for each request.
    drop([
      ...listLoaded().filter((file) => exported.has(cache[file]!.exports)),
      ...(isTurbopack ? listChunkFiles() : listLeftBehind()),
    ])
  }

  /** For a chunk that has asked for an external: what to walk to in its place, if single modules can be dropped. */
  function traceExternal(importer: string, specifier: string): string[] | undefined {
    if (!isServerFile(importer)) return undefined
    // Without a specifier, a bundled module took it by way of an external, which the walk comes to as well.
    const opened = openRuntimes()
    if (!opened || !specifier) return opened && []
    const traces = opened.flatMap((runtime) => runtime.trace(specifier) ?? [])
    // Next has dropped the chunk, and compiled it anew without that import.
    if (traces.length === 0 && !isTurbopack && !cache[importer]) return []
    if (traces.length === 0 || loadsPastBundler(importer, specifier)) return undefined
    const isHeld = traces.some((trace) => trace.reachesInstrumentation)
    return [external + encodeURIComponent(specifier), ...(isHeld ? [INSTRUMENTATION] : [])]
  }

  /** webpack names its chunks and modules after their layer. */
  function hasInstrumentationCode(file: string): boolean {
    const exports: unknown = cache[file]?.exports
    return isChunk(exports) ? listInstrumentationIds(exports).length > 0 : /[(_]instrument[)_]/.test(file)
  }

  /** Who keeps a file without importing it. Where single modules cannot be dropped, all routes do, by their runtime. */
  function listKeepers(file: string, isBorrowed: boolean): string[] {
    // webpack's vendor chunks are large, and hold only code that the next runtime can run again.
    const isVendors = (other: string): boolean => path.basename(path.dirname(other)) === 'vendor-chunks'
    if (file === runtimes)
      return listLoaded().filter((other) => !isVendors(other) && !isInstrumentation(other))
    if (isEvaluatedModule(file)) return [runtimes]
    if (!isServerFile(file)) return isBorrowed && !isInNodeModules(file) ? [runtimes] : []
    if (isInstrumentation(file)) return [INSTRUMENTATION]
    return file.startsWith(external) ? [] : [runtimes]
  }

  return {
    isAmong: (files) => [...files].some((file) => file.startsWith(external) || isServerFile(file)),
    listBundled: () => openRuntimes()?.flatMap((runtime) => runtime.listBundled()) ?? [],
    // Next's helpers run the app too. It ends them after their job, and `evict` has it drop those that stay.
    replacesThread: isServerFile,
    isCoarse: (files) => files.has(runtimes),
    importersOf(file, edges, isBorrowed) {
      const seen = [...edges].flatMap<Edge | string>((edge) => {
        const { file: importer } = edge.importer
        // `instrumentation` only shares the runtime with the routes. What it has used itself is traced.
        if (isRuntime(file) && isInstrumentation(importer) && openRuntimes()) return []
        const isHeld = !isServerFile(file) && hasInstrumentationCode(importer)
        return traceExternal(importer, edge.specifier) ?? (isHeld ? [edge, INSTRUMENTATION] : edge)
      })
      return [...seen, ...listKeepers(file, isBorrowed)]
    },
    evict(files) {
      const names = [...files]
        .filter((file) => file.startsWith(external))
        .map((file) => file.slice(external.length))
      dropImporters(names.map(decodeURIComponent))
      if (!isTurbopack || !files.has(runtimes)) return true
      forgetTurbopackRuntimes()
      const hadAppPage = [...files].some((file) => isServerFile(file) && path.basename(file) === 'page.js')
      return internals.forgetChunks() || !hadAppPage
    },
    listChunks: () => listChunkFiles().map((file) => cache[file]!.exports),
    listPages: () =>
      serverDirs.flatMap((dir) =>
        Object.keys(JSON.parse(readText(path.join(dir, 'pages-manifest.json')) || '{}')),
      ),
  }
}
