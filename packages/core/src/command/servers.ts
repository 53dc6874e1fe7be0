// Each run of the entry point makes a new server. Where it listens on the same address, it gets the open socket.
import net from 'node:net'
import { findOrigin } from './owners.ts'
import { createPort, type Port, type Server } from './port.ts'

export interface Servers {
  isServing(): boolean
  /** For the servers that these files have started. */
  retire(files: Set<string>): void
  /** The new code has failed, so the old servers answer until the next save. */
  fallBack(): void
}

// How long a port waits for its next server: from the eviction, and from when the new code listens elsewhere.
const START_LIMIT_MS = 30_000
const SIBLING_LIMIT_MS = 2000

export function trackServers(): Servers {
  const ports = new Map<Port, { address: string; owner?: string }>()
  const owners = new WeakMap<Server, string | undefined>()
  let requests = 0
  let hasReloaded = false
  let timer: NodeJS.Timeout | undefined

  function closeRetiredIn(delay: number): void {
    clearTimeout(timer)
    timer = setTimeout(() => {
      for (const port of ports.keys()) if (port.isRetired && ports.delete(port)) port.close()
    }, delay).unref()
  }

  function findPort(address: string, isAnyPort: boolean): Port | undefined {
    for (const port of ports.keys()) if (!port.server._handle) ports.delete(port)
    // A server whose owner is unknown is not retired, but it still gives way.
    const mayPass = (port: Port): boolean => port.isRetired || (hasReloaded && !isAnyPort)
    return [...ports].find(([port, entry]) => entry.address === address && mayPass(port))?.[0]
  }

  const { listen } = net.Server.prototype
  net.Server.prototype.listen = function start(this: Server, ...args: unknown[]) {
    const { module, app } = findOrigin(start)
    owners.set(this, module ?? app)
    return Reflect.apply(listen, this, args)
  }

  // `listen` ends here, once it has sorted its arguments and looked up the host.
  const bind = Reflect.get(net.Server.prototype, '_listen2') as Function
  Reflect.set(
    net.Server.prototype,
    '_listen2',
    function (this: Server, host: string | null, number: number, ...rest: unknown[]) {
      const address = `${host}:${number}`
      const known = this._handle ? undefined : findPort(address, !number)
      known?.passTo(this)
      bind.call(this, host, number, ...rest)
      if (!this._handle) return
      ports.set(known ?? createPort(this, (change) => (requests += change)), {
        address,
        owner: owners.get(this),
      })
      closeRetiredIn(SIBLING_LIMIT_MS)
    },
  )

  return {
    isServing: () => requests > 0,
    retire(files) {
      hasReloaded = true
      for (const [port, { owner }] of ports)
        if (owner && files.has(owner) && port.server._handle) port.retire()
      closeRetiredIn(START_LIMIT_MS)
    },
    fallBack() {
      clearTimeout(timer)
      for (const port of ports.keys()) port.release()
    },
  }
}
