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

export interface WorkerMessage {
  /** A change that the main thread has not dealt with, such as a link that moved. */
  changed?: string
  /** Those that the worker has loaded since its last message. */
  files: string[]
}

const REPORT_MS = 100

export function followWorker(id: string): void {
  const { options, root, buildDir, entry } = getEnvironmentData(id) as WorkerData
  const project = resolveProject(options, root)
  const channel = new BroadcastChannel(id)
  channel.unref()
  let reported = 0
  function tell(changed?: string): void {
    const all = session.listFiles()
    const files = all.slice(reported).filter((file) => !project.isKept(file))
    reported = all.length
    if (changed || files.length > 0) channel.postMessage({ changed, files } satisfies WorkerMessage)
  }
  const session = createSession(project, {
    logger: { ...consoleLogger, info() {} },
    packages: ['nuxt', 'nitropack', '@nuxt/vite-builder', 'vite-node'],
    outputs: [buildDir],
    isConfig: () => true,
    loadedEarlier: [entry],
    restart: { run: tell, logFile: `${buildDir}/require-cache-restarts` },
  })
  setInterval(tell, REPORT_MS).unref()
}
