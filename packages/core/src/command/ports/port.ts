// One listening socket, and the requests on it, which have to end or move before the process does.
import type { ServerResponse } from 'node:http'
import type net from 'node:net'
import { observe } from '../../utils/observe.ts'
import type { SocketHandle } from '../protocol.ts'
import { createTraffic } from './traffic.ts'

export type Server = net.Server & { _handle?: SocketHandle | null }

export interface Port {
  server: Server
  /** Takes no more connections, and lets those that it has come to an end. */
  stop(): void
  /** The connections that another process could go on with. */
  listIdle(): net.Socket[]
  isBusy(): boolean
}

/** The events that start new work. All the others belong to a connection that is under way. */
function listEntryEvents(server: Server): string[] {
  if ('closeIdleConnections' in server || 'updateSettings' in server)
    return ['request', 'checkContinue', 'upgrade', 'connect']
  return ['setSecureContext' in server ? 'secureConnection' : 'connection']
}

export function createPort(server: Server): Port {
  const traffic = createTraffic()
  const entryEvents = listEntryEvents(server)
  const isPlainHttp = 'closeIdleConnections' in server && !('setSecureContext' in server)
  let isStopped = false

  observe(server, 'emit', ([event, ...args]) => {
    // The client's next request then comes on a new connection, which the next process gets.
    if (isStopped && event === 'request') (args[1] as ServerResponse).shouldKeepAlive = false
    traffic.observe(String(event), args, entryEvents.includes(event as string))
  })

  return {
    server,
    stop() {
      isStopped = true
      // The server's own handler for SIGTERM expects to find it open.
      if (server._handle) {
        server._handle.close()
        server._handle = Object.assign({ close() {} }, { ref() {}, unref() {} })
      }
      traffic.cut()
    },
    listIdle: () => (isPlainHttp ? traffic.listIdle() : []),
    isBusy: traffic.isBusy,
  }
}
