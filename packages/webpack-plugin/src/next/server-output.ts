// Next's compiled server code is the importer of every external, and keeps them in caches of its own.
import Module from 'node:module'
import path from 'node:path'
import { type Eviction, isInside, readText } from '@require-cache/core/internal'
import { requireNext } from './require-next.ts'

interface TurbopackGlobals {
  __next__clear_chunk_cache__?: () => void
  __turbopack_server_hmr_handlers__?: Map<unknown, unknown>
}

export interface ServerOutput {
  isAmong(files: Set<string>): boolean
  holdersOf(file: string): string[] | undefined
  onEvict(eviction: Eviction): void
  /** The routes of the Pages Router that have been compiled. */
  listPages(): string[]
}

export function followServerOutput(root: string, distDir: string): ServerOutput {
  // Next 16 keeps its dev output apart.
  const serverDirs = [path.join(distDir, 'dev', 'server'), path.join(distDir, 'server')]
  const isServerFile = (file: string): boolean => serverDirs.some((dir) => isInside(file, dir))
  const isAmong = (files: Set<string>): boolean => [...files].some(isServerFile)
  const runtime = path.join(distDir, 'server', 'runtime')

  return {
    isAmong,
    // Routes share a runtime with one module cache, so they go together. One list per eviction is enough.
    holdersOf(file) {
      if (file !== runtime) return isServerFile(file) ? [runtime] : undefined
      // webpack's vendor chunks are large, and hold only code that the next runtime can run again.
      return Object.keys(Module.createRequire(file).cache).filter(
        (other) => isServerFile(other) && path.basename(path.dirname(other)) !== 'vendor-chunks',
      )
    },
    onEvict({ files }) {
      if (!process.env.TURBOPACK || !isAmong(files)) return
      // React remembers which chunks it has loaded. Next 14 has one way to make it forget, and later versions another.
      requireNext<{ deleteAppClientCache(): void }>(
        root,
        'server/lib/render-server',
      )?.deleteAppClientCache?.()
      const turbopack = globalThis as TurbopackGlobals
      turbopack.__next__clear_chunk_cache__?.()
      // The runtimes that load next register themselves again.
      turbopack.__turbopack_server_hmr_handlers__ &&= new Map()
    },
    listPages: () =>
      serverDirs.flatMap((dir) =>
        Object.keys(JSON.parse(readText(path.join(dir, 'pages-manifest.json')) || '{}')),
      ),
  }
}
