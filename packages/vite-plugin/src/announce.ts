// Vite's watcher ignores node_modules, drops a save that follows another closely, and loses a linked file that
// is removed and made again. So it is not trusted: what counts is whether it has spoken since the last write.
import fs from 'node:fs'
import { hash, isInNodeModules, readText, TIMES } from '@require-cache/core/internal'
import type { ViteDevServer } from 'vite'

export interface Announcer {
  /** Resolves to the files whose change the watcher has not reported, once it has had the time. */
  listMissed(changed: string[]): Promise<string[]>
  /** Tells Vite of a change, as its watcher would. */
  announce(file: string): void
  /** Call it before Vite reads any module. */
  noteRead(): void
}

function look(file: string, text = readText(file)): string {
  return text === undefined ? '' : `${fs.statSync(file, { throwIfNoEntry: false })?.ctimeMs} ${hash(text)}`
}

export function createAnnouncer({ watcher }: ViteDevServer, follows: (file: string) => boolean): Announcer {
  /** How each file looked when the watcher last reported a change to it. */
  const heard = new Map<string, string>()
  /** A save empties a file before it writes. A report from that moment also covers the write, until Vite reads again. */
  const emptied = new Set<string>()
  watcher.on('change', (file) => {
    if (!follows(file)) return
    const text = readText(file)
    heard.set(file, look(file, text))
    if (text === '') emptied.add(file)
  })

  function noteRead(): void {
    for (const file of emptied) heard.set(file, look(file))
    emptied.clear()
  }

  function isMissed(file: string): boolean {
    if (emptied.delete(file)) heard.set(file, look(file))
    return heard.get(file) !== look(file)
  }

  return {
    noteRead,
    async listMissed(changed) {
      const deadline = Date.now() + TIMES.viteWatcher
      let watched = changed.filter((file) => !isInNodeModules(file))
      while ((watched = watched.filter(isMissed)).length > 0 && Date.now() < deadline)
        await new Promise((resolve) => setTimeout(resolve, TIMES.slice).unref())
      return [...changed.filter(isInNodeModules), ...watched]
    },
    announce(file) {
      if (!isInNodeModules(file)) watcher.add(file)
      // chokidar sends both events, and Nuxt listens to the second.
      watcher.emit('change', file)
      watcher.emit('all', 'change', file)
    },
  }
}
