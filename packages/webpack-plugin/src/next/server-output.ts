// Next's compiled server code is the importer of every external, and keeps them in caches of its own.
import { createRequire } from 'node:module'
import path from 'node:path'
import { type Host, isInside, readText } from '@require-cache/core/internal'
import { requireNext } from './require-next.ts'
import { followTurbopackRuntimes, forgetTurbopackRuntimes } from './turbopack.ts'
import type { ServerCompiler } from './webpack.ts'

export interface ServerOutput extends Required<Pick<Host, 'holdersOf' | 'redirect' | 'isConfig'>> {
  /** Finishes an eviction inside Next's runtimes. False if it did not concern them. */
  evict(files: Set<string>): boolean
  isAmong(files: Set<string>): boolean
  /** The routes of the Pages Router that have been compiled. */
  listPages(): string[]
}

export function followServerOutput(root: string, distDir: string, compiler: ServerCompiler): ServerOutput {
  const { cache } = createRequire(path.join(root, 'noop.js'))
  // Next 16 keeps its dev output apart.
  const serverDirs = [path.join(distDir, 'dev', 'server'), path.join(distDir, 'server')]
  const isServerFile = (file: string): boolean => serverDirs.some((dir) => isInside(file, dir))
  const listLoaded = (): string[] => Object.keys(cache).filter(isServerFile)
  // These are no files. They stand in the walk for one external, for all runtimes, and for the start-up hook.
  const external = path.join(serverDirs[1]!, 'external:')
  const runtimes = path.join(serverDirs[1]!, 'runtimes')
  const instrumentation = path.join(root, 'instrumentation')

  const listRuntimes = (): [string, unknown][] =>
    listLoaded()
      .filter((file) => /(?:\[turbopack]_|webpack-(?:api-)?)runtime\.js$/.test(file))
      .map((file) => [file, cache[file]!.exports])
  /** Nothing, unless each of them can drop single modules. */
  const openRuntimes = process.env.TURBOPACK
    ? followTurbopackRuntimes(listRuntimes)
    : () => compiler.openRuntimes(listRuntimes().map(([, exports]) => exports))

  /** A route's file only hands on the exports of its bundled module, and Next requires it for each request. */
  function dropRoutes(exported: Set<unknown>): void {
    // Turbopack updates a runtime in place and leaves its chunks cached. A route that comes back in a newer
    // runtime has to read them from the disk.
    const isChunk = (exports: unknown): boolean => Boolean(process.env.TURBOPACK) && Array.isArray(exports)
    const dropped = listLoaded().filter(
      (file) => exported.has(cache[file]!.exports) || isChunk(cache[file]!.exports),
    )
    const next = requireNext<{ deleteCache(files: string[]): void; onCacheInvalidation: unknown }>(
      root,
      'server/dev/require-cache',
    )
    // Where Next has workers with a copy of the code, this tells them too.
    if (next?.onCacheInvalidation) return next.deleteCache!(dropped)
    for (const file of dropped) {
      const siblings = cache[file]!.parent?.children ?? []
      if (siblings.includes(cache[file]!)) siblings.splice(siblings.indexOf(cache[file]!), 1)
      delete cache[file]
    }
  }

  const isAmong = (files: Set<string>): boolean =>
    [...files].some((file) => file.startsWith(external) || isServerFile(file))

  return {
    isAmong,
    isConfig: (file) =>
      file === instrumentation || serverDirs.some((dir) => file === path.join(dir, 'instrumentation.js')),
    redirect(importer, specifier) {
      if (!isServerFile(importer)) return undefined
      // Without a specifier, a bundled module took it by way of an external, which the walk comes to as well.
      const opened = openRuntimes()
      if (!opened || !specifier) return opened && []
      const isHeld = opened.some((runtime) => runtime.trace(specifier).reachesInstrumentation)
      return [external + encodeURIComponent(specifier), ...(isHeld ? [instrumentation] : [])]
    },
    // Where single modules cannot be dropped, all routes go, since they share a runtime.
    holdersOf(file) {
      if (file !== runtimes) return isServerFile(file) && !file.startsWith(external) ? [runtimes] : undefined
      // webpack's vendor chunks are large, and hold only code that the next runtime can run again.
      return listLoaded().filter(
        (other) =>
          path.basename(path.dirname(other)) !== 'vendor-chunks' &&
          path.basename(other) !== 'instrumentation.js',
      )
    },
    evict(files) {
      if (!isAmong(files)) return false
      if (files.has(runtimes) && process.env.TURBOPACK) {
        // React remembers which chunks it has loaded. Next 14 has its own way to make it forget.
        requireNext<{ deleteAppClientCache(): void }>(
          root,
          'server/lib/render-server',
        )?.deleteAppClientCache?.()
        forgetTurbopackRuntimes()
      }
      const specifiers = [...files]
        .filter((file) => file.startsWith(external))
        .map((file) => decodeURIComponent(file.slice(external.length)))
      const traces = (openRuntimes() ?? []).flatMap((runtime) => specifiers.map(runtime.trace))
      dropRoutes(new Set(traces.flatMap((trace) => trace.drop())))
      requireNext<{ dropDevValidationWorker(): void }>(
        root,
        'server/dev/dev-validation-worker-pool',
      )?.dropDevValidationWorker?.()
      return true
    },
    listPages: () =>
      serverDirs.flatMap((dir) =>
        Object.keys(JSON.parse(readText(path.join(dir, 'pages-manifest.json')) || '{}')),
      ),
  }
}
