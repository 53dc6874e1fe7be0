// Each run of the entry point makes a new server. Where it listens on the same address, it gets the open socket,
// from the run before or from the process before.
import net from 'node:net'
import { setTimeout as sleep } from 'node:timers/promises'
import { lstat } from '../../utils/disk.ts'
import { TIMES } from '../../utils/times.ts'
import { findOrigin } from '../hot/origin.ts'
import type { Parent } from '../parent.ts'
import type { PortName } from '../protocol.ts'
import { adoptConnections, passConnection } from './connections.ts'
import { createPort, type Port, type Server } from './port.ts'

export interface Servers {
  /** For the servers that these files have started. */
  retire(files: Set<string>): void
  /** Whether a port is waiting for its next server. */
  isWaiting(): boolean
  /** The new code has failed, so the old servers answer until the next save. */
  fallBack(): void
  /** Gives the listening sockets to the command, where new connections wait for the next process. */
  handOver(): Promise<unknown>
  /** Takes no more connections, and resolves once the requests under way have ended. */
  drain(): Promise<void>
}

export interface ServerSetting {
  parent: Parent
  /** The ports that the command holds open. */
  inherited: PortName[]
  findOwner(): string | undefined
  onListening(): void
}

const POLL_MS = 2

export function trackServers({ parent, inherited, findOwner, onListening }: ServerSetting): Servers {
  const ports = new Map<Port, { address: string; owner?: string }>()
  const owners = new WeakMap<Server, string | undefined>()
  let hasReloaded = false
  let timer: NodeJS.Timeout | undefined

  function close(port: Port): void {
    ports.delete(port)
    port.close()
  }

  function findPort(address: string, isAnyPort: boolean): Port | undefined {
    for (const port of ports.keys()) if (!port.server._handle) ports.delete(port)
    // A server whose owner is unknown is not retired, but it still gives way.
    const mayPass = (port: Port): boolean => port.isRetired || (hasReloaded && !isAnyPort)
    return [...ports].find(([port, entry]) => entry.address === address && mayPass(port))?.[0]
  }

  /** Windows does not let a socket wait in a process that does not accept on it. */
  const listPassable = (): [Port, { address: string }][] =>
    [...ports].filter(
      ([{ server }]) =>
        process.platform !== 'win32' && server._handle && typeof server.address() === 'object',
    )

  const { listen } = net.Server.prototype
  net.Server.prototype.listen = function start(this: Server, ...args: unknown[]) {
    owners.set(this, findOwner() || findOrigin(start).app)
    return Reflect.apply(listen, this, args)
  }

  // `listen` ends here, once it has sorted its arguments and looked up the host. A Unix socket has the port -1.
  const bind = Reflect.get(net.Server.prototype, '_listen2') as Function

  function open(server: Server, host: string | null, number: number, rest: unknown[]): void {
    const address = `${host}:${number}`
    let known = server._handle ? undefined : findPort(address, !number)
    if (known && number === -1 && !lstat(host!)) {
      close(known)
      known = undefined
    }
    known?.passTo(server)
    bind.call(server, host, number, ...rest)
    if (!server._handle) return
    ports.set(known ?? createPort(server), { address, owner: owners.get(server) })
    server.once('listening', onListening)
    clearTimeout(timer)
    timer = setTimeout(
      () => [...ports.keys()].filter((port) => port.isRetired).forEach(close),
      TIMES.unusedPort,
    ).unref()
  }

  Reflect.set(
    net.Server.prototype,
    '_listen2',
    function (this: Server, host: string | null, number: number, ...rest: unknown[]) {
      const address = `${host}:${number}`
      const index = inherited.findIndex((item) => item.address === address || item.bound.port === number)
      if (this._handle || index === -1) return open(this, host, number, rest)
      const { bound } = inherited.splice(index, 1)[0]!
      // A server may ask for its address as soon as `listen` has returned.
      this.address = () => bound
      void parent.ask({ type: 'listen', address }).then((handle) => {
        Reflect.deleteProperty(this, 'address')
        this._handle = handle
        open(this, host, number, rest)
        return handle && adoptConnections(parent, address, this)
      })
    },
  )

  return {
    retire(files) {
      hasReloaded = true
      clearTimeout(timer)
      for (const [port, { owner }] of ports)
        if (owner && files.has(owner) && port.server._handle) port.retire()
    },
    isWaiting: () => [...ports.keys()].some((port) => port.isRetired),
    fallBack() {
      clearTimeout(timer)
      for (const port of ports.keys()) port.release()
    },
    handOver() {
      const sent = listPassable().map(([{ server }, { address }]) =>
        parent.tell({ type: 'port', address, bound: server.address() as net.AddressInfo }, server._handle!),
      )
      return Promise.all(sent)
    },
    async drain() {
      const deadline = performance.now() + TIMES.drain
      const passable = listPassable()
      for (const port of ports.keys()) port.stop()
      for (;;) {
        await Promise.all(
          passable.flatMap(([port, { address }]) =>
            port.listIdle().map((socket) => passConnection(parent, address, socket)),
          ),
        )
        if (performance.now() > deadline || ![...ports.keys()].some((port) => port.isBusy())) return
        await sleep(POLL_MS)
      }
    },
  }
}
