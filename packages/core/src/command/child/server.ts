// In the process that the command has started itself: the ports stay open from one process to the next.
import { attempt } from '../../utils/disk.ts'
import { TIMES } from '../../utils/times.ts'
import { trackServers } from '../ports/servers.ts'
import type { Turn } from '../protocol.ts'
import type { Reporter } from './journal.ts'
import { openLine } from './line.ts'

export function prepareServer({ ports }: Turn, reporter: Reporter): void {
  let isLeaving = false
  let hasListened = false

  const line = openLine(async () => {
    if (isLeaving) return
    isLeaving = true
    line.stay()
    void line.tell({ type: 'leave' })
    await servers.handOver()
    await servers.drain()
    // Node would not exit while a debugger is attached.
    attempt(() => process.getBuiltinModule('node:inspector').close())
    await line.tell({ type: 'drained' })
  })

  function reportReady(): void {
    reporter.report({ type: 'ready', isListening: hasListened, rss: process.memoryUsage.rss() })
  }

  const readyTimer = setTimeout(reportReady, TIMES.listenLimit).unref()
  const servers = trackServers(line, ports, () => {
    if (hasListened) return
    hasListened = true
    clearTimeout(readyTimer)
    reportReady()
  })
}
