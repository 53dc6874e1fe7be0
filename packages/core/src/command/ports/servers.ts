// Each run of the entry point makes a new server. Where it listens on the same address, it gets the open socket,
// from the run before or from the process before.
import net from 'node:net'
import { setTimeout as sleep } from 'node:timers/promises'
import { lstat } from '../../utils/disk.ts'
import { TIMES } from '../../utils/times.ts'
import type { Line } from '../child/line.ts'
import type { PortName } from '../protocol.ts'
import { adoptConnections, passConnection } from './connections.ts'
import { createPort, type Port, type Server } from './port.ts'
import { noteListen, trackProbes } from './probes.ts'

export interface Servers {
  /** For hot saves: names the module whose work it is to listen. */
  findOwner?(): string | undefined
  onListening?(): void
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

interface Listener {
  address: string
  owner?: string
  /** The program looks at the port before it listens, and must not find it held. */
  isProbed: boolean
  /** Its code may have been evicted. It is not retired, since its owner is not known, but it gives way. */
  mayBeOld?: boolean
}

/**
 * @param inherited The ports that the command holds open.
 * @param beforeListen Called before a server takes a port.
 */
export function trackServers(line: Line, inherited: PortName[], beforeListen: () => void): Servers {
  const ports = new Map<Port, Listener>()
  const owners = new WeakMap<Server, string | undefined>()
  let timer: NodeJS.Timeout | undefined
  trackProbes()

  function close(port: Port): void {
    ports.delete(port)
    port.close()
  }

  function findPort(address: string, isAnyPort: boolean): Port | undefined {
    for (const port of ports.keys()) if (!port.server._handle) ports.delete(port)
    const mayPass = ([port, listener]: [Port, Listener]): boolean =>
      listener.address === address && (port.isRetired || (Boolean(listener.mayBeOld) && !isAnyPort))
    return [...ports].find(mayPass)?.[0]
  }

  /** Windows does not let a socket wait in a process that does not accept on it. */
  const listPassable = (): [Port, Listener][] =>
    [...ports].filter(
      ([{ server }, { isProbed }]) =>
        process.platform !== 'win32' && !isProbed && server._handle && typeof server.address() === 'object',
    )

  const { listen } = net.Server.prototype
  net.Server.prototype.listen = function (this: Server, ...args: unknown[]) {
    owners.set(this, servers.findOwner?.())
    beforeListen()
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
    const isProbed = known ? ports.get(known)!.isProbed : noteListen(number)
    known?.passTo(server)
    bind.call(server, host, number, ...rest)
    if (!server._handle) return
    ports.set(known ?? createPort(server), { address, owner: owners.get(server), isProbed })
    if (servers.onListening) server.once('listening', servers.onListening)
    clearTimeout(timer)
    if (!servers.isWaiting()) return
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
      void line.ask({ type: 'listen', address }).then((handle) => {
        Reflect.deleteProperty(this, 'address')
        this._handle = handle
        open(this, host, number, rest)
        return handle && adoptConnections(line, address, this)
      })
    },
  )

  const servers: Servers = {
    retire(files) {
      clearTimeout(timer)
      for (const [port, listener] of ports) {
        listener.mayBeOld = !listener.owner
        if (listener.owner && files.has(listener.owner) && port.server._handle) port.retire()
      }
    },
    isWaiting: () => [...ports.keys()].some((port) => port.isRetired),
    fallBack() {
      clearTimeout(timer)
      for (const port of ports.keys()) port.release()
    },
    handOver() {
      const sent = listPassable().map(([{ server }, { address }]) =>
        line.tell({ type: 'port', address, bound: server.address() as net.AddressInfo }, server._handle!),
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
            port.listIdle().map((socket) => passConnection(line, address, socket)),
          ),
        )
        if (performance.now() > deadline || ![...ports.keys()].some((port) => port.isBusy())) return
        await sleep(1)
      }
    },
  }
  return servers
}
