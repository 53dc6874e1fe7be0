// In the process that the command has started itself: the ports stay open from one process to the next.
import { attempt } from '../../utils/disk.ts'
import { TIMES } from '../../utils/times.ts'
import { trackServers } from '../ports/servers.ts'
import type { CommandNote, StartMessage } from '../protocol.ts'
import { sendToJournals } from '../../record/notes.ts'
import { openChannel } from './channel.ts'

export function prepareServer({ ports }: StartMessage): void {
  let isLeaving = false
  let hasListened = false

  const channel = openChannel(async () => {
    if (isLeaving) return
    isLeaving = true
    channel.stay()
    void channel.tell({ type: 'leave' })
    await servers.handOver()
    await servers.drain()
    // Node would not exit while a debugger is attached.
    attempt(() => process.getBuiltinModule('node:inspector').close())
    await channel.tell({ type: 'drained' })
  })

  function reportReady(): void {
    sendToJournals<CommandNote>({ type: 'ready', isListening: hasListened, rss: process.memoryUsage.rss() })
  }

  const readyTimer = setTimeout(reportReady, TIMES.listenLimit).unref()
  const servers = trackServers(channel, ports, () => {
    if (hasListened) return
    hasListened = true
    clearTimeout(readyTimer)
    reportReady()
  })
}
