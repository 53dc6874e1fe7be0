// One listening socket, and the servers that it passes between.
import { EventEmitter } from 'node:events'
import type { ServerResponse } from 'node:http'
import net from 'node:net'

export type Server = net.Server & { _handle?: unknown; closeIdleConnections?(): void }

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
}

/** The events that start new work. All the others belong to a connection that is under way. */
function listEntryEvents(server: Server): string[] {
  if ('closeIdleConnections' in server || 'updateSettings' in server)
    return ['request', 'checkContinue', 'upgrade', 'connect']
  return ['setSecureContext' in server ? 'secureConnection' : 'connection']
}

/** @param onRequest Gets 1 when a request begins, and -1 when it is over. */
export function createPort(first: Server, onRequest: (change: number) => void): Port {
  /** Connections that stay with the code that accepted them, such as WebSockets. */
  const lasting = new Set<net.Socket>()
  let held: (() => void)[] | undefined
  let deliver: Server['emit']

  function dispatch(event: string, args: unknown[]): boolean {
    if (held) return held.push(() => dispatch(event, args)) > 0
    const socket = args.find((arg) => arg instanceof net.Socket)
    if (socket) lasting.add(socket.once('close', () => lasting.delete(socket)))
    else {
      onRequest(1)
      ;(args[1] as ServerResponse).once('close', () => onRequest(-1))
    }
    return deliver(event, ...args)
  }

  function adopt(server: Server): void {
    const events = listEntryEvents(server)
    const emit = server.emit.bind(server)
    deliver = emit
    server.emit = (event: string, ...args: unknown[]): boolean => {
      const isOld = server !== port.server || port.isRetired
      // A listener for that might end a pool which the new code shares.
      if (event === 'close' && isOld) return false
      if (!events.includes(event)) return emit(event, ...args)
      // A keep-alive client gets the new code at once, and a new connection after that.
      if (isOld && event === 'request') (args[1] as ServerResponse).shouldKeepAlive = false
      return dispatch(event, args)
    }
  }

  function end(server: Server): void {
    Reflect.deleteProperty(server, 'close')
    server.close()
    for (const socket of lasting) socket.destroy()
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
        process.nextTick(() => (callback?.(), EventEmitter.prototype.emit.call(server, 'close')))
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
  }
  adopt(first)
  return port
}
