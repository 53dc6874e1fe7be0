// How the server's process makes way for a new one.
import type { Restart } from '../project/host.ts'
import { consoleLogger, shortPath } from '../utils/log.ts'
import type { Parent } from './parent.ts'
import type { Servers } from './ports/servers.ts'
import type { RestartRequest } from './protocol.ts'
import { findSyntaxError } from './typos.ts'

export interface Exit {
  restart: Restart
  /** Adds to what the command is told with the next restart. */
  note(details: Partial<RestartRequest>): void
  leave(): Promise<void>
}

export function createExit(parent: Parent, servers: Servers, hasLoaders: () => boolean): Exit {
  let details: Partial<RestartRequest> = {}
  let files: string[] = []
  let isLeaving = false

  async function leave(): Promise<void> {
    if (isLeaving) return
    isLeaving = true
    void parent.tell({ type: 'restart', changed: files, ...details })
    await servers.handOver()
    await servers.drain()
    await parent.tell({ type: 'drained' })
  }

  return {
    leave,
    note: (more) => (details = { ...details, ...more }),
    restart(changed, announce) {
      files = [...new Set([...files, ...changed])]
      for (const file of files) {
        const error = findSyntaxError(file, hasLoaders())
        if (!error) continue
        console.error(error)
        servers.fallBack()
        return consoleLogger.warn(
          `${shortPath(file)} has a syntax error. The old code stays in use until the next save.`,
        )
      }
      announce()
      return leave()
    },
  }
}
