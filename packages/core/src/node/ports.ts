// A dev server that finds its port busy takes the next. After a restart it has to end up there again, though the
// first may be free by then, or its open tabs would lose it.
import { channel, subscribe } from 'node:diagnostics_channel'
import type net from 'node:net'
import { shared } from '../utils/shared.ts'
import { hasStarted } from './serving.ts'

const LISTEN_ERROR = 'tracing:net.server.listen:error'

const getPorts = shared('ports', () => ({ busy: new Set<number>(), taken: new Set<number>() }))

/** @param onChange Gets the skipped ports. A server that insists on a busy port has none, so the next may try it. */
export function trackPorts(onChange?: (ports: number[]) => void): void {
  const { busy, taken } = getPorts()
  subscribe(LISTEN_ERROR, (message) => {
    const { code, port } = (message as { error: { code: string; port: number } }).error
    if (code !== 'EADDRINUSE') return
    busy.add(port)
    onChange?.(listSkippedPorts())
  })
  subscribe('tracing:net.server.listen:asyncEnd', (message) => {
    const { port } = Object((message as { server: net.Server }).server.address()) as net.AddressInfo
    taken.add(port)
    if (busy.has(port - 1)) onChange?.(listSkippedPorts())
  })
}

export function listSkippedPorts(): number[] {
  const { busy, taken } = getPorts()
  const leadsToTaken = (port: number): boolean =>
    busy.has(port) && (taken.has(port + 1) || leadsToTaken(port + 1))
  return [...busy].filter(leadsToTaken)
}

/** Has each attempt to listen on one of these ports fail during the start, as it did in the process before. */
export function keepPortsBusy(ports: number[]): void {
  const { prototype } = process.getBuiltinModule('node:net').Server
  // `listen` ends here, once it has sorted its arguments and looked up the host.
  const bind = Reflect.get(prototype, '_listen2') as Function
  function bindUnlessBusy(this: net.Server, address: string | null, port: number, ...rest: unknown[]): void {
    if (!ports.includes(port) || hasStarted()) return bind.call(this, address, port, ...rest)
    const error = new Error(`listen EADDRINUSE: address already in use ${address ?? '::'}:${port}`)
    Object.assign(error, { code: 'EADDRINUSE', syscall: 'listen', address, port })
    channel(LISTEN_ERROR).publish({ server: this, error })
    process.nextTick(() => this.emit('error', error))
  }
  Reflect.set(prototype, '_listen2', bindUnlessBusy)
}
