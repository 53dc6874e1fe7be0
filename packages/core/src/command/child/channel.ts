// The channel to the command's process. The server should run as it does under `node`, where it has none.
import { STOP_SIGNALS } from '../../node/process.ts'
import { observe } from '../../utils/observe.ts'
import { TIMES } from '../../utils/times.ts'
import {
  type Message,
  MESSAGE,
  type Send,
  sendSocket,
  type SocketHandle,
  type SocketRequest,
} from '../protocol.ts'

export interface IpcChannel {
  /** Resolves once the message is on its way, and a socket has arrived. */
  tell(message: Message, handle?: SocketHandle): Promise<void>
  /** Asks for a socket that the process before has left. */
  ask(request: SocketRequest): Promise<SocketHandle | undefined>
  /** Keeps the process alive until a signal comes. */
  stay(): void
}

/** @param onLeave Called when the command wants a new process. */
export function openChannel(onLeave: () => void): IpcChannel {
  const send = process.send!.bind(process) as unknown as Send
  const { disconnect, channel } = process
  const asks: ((handle?: SocketHandle) => void)[] = []
  let isConnected = true
  let isStaying = false
  let handlesUnderWay = 0

  // Node's own code looks at `connected` as it sends, as it disconnects, and when a handle has arrived.
  const showConnected = (isShown: boolean): boolean => Reflect.set(process, 'connected', isShown || undefined)
  const updateRef = (): void => (isStaying || asks.length > 0 ? channel!.ref() : channel!.unref())
  process.send = undefined
  process.disconnect = () => {
    if (!isConnected) return
    isConnected = false
    showConnected(true)
    disconnect!.call(process)
  }
  showConnected(false)
  updateRef()

  function tell(message: Message, handle?: SocketHandle): Promise<void> {
    return new Promise((resolve) => {
      if (!isConnected) return resolve()
      if (handle) handlesUnderWay++
      showConnected(true)
      if (handle) sendSocket(send, message, handle, resolve)
      else send(message, undefined, resolve)
      showConnected(handlesUnderWay > 0)
    })
  }

  observe(process, 'emit', ([event, message, handle]) => {
    if (event === 'disconnect') endWithoutCommand()
    if (STOP_SIGNALS.includes(event as NodeJS.Signals)) {
      handlesUnderWay = 0
      isStaying = false
      showConnected(false)
    } else if (event === 'internalMessage' && Object(message).cmd === MESSAGE) {
      const { type } = message as Message
      if (type === 'leave') onLeave()
      // A signal that was sent just before the ping may show only in the loop's next turn, so the answer waits for that.
      else if (type === 'ping') setImmediate(() => setImmediate(() => tell({ type })))
      else if (type !== 'flush') asks.shift()!(handle as SocketHandle | undefined)
    } else return
    updateRef()
  })

  return {
    tell,
    ask: (request) =>
      new Promise((resolve) => {
        asks.push(resolve)
        updateRef()
        void tell(request)
      }),
    stay() {
      isStaying = true
      updateRef()
    },
  }
}

/** The command has been killed, and so could not end this process. */
export function endWithoutCommand(): void {
  process.kill(process.pid, 'SIGTERM')
  setTimeout(() => process.kill(process.pid, 'SIGKILL'), TIMES.cleanUp).unref()
}
