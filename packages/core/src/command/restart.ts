// How the server's process makes way for a new one.
import type { Restart } from '../reload/host.ts'
import { shortPath } from '../utils/log.ts'
import type { Parent } from './parent.ts'
import type { Servers } from './ports/servers.ts'
import type { RestartRequest } from './protocol.ts'
import { findSyntaxError } from './typos.ts'

export interface ProcessRestart extends Restart {
  /** Adds to what the command is told with the next restart. */
  note(details: Partial<RestartRequest>): void
  onListening(): void
}

const QUIET_MS = 10
// What a server writes as it starts may come just after it listens.
const AFTER_LISTEN_MS = 200

export function createRestart(
  parent: Parent,
  servers: Servers,
  logFile: string,
  hasLoaders: () => boolean,
): ProcessRestart {
  let details: Partial<RestartRequest> = {}
  let files: string[] = []
  let startedAt = Infinity
  let isLeaving = false

  return {
    logFile,
    quietMs: QUIET_MS,
    note: (more) => (details = { ...details, ...more }),
    onListening: () => (startedAt = Math.min(startedAt, Date.now() + AFTER_LISTEN_MS)),
    hadStarted: (time) => time > Math.min(startedAt, servers.firstServedAt()),
    refuse(changed) {
      files = [...new Set([...files, ...changed])]
      for (const file of files) {
        const error = findSyntaxError(file, hasLoaders())
        if (!error) continue
        console.error(error)
        servers.fallBack()
        return `${shortPath(file)} has a syntax error. The old code stays in use until the next save.`
      }
      return undefined
    },
    async run() {
      if (isLeaving) return
      isLeaving = true
      void parent.tell({ type: 'restart', changed: files, ...details })
      await servers.handOver()
      await servers.drain()
      await parent.tell({ type: 'drained' })
    },
  }
}
