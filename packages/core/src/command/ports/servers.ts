// A server that listens on the same address as the one in the process before gets that one's open socket.
import net from 'node:net'
import { setTimeout as sleep } from 'node:timers/promises'
import { observe } from '../../utils/observe.ts'
import { TIMES } from '../../utils/times.ts'
import type { IpcChannel } from '../child/channel.ts'
import type { PortName } from '../protocol.ts'
import { adoptConnections, passConnection } from './connections.ts'
import { createPort, type Port, type Server } from './port.ts'
import { noteListen, trackProbes } from './probes.ts'

export interface Servers {
  /** Gives the listening sockets to the command, where new connections wait for the next process. */
  handOver(): Promise<unknown>
  /** Takes no more connections, and resolves once the requests under way have ended. */
  drain(): Promise<void>
}

interface Listener {
  address: string
  /** The program looks at the port before it listens, and must not find it held. */
  isProbed: boolean
}

/**
 * @param inherited The ports that the command holds open.
 * @param beforeListen Called before a server takes a port.
 */
export function trackServers(channel: IpcChannel, inherited: PortName[], beforeListen: () => void): Servers {
  const ports = new Map<Port, Listener>()
  trackProbes()

  /** Windows does not let a socket wait in a process that does not accept on it. */
  const listPassable = (): [Port, Listener][] =>
    [...ports].filter(
      ([{ server }, { isProbed }]) =>
        process.platform !== 'win32' && !isProbed && server._handle && typeof server.address() === 'object',
    )

  observe(net.Server.prototype, 'listen', beforeListen)

  // `listen` ends here, once it has sorted its arguments and looked up the host. A Unix socket has the port -1.
  const bind = Reflect.get(net.Server.prototype, '_listen2') as Function

  function open(server: Server, host: string | null, number: number, rest: unknown[]): void {
    const isProbed = noteListen(number)
    bind.call(server, host, number, ...rest)
    if (server._handle) ports.set(createPort(server), { address: `${host}:${number}`, isProbed })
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
      void channel.ask({ type: 'listen', address }).then((handle) => {
        Reflect.deleteProperty(this, 'address')
        this._handle = handle
        open(this, host, number, rest)
        return handle && adoptConnections(channel, address, this)
      })
    },
  )

  return {
    handOver() {
      const sent = listPassable().map(([{ server }, { address }]) =>
        channel.tell({ type: 'port', address, bound: server.address() as net.AddressInfo }, server._handle!),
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
            port.listIdle().map((socket) => passConnection(channel, address, socket)),
          ),
        )
        if (performance.now() > deadline || ![...ports.keys()].some((port) => port.isBusy())) return
        await sleep(1)
      }
    },
  }
}
