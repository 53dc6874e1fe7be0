import { requireNext } from './require-next.ts'

interface DevBundler {
  hotReloader?: { send(message: object): void }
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

/** Returns a function that has open tabs fetch their server data again. Next cannot tell that an external changed. */
export function connectBrowser(root: string, warn: (message: string) => void): (pages: string[]) => void {
  let hotReloader: DevBundler['hotReloader']
  captureBundler(root, (bundler) => (hotReloader = bundler.hotReloader))

  return (pages) => {
    if (!hotReloader)
      return warn('The server is fresh, but this version of Next cannot be told. Reload the tab.')
    // Next 16 reads `type`. Earlier versions read `action` for one message and `event` for the other.
    const app = 'serverComponentChanges'
    hotReloader.send({ type: app, action: app, hash: String(Date.now()) })
    if (pages.length > 0) hotReloader.send({ type: 'serverOnlyChanges', event: 'serverOnlyChanges', pages })
  }
}
