// Vite's watcher ignores node_modules, and loses a linked file whose folder is removed and made again.
import { isInNodeModules } from '@require-cache/core/internal'
import type { ViteDevServer } from 'vite'

export interface Announcer {
  /** Tells Vite of a change, as its watcher would. */
  announce(file: string): void
  /** The same, if its watcher has reported this file before and stays silent now. */
  announceIfMissed(file: string): void
}

const WAIT_MS = 1000

export function createAnnouncer({ watcher }: ViteDevServer): Announcer {
  const heardAt = new Map<string, number>()
  watcher.on('all', (event, file) => {
    if (event === 'change' || (event === 'add' && heardAt.has(file))) heardAt.set(file, Date.now())
  })

  function announce(file: string): void {
    if (!isInNodeModules(file)) watcher.add(file)
    // chokidar sends both events, and Nuxt listens to the second.
    watcher.emit('change', file)
    watcher.emit('all', 'change', file)
  }

  return {
    announce,
    announceIfMissed(file) {
      const since = Date.now() - WAIT_MS
      const isMissed = (): boolean =>
        (heardAt.get(file) ?? Infinity) < since && !Reflect.get(watcher, 'closed')
      if (isMissed()) setTimeout(() => isMissed() && announce(file), WAIT_MS).unref()
    },
  }
}
