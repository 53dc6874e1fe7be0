import path from 'node:path'
import { BroadcastChannel, setEnvironmentData } from 'node:worker_threads'
import { consoleLogger, createSession, type Project } from '@require-cache/core/internal'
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

  let isDown = false
  async function restart(changed: string): Promise<void> {
    consoleLogger.info(
      `${path.relative(process.cwd(), changed)} changed: restarting Nitro's worker, since its bundle holds it`,
    )
    isDown = true
    await nitro.hooks.callHook('dev:reload')
    onRestart()
  }

  // A worker that fails on the new code watches nothing, so its files are followed from here too.
  const session = createSession(project, {
    logger: consoleLogger,
    onReload: ({ changed }) => isDown && restart(changed[0]!),
  })
  const channel = new BroadcastChannel(id)
  channel.unref()
  channel.onmessage = (event) => {
    const { changed, files } = (event as { data: WorkerMessage }).data
    isDown = false
    if (!changed) return
    session.follow(files)
    restart(changed).catch((error: unknown) => consoleLogger.error(`The restart failed: ${String(error)}`))
  }

  return () => {
    channel.close()
    return session.close()
  }
}
