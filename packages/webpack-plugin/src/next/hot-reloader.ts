import { requireNext } from './require-next.ts'

interface DevBundler {
  hotReloader?: { send(message: object): void; getServerComponentsHmrRefreshHash?(): string }
}

/** Next has no public way to its HMR socket. This catches the bundler as the dev server takes it over. */
function captureBundler(root: string, onBundler: (bundler: DevBundler) => void): void {
  const service = requireNext<{ DevBundlerService: Function }>(root, 'server/lib/dev-bundler-service')
  const prototype = service?.DevBundlerService?.prototype
  if (!prototype) return
  Object.defineProperty(prototype, 'bundler', {
    configurable: true,
    set(value: DevBundler) {
      delete prototype.bundler
      this.bundler = value
      onBundler(value)
    },
  })
}

export interface HotReloader {
  /** Makes the results of `"use cache"` out of date. */
  expireCaches(): void
  /** Has open tabs fetch their server data again. False if this version of Next offers no way. */
  refreshTabs(pages: string[]): boolean
}

/** Next cannot tell that an external changed, so this does what it would do for a file of the app. */
export function connectHotReloader(root: string): HotReloader {
  let hotReloader: DevBundler['hotReloader']
  let reloads = 0
  captureBundler(root, (bundler) => {
    hotReloader = bundler.hotReloader
    // In development, this hash is part of each cache key.
    const getHash = hotReloader?.getServerComponentsHmrRefreshHash?.bind(hotReloader)
    if (getHash)
      hotReloader!.getServerComponentsHmrRefreshHash = () => (reloads ? `${getHash()}-${reloads}` : getHash())
  })

  return {
    expireCaches: () => void reloads++,
    refreshTabs(pages) {
      // Next 16 reads `type`. Earlier versions read `action` for one message and `event` for the other.
      const app = 'serverComponentChanges'
      hotReloader?.send({ type: app, action: app, hash: String(Date.now()) })
      if (pages.length > 0)
        hotReloader?.send({ type: 'serverOnlyChanges', event: 'serverOnlyChanges', pages })
      return hotReloader !== undefined
    },
  }
}
