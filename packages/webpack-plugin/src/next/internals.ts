// All that is used of Next's private modules and globals. Each part says if this version lacks it.
import { AsyncLocalStorage } from 'node:async_hooks'
import { subscribe } from 'node:diagnostics_channel'
import { createRequire } from 'node:module'
import path from 'node:path'

interface HotReloader {
  send?(message: object): void
  getServerComponentsHmrRefreshHash?(): string
}

type CacheHandler = Record<'get' | 'set', (key: string, ...rest: unknown[]) => unknown>

export interface Internals {
  version: string | undefined
  /** The exit code for which `next dev` starts its server again. Nobody does so for a custom server. */
  restartCode: number | undefined
  /** The file whose default export loads the config. */
  configModule: string | undefined
  /** The environment before Next has added its env files. */
  firstEnv(): NodeJS.ProcessEnv
  /** Calls `listener` as the server tells `next dev` that it has started. */
  onReady(listener: () => void): void
  /** Makes the results of `"use cache"` out of date. */
  expireCaches(): boolean
  /** Has open tabs fetch their server data again. */
  refreshTabs(pages: string[]): boolean
  /** Takes files out of `require.cache`, and tells the workers that have a copy of them. */
  deleteFromCaches(files: string[]): boolean
  /** Has React forget which chunks it has loaded. */
  forgetChunks(): boolean
}

function requireNext<T>(root: string, file: string): Partial<T> {
  try {
    return createRequire(path.join(root, 'noop.js'))(`next/dist/${file}`)
  } catch {
    return {}
  }
}

function resolveNext(root: string, file: string): string | undefined {
  try {
    return createRequire(path.join(root, 'noop.js')).resolve(`next/dist/${file}`)
  } catch {
    return undefined
  }
}

/** Next has no public way to its HMR socket. This catches the bundler as the dev server takes it over. */
function captureHotReloader(root: string, listener: (hotReloader?: HotReloader) => void): void {
  const service = requireNext<{ DevBundlerService: Function }>(root, 'server/lib/dev-bundler-service')
  const prototype = service.DevBundlerService?.prototype
  if (!prototype) return
  Object.defineProperty(prototype, 'bundler', {
    configurable: true,
    set(value: { hotReloader?: HotReloader }) {
      delete prototype.bundler
      this.bundler = value
      listener(value.hotReloader)
    },
  })
}

/**
 * For a Next whose cache keys do not change with an edit, unless a tab brings the new key along. A request
 * keeps the keys that it began with, since it may still run the old code.
 */
function createHandlerExpiry(): () => boolean {
  const wrapped = new WeakSet<CacheHandler>()
  const atStart = new AsyncLocalStorage<string>()
  let suffix = ''
  subscribe('http.server.request.start', () => atStart.enterWith(suffix))

  return () => {
    suffix = `-${crypto.randomUUID()}`
    const handlers: unknown = Reflect.get(globalThis, Symbol.for('@next/cache-handlers-map'))
    if (!(handlers instanceof Map)) return false
    for (const handler of handlers.values() as Iterable<CacheHandler>) {
      if (wrapped.has(handler)) continue
      wrapped.add(handler)
      for (const name of ['get', 'set'] as const) {
        const original = handler[name].bind(handler)
        handler[name] = (key, ...rest) => original(key + (atStart.getStore() ?? suffix), ...rest)
      }
    }
    return true
  }
}

const CLEAR_CHUNKS = '__next__clear_chunk_cache__'

export function openInternals(root: string, usesCache: boolean): Internals {
  let hotReloader: HotReloader | undefined
  let reloads = 0
  captureHotReloader(root, (found) => {
    hotReloader = found
    // In development, this hash is part of each cache key.
    const getHash = found?.getServerComponentsHmrRefreshHash?.bind(found)
    if (getHash)
      found!.getServerComponentsHmrRefreshHash = () => (reloads ? `${getHash()}-${reloads}` : getHash())
  })
  const expireHandlers = usesCache ? createHandlerExpiry() : () => true
  const configModule = resolveNext(root, 'server/config')
  const isSupervised = process.env.NEXT_PRIVATE_WORKER && process.send

  return {
    version: requireNext<{ version: string }>(root, '../package.json').version,
    restartCode: isSupervised
      ? requireNext<{ RESTART_EXIT_CODE: number }>(root, 'server/lib/utils').RESTART_EXIT_CODE
      : undefined,
    configModule,
    firstEnv() {
      const initialEnv = configModule && createRequire(configModule)('@next/env').initialEnv
      return { ...(initialEnv ?? process.env), __NEXT_PROCESSED_ENV: undefined }
    },
    onReady(listener) {
      const send = process.send!
      process.send = (message: { nextServerReady?: boolean }, ...rest: unknown[]) => {
        if (message?.nextServerReady) listener()
        return Reflect.apply(send, process, [message, ...rest])
      }
    },
    expireCaches() {
      reloads++
      return hotReloader?.getServerComponentsHmrRefreshHash !== undefined || expireHandlers()
    },
    refreshTabs(pages) {
      if (!hotReloader?.send) return false
      // Next 16 reads `type`. Earlier versions read `action` for one message and `event` for the other.
      const app = 'serverComponentChanges'
      hotReloader.send({ type: app, action: app, hash: String(Date.now()) })
      if (pages.length > 0) hotReloader.send({ type: 'serverOnlyChanges', event: 'serverOnlyChanges', pages })
      return true
    },
    deleteFromCaches(files) {
      const pool = requireNext<{ dropDevValidationWorker(): void }>(
        root,
        'server/dev/dev-validation-worker-pool',
      )
      pool.dropDevValidationWorker?.()
      const { deleteCache, onCacheInvalidation } = requireNext<{
        deleteCache(files: string[]): void
        onCacheInvalidation: unknown
      }>(root, 'server/dev/require-cache')
      // Before there were such workers, it took a single file.
      if (!onCacheInvalidation || !deleteCache) return false
      deleteCache(files)
      return true
    },
    forgetChunks() {
      const clear =
        Reflect.get(globalThis, CLEAR_CHUNKS) ??
        requireNext<{ deleteAppClientCache(): void }>(root, 'server/lib/render-server').deleteAppClientCache
      clear?.()
      // Next 15.5 sets the global to nothing. There, a new runtime is enough.
      return Boolean(clear) || CLEAR_CHUNKS in globalThis
    },
  }
}
