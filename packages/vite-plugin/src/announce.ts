// Vite's watcher ignores node_modules, and loses a linked file whose folder is removed and made again.
import fs from 'node:fs'
import { isInNodeModules } from '@require-cache/core/internal'
import type { ViteDevServer } from 'vite'

export interface Announcer {
  /** Notes that a dependency's file has gone, since the watcher may not see it come back. */
  noteGone(file: string): void
  /** Picks the changed files that the watcher cannot be trusted to report. A return counts once. */
  takeUnwatched(changed: string[]): string[]
  /** Tells Vite of a change, as its watcher would. */
  announce(file: string): void
  /** The same, if its watcher has reported this file before and stays silent now. */
  announceIfMissed(file: string): void
}

const WAIT_MS = 1000

export function createAnnouncer({ watcher }: ViteDevServer): Announcer {
  const gone = new Set<string>()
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

  const hasReturned = (file: string): boolean => fs.existsSync(file) && gone.delete(file)

  return {
    noteGone: (file) => void gone.add(file),
    takeUnwatched: (changed) => changed.filter((file) => hasReturned(file) || isInNodeModules(file)),
    announce,
    announceIfMissed(file) {
      const since = Date.now() - WAIT_MS
      const isMissed = (): boolean =>
        (heardAt.get(file) ?? Infinity) < since && !Reflect.get(watcher, 'closed')
      if (isMissed()) setTimeout(() => isMissed() && announce(file), WAIT_MS).unref()
    },
  }
}
