// A client may send a request on its keep-alive connection at any moment, and to close that would fail it.
// So the connection moves to the next process.
import type net from 'node:net'
import type { IpcChannel } from '../child/channel.ts'
import type { SocketHandle } from '../protocol.ts'
import type { Server } from './port.ts'

export async function passConnection(
  channel: IpcChannel,
  address: string,
  socket: net.Socket,
): Promise<void> {
  const handle = Reflect.get(socket, '_handle') as SocketHandle & { readStop(): void }
  handle.readStop()
  socket.setTimeout(0)
  await channel.tell({ type: 'connection', address }, handle)
  socket.destroy()
}

export async function adoptConnections(channel: IpcChannel, address: string, server: Server): Promise<void> {
  for (;;) {
    const handle = await channel.ask({ type: 'accept', address })
    if (!handle) return
    if (server._handle?.onconnection) server._handle.onconnection(0, handle)
    else handle.close()
  }
}
