// One listening socket, and the servers that it passes between.
import { AsyncResource } from 'node:async_hooks'
import { EventEmitter } from 'node:events'
import type { ServerResponse } from 'node:http'
import type net from 'node:net'
import type { SocketHandle } from '../protocol.ts'
import { createTraffic, type Traffic } from './traffic.ts'

export type Server = net.Server & { _handle?: SocketHandle | null; closeIdleConnections?(): void }

export interface Port {
  server: Server
  /** Its code is evicted, and it has no successor yet. */
  isRetired: boolean
  /** Holds new requests back for the next server. */
  retire(): void
  /** Lets the old server answer, for want of a new one. */
  release(): void
  passTo(next: Server): void
  close(): void
  /** For the end of the process: takes no more connections, and lets those that it has come to an end. */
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

export function createPort(first: Server): Port {
  let held: (() => void)[] | undefined
  let deliver: Server['emit']
  let traffic: Traffic
  /** That of the servers before, for as long as it lasts. */
  let earlier: Traffic[] = []
  let isStopped = false

  function dispatch(event: string, args: unknown[]): boolean {
    // It stays the request's work, whoever lets it go on.
    if (held) return held.push(AsyncResource.bind(() => dispatch(event, args))) > 0
    traffic.observe(event, args, true)
    return deliver(event, ...args)
  }

  function adopt(server: Server): void {
    const events = listEntryEvents(server)
    const emit = server.emit.bind(server)
    const own = (traffic = createTraffic())
    deliver = emit
    server.emit = (event: string, ...args: unknown[]): boolean => {
      const isOld = server !== port.server || port.isRetired
      // A listener for that might end a pool which the new code shares.
      if (event === 'close' && isOld) return false
      if (!events.includes(event)) {
        own.observe(event, args, false)
        return emit(event, ...args)
      }
      // A keep-alive client gets the new code at once, and a new connection after that.
      if ((isOld || isStopped) && event === 'request') (args[1] as ServerResponse).shouldKeepAlive = false
      return dispatch(event, args)
    }
  }

  function end(server: Server): void {
    Reflect.deleteProperty(server, 'close')
    server.close()
    traffic.cut()
    earlier = [...earlier, traffic].filter((item) => item.isBusy() || item.hasConnections())
  }

  const port: Port = {
    server: first,
    isRetired: false,
    retire() {
      const { server } = port
      held ??= []
      port.isRetired = true
      // A dispose handler that closes its server must not take the port with it.
      server.close = (callback) => {
        process.nextTick(() => {
          callback?.()
          EventEmitter.prototype.emit.call(server, 'close')
        })
        return server
      }
    },
    release() {
      const waiting = held ?? []
      held = undefined
      for (const resume of waiting) resume()
    },
    passTo(next) {
      const old = port.server
      next._handle = old._handle
      // Closing an idle connection would fail a request that is just being sent on it.
      Object.assign(old, { _handle: null, closeIdleConnections() {} })
      Object.assign(port, { server: next, isRetired: false })
      end(old)
      adopt(next)
      next.once('listening', () => process.nextTick(() => port.isRetired || port.release()))
    },
    close() {
      port.release()
      end(port.server)
    },
    stop() {
      const { server } = port
      isStopped = true
      // The server's own handler for SIGTERM expects to find it open.
      if (server._handle) {
        server._handle.close()
        server._handle = Object.assign({ close() {} }, { ref() {}, unref() {} })
      }
      port.release()
      traffic.cut()
    },
    listIdle() {
      const isPlainHttp = 'closeIdleConnections' in port.server && !('setSecureContext' in port.server)
      return isPlainHttp ? [...earlier, traffic].flatMap((item) => item.listIdle()) : []
    },
    isBusy: () => [...earlier, traffic].some((item) => item.isBusy()),
  }
  adopt(first)
  return port
}
