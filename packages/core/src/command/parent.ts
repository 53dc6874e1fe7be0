// The server's line to the command's process.
import { type ChildMessage, STOP_SIGNALS } from './protocol.ts'

const KILL_AFTER_MS = 1000

export function connectToParent(): (message: ChildMessage) => void {
  const send = process.send!.bind(process)
  const tell = (message: ChildMessage): void =>
    void (process.connected && send(message, undefined, undefined, () => {}))
  // The server should run as it does under `node`, where it has no parent to talk to.
  process.send = undefined

  // This listener also keeps the process alive for the next save, once the server has failed or finished.
  process.on('disconnect', () => {
    process.kill(process.pid, 'SIGTERM')
    setTimeout(() => process.kill(process.pid, 'SIGKILL'), KILL_AFTER_MS).unref()
  })

  // A listener of our own would keep a signal from ending the process.
  const emit = process.emit.bind(process) as (event: string, ...args: unknown[]) => boolean
  Reflect.set(process, 'emit', (event: string, ...args: unknown[]) => {
    const signal = event as NodeJS.Signals
    if (typeof event === 'string' && event.startsWith('SIG')) tell({ type: 'signal', signal })
    if (STOP_SIGNALS.includes(signal)) process.channel?.unref()
    return emit(event, ...args)
  })
  return tell
}
