// Between two processes the command holds the sockets, and the system keeps what arrives on them waiting.
import type { ChildProcess, SendHandle } from 'node:child_process'
import {
  MESSAGE,
  type PortName,
  type Send,
  sendSocket,
  type SocketHandle,
  type SocketRequest,
} from '../protocol.ts'

export interface HeldPorts {
  add(name: PortName, handle: SocketHandle): void
  addConnection(address: string, handle: SocketHandle): void
  list(): PortName[]
  /** Answers a server that wants to listen. A socket with the same port on another host makes way. */
  give(child: ChildProcess, address: string): void
  giveConnection(child: ChildProcess, address: string): void
  /** Gives up on those that nobody has asked for by then. */
  closeIn(delayMs: number): void
}

/** Our copy of the socket is closed once the server has its own, or has ended. */
function answer(child: ChildProcess, request: SocketRequest, handle: SocketHandle | undefined): void {
  const send: Send = (message, socket, onSent) =>
    child.send({ cmd: MESSAGE, ...message }, socket as SendHandle, onSent)
  if (!handle) return send(request, undefined, () => {})
  function close(): void {
    child.off('exit', close)
    handle!.close()
  }
  child.on('exit', close)
  sendSocket(send, request, handle, close)
}

export function createHeldPorts(): HeldPorts {
  const held = new Map<SocketHandle, PortName>()
  const connections = new Map<SocketHandle, string>()
  let timer: NodeJS.Timeout | undefined

  return {
    add({ address, bound }, handle) {
      clearTimeout(timer)
      held.set(handle, { address, bound })
    },
    addConnection: (address, handle) => connections.set(handle, address),
    list: () => [...held.values()],
    give(child, address) {
      const entries = [...held]
      const exact = entries.find(([, name]) => name.address === address)?.[0]
      const handle = exact ?? entries.find(([, { bound }]) => address.endsWith(`:${bound.port}`))?.[0]
      if (handle) held.delete(handle)
      if (!exact) handle?.close()
      answer(child, { type: 'listen', address }, exact)
    },
    giveConnection(child, address) {
      const handle = [...connections].find(([, own]) => own === address)?.[0]
      if (handle) connections.delete(handle)
      answer(child, { type: 'accept', address }, handle)
    },
    closeIn(delayMs) {
      clearTimeout(timer)
      timer = setTimeout(() => {
        for (const handle of [...held.keys(), ...connections.keys()]) handle.close()
        held.clear()
        connections.clear()
      }, delayMs)
    },
  }
}
