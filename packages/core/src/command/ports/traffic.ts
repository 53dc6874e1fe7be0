// The requests and connections that one server has taken on.
import type { ServerResponse } from 'node:http'
import type { Http2Session } from 'node:http2'
import net from 'node:net'
import { TIMES } from '../../utils/times.ts'

export interface Traffic {
  /** Gets each event of the server. */
  observe(event: string, args: unknown[], isEntry: boolean): void
  /** Ends what would never end by itself, so that clients come back for the new code. */
  cut(): void
  /** The open connections on which nothing has arrived since the last answer. */
  listIdle(): net.Socket[]
  /** Whether a request is under way, or is likely to be on the wire. */
  isBusy(): boolean
}

function isEventStream(response: ServerResponse): boolean {
  const header = `${response.getHeader('content-type')} ${Reflect.get(response, '_header')}`
  return /text\/event-stream/i.test(header)
}

export function createTraffic(): Traffic {
  /** Each with the time until which it may take. */
  const responses = new Map<ServerResponse, number>()
  /** Connections that stay with the code that accepted them, such as WebSockets. */
  const lasting = new Set<net.Socket>()
  const sessions = new Set<Http2Session>()
  const connections = new Map<net.Socket, { quietAt: number; bytesAnswered: number }>()

  function keep<T extends NodeJS.EventEmitter>(set: Set<T>, item: T): void {
    set.add(item)
    item.once('close', () => set.delete(item))
  }

  return {
    observe(event, args, isEntry) {
      const socket = args.find((arg) => arg instanceof net.Socket)
      if (event === 'session') keep(sessions, args[0] as Http2Session)
      else if (isEntry && socket) keep(lasting, socket)
      else if (isEntry) {
        const response = args[1] as ServerResponse
        const { req: request } = response
        const connection = connections.get(request.socket)
        responses.set(response, performance.now() + TIMES.drain)
        response.once('close', () => {
          responses.delete(response)
          if (!connection) return
          connection.quietAt = performance.now() + TIMES.afterResponse
          if (request.complete) connection.bytesAnswered = request.socket?.bytesRead
        })
      } else if (socket && /^(?:secureC|c)onnection$/.test(event)) {
        connections.set(socket, { quietAt: performance.now() + TIMES.afterConnect, bytesAnswered: 0 })
        socket.once('close', () => connections.delete(socket))
      }
    },
    listIdle() {
      const answering = new Set([...responses.keys()].map(({ req }) => req.socket))
      return [...connections]
        .filter(([socket, { bytesAnswered }]) => socket.bytesRead === bytesAnswered)
        .map(([socket]) => socket)
        .filter((socket) => socket.writable && !answering.has(socket))
    },
    cut() {
      for (const socket of lasting) socket.destroy()
      for (const session of sessions) session.close()
      for (const response of responses.keys()) {
        response.shouldKeepAlive = false
        if (isEventStream(response)) response.destroy()
      }
      if (responses.size + sessions.size === 0) return
      setTimeout(() => {
        for (const response of responses.keys()) if (response.headersSent) response.destroy()
        for (const session of sessions) session.destroy()
      }, TIMES.drain).unref()
    },
    isBusy() {
      const deadlines = [...responses.values(), ...[...connections.values()].map(({ quietAt }) => quietAt)]
      return sessions.size > 0 || deadlines.some((deadline) => deadline > performance.now())
    },
  }
}
