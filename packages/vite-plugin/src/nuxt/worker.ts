// Runs in Nitro's worker thread. Its bundle imports every external at the top, so a change takes a new worker.
import { BroadcastChannel, getEnvironmentData } from 'node:worker_threads'
import {
  consoleLogger,
  createSession,
  type ResolvedOptions,
  resolveProject,
} from '@require-cache/core/internal'

export interface WorkerData {
  options: ResolvedOptions
  root: string
  buildDir: string
  entry: string
}

/** Without `changed`, it says that the worker has started. */
export interface WorkerMessage {
  changed?: string
  files: string[]
}

export function followWorker(id: string): void {
  const { options, root, buildDir, entry } = getEnvironmentData(id) as WorkerData
  const channel = new BroadcastChannel(id)
  channel.unref()
  const tell = (changed?: string): void =>
    channel.postMessage({ changed, files: session.listFiles() } satisfies WorkerMessage)
  const session = createSession(resolveProject(options, root), {
    logger: { ...consoleLogger, info() {} },
    packages: ['nuxt', 'nitropack', '@nuxt/vite-builder', 'vite-node'],
    outputs: [buildDir],
    isConfig: () => true,
    loadedEarlier: [entry],
    restart: { run: tell, logFile: `${buildDir}/require-cache-restarts` },
  })
  tell()
}
