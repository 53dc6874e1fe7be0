// Runs in Nitro's worker thread. Its bundle imports every external at the top, so a change takes a new worker.
import { BroadcastChannel, getEnvironmentData } from 'node:worker_threads'
import {
  createLogger,
  createSession,
  type Host,
  type ResolvedOptions,
  resolveProject,
  TIMES,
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

export function followWorker(id: string): void {
  const { options, root, buildDir, entry } = getEnvironmentData(id) as WorkerData
  const project = resolveProject(options, root)
  const channel = new BroadcastChannel(id)
  channel.unref()
  let reported = 0
  function tell(changed?: string): void {
    const all = session.listSources('all')
    const files = all
      .slice(reported)
      .map(({ file }) => file)
      .filter((file) => !project.isKept(file))
    reported = all.length
    if (changed || files.length > 0) channel.postMessage({ changed, files } satisfies WorkerMessage)
  }
  const roleInNuxt = project.findRoles(['nuxt', 'nitropack', '@nuxt/vite-builder', 'vite-node'], [buildDir])
  const host: Host = {
    project,
    // The main thread tells of the restart.
    logger: { ...createLogger(), info() {} },
    roleOf: (file) => roleInNuxt(file) ?? 'config',
    restart(changed, announce) {
      announce()
      tell(changed[0])
    },
  }
  const session = createSession(host, { configs: [entry] })
  setInterval(tell, TIMES.quickPoll).unref()
}
