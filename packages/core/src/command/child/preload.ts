// What a process below the command does besides recording: it tells of its signals, its children and its ports.
import childProcess from 'node:child_process'
import tty from 'node:tty'
import { isMainThread } from 'node:worker_threads'
import { keepPortsBusy, trackPorts } from '../../node/ports.ts'
import { isAlive } from '../../node/process.ts'
import { getServing } from '../../node/serving.ts'
import { getSupervision } from '../../project/supervisor.ts'
import { sendToJournals } from '../../record/notes.ts'
import type { Settings } from '../../record/settings.ts'
import { recordThread } from '../../record/thread.ts'
import { disguise, observe } from '../../utils/observe.ts'
import { TIMES } from '../../utils/times.ts'
import { noteSpawn } from '../ports/probes.ts'
import type { CommandNote, CommandSettings } from '../protocol.ts'
import { endWithoutCommand } from './channel.ts'
import { hideFromLocks } from './locks.ts'
import { prepareServer } from './server.ts'
import { waitAsSpare } from './spare.ts'

const send = sendToJournals<CommandNote>

/** A shell lies between the command and this process, so there is no channel whose end would show. */
function endWithCommand(pid: number): void {
  const timer = setInterval(() => {
    if (isAlive(pid)) return
    clearInterval(timer)
    endWithoutCommand()
  }, TIMES.commandCheck).unref()
}

function reportServing(): void {
  const serving = getServing()
  serving.on('answer', function onAnswer(_, status) {
    if (status >= 500) return
    serving.off('answer', onAnswer)
    send({ type: 'answered' })
  })
}

function reportChildren(): void {
  for (const name of ['spawnSync', 'execSync', 'execFileSync'])
    observe(childProcess, name, ([file]) => noteSpawn(String(file)))
  const { prototype } = childProcess.ChildProcess
  const spawn = Reflect.get(prototype, 'spawn') as Function
  function spawnAndReport(this: childProcess.ChildProcess, options: { file: string }): unknown {
    noteSpawn(options.file)
    const result: unknown = spawn.call(this, options)
    // At once, since the program may crash before the event loop turns.
    if (this.pid) send({ type: 'child', pid: this.pid })
    return result
  }
  Reflect.set(prototype, 'spawn', disguise(spawnAndReport, spawn))
}

export function joinCommand(settings: Settings, { direct, ...command }: CommandSettings): void {
  const { pid, isRestart, skippedPorts } = command
  if (direct) prepareServer(direct.start ?? waitAsSpare())
  else if (isMainThread && settings.ancestors.length === 1) endWithCommand(settings.ancestors[0]!)
  if (direct?.formerPid) hideFromLocks(direct.formerPid)

  getSupervision().supervisor = {
    pid,
    isRestart,
    mention: (file) => send({ type: 'mention', files: [file] }, true),
    restart: (changed, line) => send({ type: 'restart', changed, line }),
  }
  reportServing()
  reportChildren()
  trackPorts((ports) => send({ type: 'skipped-ports', ports }))
  if (skippedPorts.length > 0) keepPortsBusy(skippedPorts)
  observe(tty.ReadStream.prototype, 'setRawMode', ([isRaw]) => isRaw && send({ type: 'raw-mode' }))
  // A listener of our own would show to the program, and would keep a signal from ending the process.
  observe(
    process,
    'emit',
    ([event]) => String(event).startsWith('SIG') && send({ type: 'signal', signal: event as NodeJS.Signals }),
  )
  recordThread({ ...settings, command })
}
