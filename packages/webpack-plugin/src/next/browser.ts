import { createRequire } from 'node:module'
import path from 'node:path'
import { consoleLogger, warnOnce } from '@require-cache/core/internal'

interface DevBundler {
  hotReloader?: { send(message: object): void }
}

/** Next has no public way to its HMR socket. This catches the bundler as the dev server takes it over. */
function captureBundler(root: string, onBundler: (bundler: DevBundler) => void): void {
  try {
    const require = createRequire(path.join(root, 'noop.js'))
    const { prototype } = require('next/dist/server/lib/dev-bundler-service').DevBundlerService
    const previous = Object.getOwnPropertyDescriptor(prototype, 'bundler')
    Object.defineProperty(prototype, 'bundler', {
      configurable: true,
      set(value: DevBundler) {
        previous?.set?.call(this, value)
        Object.defineProperty(this, 'bundler', {
          value,
          configurable: true,
          enumerable: true,
          writable: true,
        })
        onBundler(value)
      },
    })
  } catch {
    // Reported at the first reload that would need it.
  }
}

/** Returns a function that has open tabs fetch their server data again. Next cannot tell that an external changed. */
export function connectBrowser(root: string): (pages: string[]) => void {
  let bundler: DevBundler | undefined
  captureBundler(root, (value) => (bundler ??= value))

  return (pages) => {
    if (!bundler?.hotReloader) {
      return warnOnce(
        consoleLogger,
        'The server is fresh, but this version of Next cannot be told. Reload the tab.',
      )
    }
    // The key for a message's kind differs between versions.
    const send = (kind: string, data: object): void =>
      bundler!.hotReloader!.send({ type: kind, action: kind, event: kind, ...data })
    send('serverComponentChanges', { hash: String(Date.now()) })
    if (pages.length > 0) send('serverOnlyChanges', { pages })
  }
}
