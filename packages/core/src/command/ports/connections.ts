// A client may send a request on its keep-alive connection at any moment, and to close that would fail it.
// So the connection moves to the next process.
import type net from 'node:net'
import { getStart } from '../../hooks/started.ts'
import type { Parent } from '../parent.ts'
import type { SocketHandle } from '../protocol.ts'
import type { Server } from './port.ts'

export async function passConnection(parent: Parent, address: string, socket: net.Socket): Promise<void> {
  const handle = Reflect.get(socket, '_handle') as SocketHandle & { readStop(): void }
  handle.readStop()
  socket.setTimeout(0)
  await parent.tell({ type: 'connection', address }, handle)
  socket.destroy()
}

export async function adoptConnections(parent: Parent, address: string, server: Server): Promise<void> {
  for (;;) {
    const handle = await parent.ask({ type: 'accept', address })
    if (!handle) return
    // A client of the process before is no sign that this one has started.
    const { endsAt } = getStart()
    if (server._handle?.onconnection) server._handle.onconnection(0, handle)
    else handle.close()
    getStart().endsAt = endsAt
  }
}
