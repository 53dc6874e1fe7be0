// The server's line to the command's process. The server should run as it does under `node`, where it has none.
import { TIMES } from '../utils/times.ts'
import { type ChildMessage, type SocketHandle, type SocketRequest, STOP_SIGNALS } from './protocol.ts'

export interface Parent {
  /** Resolves once the message is on its way. */
  tell(message: ChildMessage, handle?: SocketHandle): Promise<void>
  /** Asks for a socket that the process before has left. */
  ask(request: SocketRequest): Promise<SocketHandle | undefined>
}

export function connectToParent(): Parent {
  const send = process.send!.bind(process) as (...args: unknown[]) => void
  const { disconnect } = process
  const asks: ((handle?: SocketHandle) => void)[] = []
  let isConnected = true
  let handlesUnderWay = 0

  // Node's own code looks at `connected` as it sends, as it disconnects, and when a handle has arrived.
  const showConnected = (isShown: boolean): boolean => Reflect.set(process, 'connected', isShown || undefined)
  process.send = undefined
  process.disconnect = () => {
    if (!isConnected) return
    isConnected = false
    showConnected(true)
    disconnect.call(process)
  }
  showConnected(false)

  function tell(message: ChildMessage, handle?: SocketHandle): Promise<void> {
    return new Promise((resolve) => {
      if (!isConnected) return resolve()
      if (handle) handlesUnderWay++
      showConnected(true)
      send(message, handle, undefined, () => resolve())
      showConnected(handlesUnderWay > 0)
    })
  }

  // This listener also keeps the process alive for the next save, once the server has failed or finished.
  process.on('disconnect', () => {
    process.kill(process.pid, 'SIGTERM')
    setTimeout(() => process.kill(process.pid, 'SIGKILL'), TIMES.cleanUp).unref()
  })
  // Node holds messages back until someone listens.
  process.on('message', () => {})

  // A listener of our own would keep a signal from ending the process.
  const emit = process.emit.bind(process) as (event: string, ...args: unknown[]) => boolean
  Reflect.set(process, 'emit', (event: string, ...args: unknown[]) => {
    const signal = event as NodeJS.Signals
    if (event === 'message' && asks.length > 0) {
      asks.shift()!(args[1] as SocketHandle | undefined)
      return true
    }
    if (typeof event === 'string' && event.startsWith('SIG')) void tell({ type: 'signal', signal })
    if (STOP_SIGNALS.includes(signal)) {
      handlesUnderWay = 0
      showConnected(false)
      process.channel?.unref()
    }
    return emit(event, ...args)
  })

  return {
    tell,
    ask: (request) =>
      new Promise((resolve) => {
        asks.push(resolve)
        void tell(request)
      }),
  }
}
