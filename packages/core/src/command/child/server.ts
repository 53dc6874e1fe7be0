// In the process that the command has started itself: the ports stay open, and it may have waited as a spare.
import { createRequire } from 'node:module'
import path from 'node:path'
import { readText } from '../../utils/disk.ts'
import { TIMES } from '../../utils/times.ts'
import { type Servers, trackServers } from '../ports/servers.ts'
import type { Early, PortName, Settings, Turn } from '../protocol.ts'
import { trackPackages } from '../spare/packages.ts'
import type { Reporter } from './journal.ts'
import { type Line, openLine } from './line.ts'

/** What the layer for hot saves builds on. */
export interface Base {
  reporter: Reporter
  line: Line
  servers: Servers
}

export interface HotSaves {
  /** For a spare, before it loads its packages. */
  beforeEarly(): void
  /** The project's code is about to run. */
  begin(turn: Turn): void
}

/** Call it before the loads are reported. It returns the function to call after that, which waits if this is a spare. */
export function prepareServer(
  { hot, turn, earlyFile }: NonNullable<Settings['direct']>,
  reporter: Reporter,
): () => void {
  const packages = trackPackages(reporter)
  const inherited: PortName[] = []
  let isLeaving = false
  let readyTimer: NodeJS.Timeout | undefined
  let hasListened = false

  const line = openLine(async () => {
    if (isLeaving) return
    isLeaving = true
    line.stay()
    void line.tell({ type: 'leave' })
    await servers.handOver()
    await servers.drain()
    await line.tell({ type: 'drained' })
  })

  function reportReady(): void {
    reporter.report({
      type: 'ready',
      isListening: hasListened,
      rss: process.memoryUsage.rss(),
      ...packages.finish(),
    })
  }

  const servers = trackServers(line, inherited, () => {
    if (hasListened) return
    hasListened = true
    clearTimeout(readyTimer)
    reportReady()
  })

  return () => {
    const load = createRequire(import.meta.filename)
    const hotSaves: HotSaves | undefined =
      hot &&
      load(path.join(import.meta.dirname, 'command-hot.cjs')).prepareHotSaves(hot, {
        reporter,
        line,
        servers,
      })
    if (earlyFile) {
      hotSaves?.beforeEarly()
      turn = packages.waitAsSpare(JSON.parse(readText(earlyFile)!) as Early)
    }
    inherited.push(...turn!.ports)
    hotSaves?.begin(turn!)
    readyTimer = setTimeout(reportReady, TIMES.listenLimit).unref()
  }
}
