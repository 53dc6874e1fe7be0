import fs from 'node:fs'
import path from 'node:path'
import { createLogger, createSession, type Project, realPath } from '@require-cache/core/internal'
import type { Nitro } from './types.ts'

/** Gives Nitro a new worker whenever the present one has old code. Returns the way to stop. */
export function followNitro(
  nitro: Nitro,
  project: Project,
  buildDir: string,
  onRestart: () => void,
): () => Promise<void> {
  const { output } = nitro.options
  const entry = realPath(path.resolve(output.dir, output.serverDir, 'index.mjs'))
  const logger = createLogger()

  async function restart(changed: string[]): Promise<void> {
    const name = path.relative(process.cwd(), changed[0]!)
    // While a library's build is under way, a new worker would fail to start.
    if (!changed.some((file) => fs.existsSync(file)))
      return logger.warn(`${name} has gone. Nitro's worker keeps the old code until it is back.`)
    logger.info(`${name} changed: restarting Nitro's worker, since its bundle keeps the old version`)
    await nitro.hooks.callHook('dev:reload')
    onRestart()
  }

  const session = createSession({
    project,
    logger,
    roleOf: project.findRoles(['nitropack', 'vite-node'], [buildDir]),
    // The worker's bundle imports every external at the top.
    replacesThread: (file) => file === entry,
    async onReload({ changedInThreads, movesPackage }) {
      // All of Nuxt restarts for a package that moves. A tab that reloads just before would lose its HMR socket for good.
      if (changedInThreads.length > 0 && !movesPackage) await restart(changedInThreads)
      return undefined
    },
  })
  return session.close
}
