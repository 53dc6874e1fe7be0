// A server has started once its first client has come. What it loads before then, it probably keeps.
import { subscribe } from 'node:diagnostics_channel'
import { EventEmitter } from 'node:events'
import type { ServerResponse } from 'node:http'
import { shared } from '../utils/shared.ts'
import { TIMES } from '../utils/times.ts'

export interface Serving extends EventEmitter<{ started: []; answer: [request: number, status: number] }> {
  /** When the start has ended, or will if no client comes. */
  startEndsAt: number
  /** How many HTTP requests have come. Each is known by its number. */
  requests: number
  /** The newest request that has been answered. */
  answered: number
  /** Unlike that number, this counts a request that came before we did. */
  hasAnswered?: boolean
}

export const getServing: () => Serving = shared('serving', () => {
  const counts = { startEndsAt: performance.timeOrigin + TIMES.startLimit, requests: 0, answered: 0 }
  const serving: Serving = Object.assign(new EventEmitter(), counts) as Serving
  const numbers = new WeakMap<object, number>()
  function endStart(): void {
    if (hasStarted()) return
    serving.startEndsAt = Date.now()
    serving.emit('started')
  }
  subscribe('net.server.socket', endStart)
  subscribe('http.server.request.start', (message) => {
    numbers.set((message as { response: object }).response, ++serving.requests)
    // It may come on a connection that the process before has accepted.
    endStart()
  })
  subscribe('http.server.response.finish', (message) => {
    const { response } = message as { response: ServerResponse }
    const number = numbers.get(response) ?? 0
    serving.answered = Math.max(serving.answered, number)
    serving.hasAnswered = true
    serving.emit('answer', number, response.statusCode)
  })
  return serving.setMaxListeners(0)
})

export function hasStarted(at: number = Date.now()): boolean {
  return at >= getServing().startEndsAt
}

/** Next takes a connection before it loads its config, so the open sockets have to tell. */
export function isFirstClientWaiting(): boolean {
  if (getServing().hasAnswered || performance.now() > TIMES.startLimit) return false
  const resources = process.getActiveResourcesInfo()
  return resources.includes('TCPServerWrap') && resources.includes('TCPSocketWrap')
}

/** Calls `listener` once a request that comes after now has been answered. */
export function afterNextRequest(listener: () => void): void {
  const serving = getServing()
  const { requests } = serving
  serving.on('answer', function onAnswer(number) {
    if (number <= requests) return
    serving.off('answer', onAnswer)
    setImmediate(listener)
  })
}
