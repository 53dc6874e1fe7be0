// A server has started once its first client has come. What it loads before then, it probably keeps.
import { subscribe } from 'node:diagnostics_channel'
import { shared } from '../utils/shared.ts'
import { TIMES } from '../utils/times.ts'

export const getStart: () => { endsAt: number; onEnd?(): void } = shared('start', () => {
  const start: ReturnType<typeof getStart> = { endsAt: performance.timeOrigin + TIMES.startLimit }
  function end(): void {
    if (hasStarted()) return
    start.endsAt = Date.now()
    start.onEnd?.()
  }
  subscribe('net.server.socket', end)
  // A request may come on a connection that the process before has accepted.
  subscribe('http.server.request.start', end)
  return start
})

export function hasStarted(at: number = Date.now()): boolean {
  return at >= getStart().endsAt
}
