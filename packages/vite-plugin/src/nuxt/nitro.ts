import fs from 'node:fs'
import path from 'node:path'
import { BroadcastChannel, setEnvironmentData } from 'node:worker_threads'
import { createLogger, createSession, type Project } from '@require-cache/core/internal'
import type { Nitro } from './types.ts'
import type { WorkerData, WorkerMessage } from './worker.ts'

/** Gives Nitro a new worker whenever the present one has old code. Returns the way to stop. */
export function followNitro(
  nitro: Nitro,
  project: Project,
  buildDir: string,
  onRestart: () => void,
): () => Promise<void> {
  const id = `require-cache:${project.root}:${Date.now()}`
  const { output, plugins, virtual } = nitro.options
  const options = { ...project.options, restart: [], onInvalidate: undefined }
  const entry = path.resolve(output.dir, output.serverDir, 'index.mjs')
  setEnvironmentData(id, { options, root: project.root, buildDir, entry } satisfies WorkerData)

  // Required at run time, so that Nitro does not bundle core.
  const worker = JSON.stringify(path.join(import.meta.dirname, 'worker.js'))
  virtual['#require-cache'] =
    `export default () => process.getBuiltinModule('module').createRequire(${worker})(${worker}).followWorker(${JSON.stringify(id)})`
  plugins.unshift('#require-cache')

  const logger = createLogger()
  const held = new Set<string>()
  /** All of Nuxt restarts for these. A tab that reloads just before that would lose its HMR socket for good. */
  const moved = new Set<string>()
  async function restart(changed: string[]): Promise<void> {
    const name = path.relative(process.cwd(), changed[0]!)
    // While a library's build is under way, a new worker would fail to start.
    if (!changed.some((file) => fs.existsSync(file)))
      return logger.warn(`${name} has gone. Nitro's worker keeps the old code until it is back.`)
    logger.info(`${name} changed: restarting Nitro's worker, since its bundle holds it`)
    await nitro.hooks.callHook('dev:reload')
    onRestart()
  }

  // The worker's files are followed from here too. That way the old worker is gone before Vite tells the
  // browser, and a fix is seen after a new worker has failed to start.
  const session = createSession({
    project,
    logger,
    roleOf: project.findRoles([], [buildDir]),
    async onReload({ changed, movesPackage }) {
      if (movesPackage) for (const file of changed) moved.add(file)
      else if (changed.some((file) => held.has(file))) await restart(changed.filter((file) => held.has(file)))
      return undefined
    },
  })
  const channel = new BroadcastChannel(id)
  channel.unref()
  channel.onmessage = (event) => {
    const { changed, files } = (event as { data: WorkerMessage }).data
    for (const file of files) held.add(file)
    session.follow(files)
    if (changed && !moved.has(changed) && fs.existsSync(changed))
      restart([changed]).catch((error: unknown) => logger.error(`The restart failed: ${String(error)}`))
  }

  return () => {
    channel.close()
    return session.close()
  }
}
