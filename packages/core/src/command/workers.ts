// A worker's code cannot run again from outside, and what it has made may outlast it. So a change takes a new process.
import path from 'node:path'
import { BroadcastChannel } from 'node:worker_threads'
import { installImportHooks, withImportsPaused } from '../hooks/import.ts'
import { installReadHooks } from '../hooks/reads.ts'
import { getLoads } from '../hooks/record.ts'
import { installRequireHooks } from '../hooks/require.ts'
import type { Session } from '../session/session.ts'
import { SETTINGS } from './protocol.ts'

export const WORKER = 'a worker thread'

interface Load {
  file: string
  since: number
}

/** In a worker: tells the main thread of each file as it loads. */
export function reportLoads(): void {
  const channel = new BroadcastChannel(SETTINGS)
  channel.unref()
  installRequireHooks()
  installImportHooks()
  installReadHooks()
  getLoads().on('load', ({ file }) => {
    if (path.isAbsolute(file)) channel.postMessage({ file, since: Date.now() } satisfies Load)
  })
  // On Node 20, word of the last imports may still be on its way from the hooks thread.
  process.on('exit', () => withImportsPaused(() => {}))
}

export function followWorkers(session: Session): void {
  const channel = new BroadcastChannel(SETTINGS)
  channel.onmessage = (event) => {
    const { file, since } = (event as { data: Load }).data
    session.follow([file], since, { holder: WORKER })
  }
  channel.unref()
}
