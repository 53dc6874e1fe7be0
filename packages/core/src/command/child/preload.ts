import nodeModule from 'node:module'
import tty from 'node:tty'
import { getEnvironmentData, isMainThread, setEnvironmentData, threadId } from 'node:worker_threads'
import { keepPortsBusy, trackPorts } from '../../node/ports.ts'
import { isAlive, isHooksThread } from '../../node/process.ts'
import { getServing } from '../../node/serving.ts'
import { getHosts } from '../../project/host.ts'
import { getSupervision } from '../../project/supervisor.ts'
import { observe } from '../../utils/observe.ts'
import { TIMES } from '../../utils/times.ts'
import { noteSpawn } from '../ports/probes.ts'
import { SETTINGS, type Settings, takeSettings } from '../protocol.ts'
import { onChildStart, passOnSettings } from './children.ts'
import { reportFiles } from './files.ts'
import { openReporter, type Reporter } from './journal.ts'
import { endWithoutCommand } from './line.ts'
import { hideFromLocks } from './locks.ts'
import { reportFlagFiles, reportModules } from './modules.ts'
import { prepareServer } from './server.ts'
import { waitAsSpare } from './spare.ts'

/** Lets a session in this thread, as that of a plugin, judge the saves and ask for a new process. */
function offerSupervisor({ ancestors, isRestart }: Settings, { report, read }: Reporter): void {
  let heartbeat: NodeJS.Timeout | undefined
  let readEarly: Set<string> | undefined
  const claim = (): void => report({ type: 'claim', isOpen: getHosts().length > 0 })
  getSupervision().supervisor = {
    id: String(ancestors[0]),
    isRestart,
    holds: (file) => (readEarly ?? read).has(file),
    watches: (file) => report({ type: 'watch-tree', file }),
    mention: (file) => report({ type: 'mention', files: [file] }, true),
    restart: (changed, line) => report({ type: 'restart', changed, line }),
    claim() {
      readEarly ??= new Set(read)
      claim()
      // The command takes over again if the sessions have closed, or if the thread hangs.
      heartbeat ??= setInterval(() => getHosts().length > 0 && claim(), TIMES.heartbeat).unref()
    },
  }
}

/** A shell lies between the command and this process, so there is no channel whose end would show. */
function endWithCommand(pid: number): void {
  const timer = setInterval(() => {
    if (isAlive(pid)) return
    clearInterval(timer)
    endWithoutCommand()
  }, TIMES.heartbeat).unref()
}

function reportServing({ report }: Reporter): void {
  const serving = getServing()
  serving.on('started', () => report({ type: 'started' }))
  serving.on('answer', function onAnswer(_, status) {
    if (status >= 500) return
    serving.off('answer', onAnswer)
    report({ type: 'answered' })
  })
}

export function preload(): void {
  const settings = isMainThread ? takeSettings() : (getEnvironmentData(SETTINGS) as Settings | undefined)
  // What the hooks thread loads, it mostly loads for the main one.
  const isWorker = !isMainThread && !isHooksThread()
  const reporter =
    settings && openReporter(settings.journal, `${process.pid}${isWorker ? `.${threadId}` : ''}`)
  if (!settings || !reporter) return
  const { ancestors, direct } = settings
  reporter.report({ type: 'thread', pid: process.pid, ancestors, isWorker })
  if (isMainThread) setEnvironmentData(SETTINGS, { ...settings, direct: undefined })
  if (direct) process.execArgv.splice(0, 2)
  else if (isMainThread && ancestors.length === 1) endWithCommand(ancestors[0]!)

  if (direct) prepareServer(direct.turn ?? waitAsSpare(), reporter)
  if (direct?.formerPid) hideFromLocks(direct.formerPid)
  reportServing(reporter)
  offerSupervisor(settings, reporter)
  passOnSettings(settings, (file) => {
    reporter.report({ type: 'spawn' })
    noteSpawn(file)
  })
  onChildStart((pid) => reporter.report({ type: 'child', pid }))
  trackPorts((ports) => reporter.report({ type: 'skipped-ports', ports }))
  if (settings.skippedPorts.length > 0) keepPortsBusy(settings.skippedPorts)
  observe(tty.ReadStream.prototype, 'setRawMode', ([isRaw]) => isRaw && reporter.report({ type: 'raw-mode' }))
  reportFiles(reporter)
  reportModules(reporter)
  if (isMainThread) reportFlagFiles(reporter)
  nodeModule.syncBuiltinESMExports()
}
