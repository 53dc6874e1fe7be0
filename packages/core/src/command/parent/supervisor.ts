// The command's own process. It watches what the program reports, and starts it again after a save.
import { setFlagsFromString } from 'node:v8'
import type { Handover } from '../../apply/handover.ts'
import { describeStart, describeWhy } from '../../apply/messages.ts'
import { NO_SCRATCH_DIR } from '../../record/children.ts'
import { createJournal, findScratchDir, removeJournal } from '../../record/journal.ts'
import { applyChangedEnvFiles } from '../../project/env.ts'
import { attempt } from '../../utils/disk.ts'
import { consoleLogger, debug, shortPath } from '../../utils/log.ts'
import { TIMES } from '../../utils/times.ts'
import type { Invocation } from '../arguments.ts'
import { findEntry, findProgram, runFile, type Program } from '../program.ts'
import type { CommandSettings, JournalEntry } from '../protocol.ts'
import { createHeldPorts } from './held.ts'
import { followRun, launch, type Launch, type Run } from './run.ts'
import { handleSignals } from './signals.ts'
import { createSpare } from './spare.ts'
import { saveTerminal } from './terminal.ts'
import { startWatching, type Watching } from './watching.ts'

/** @param handover Set if a plugin has started the command in place of its own process. */
export async function supervise(invocation: Invocation, handover?: Handover): Promise<void> {
  // The notes of a start are a burst of garbage, for which V8 would grow its young heap by over 100 MB and keep that.
  setFlagsFromString('--semi-space-growth-factor=1')
  const { entry: name } = invocation
  const formerPid = handover && (handover.parent ?? process.pid)
  let program = handover ? runFile(invocation) : findProgram(invocation)
  const scratch = findScratchDir()
  if (!scratch) throw new Error(`${NO_SCRATCH_DIR}. Set TMPDIR to a folder that can.`)
  if (!handover) consoleLogger.info(describeStart({ canRestart: true }))
  let isRestart = Boolean(handover)
  const ports = createHeldPorts()
  let skippedPorts = handover?.skippedPorts ?? []
  const launchAs = (next: Program, direct: CommandSettings['direct']): Launch =>
    launch(next, createJournal(scratch), { pid: formerPid ?? process.pid, isRestart, skippedPorts, direct })
  const spare = createSpare((next) => launchAs(next, {}))
  let usesRawMode = false
  const restoreTerminal = saveTerminal()
  let run: Run | undefined
  /** Set once the present run is to be replaced. */
  let isWanted = false
  let wake: () => void
  let watching!: Watching

  /** After a hand-over, the plugin has said how to ask for the reason. */
  let hasExplained = Boolean(handover)

  function requestStart(announce: () => void, option: 'keep' | '--ignore' = '--ignore'): void {
    if (!isWanted) announce()
    if (!hasExplained) consoleLogger.info(describeWhy(option))
    hasExplained = true
    isWanted = true
    wake()
  }

  function onEntry(entry: JournalEntry): void {
    watching.add(entry)
    if (entry.type === 'raw-mode') {
      // On exit, Node puts the terminal back in the mode that it found at its start. For a spare that would be raw.
      debug('no spare process: the terminal is in raw mode')
      usesRawMode = true
      spare.drop()
    }
    if (entry.type === 'skipped-ports') skippedPorts = entry.ports
    if (entry.type === 'restart') {
      watching.mention(entry.changed)
      requestStart(() => consoleLogger.info(entry.line), 'keep')
    }
    if (entry.type !== 'ready' || isWanted) return
    if (program.entry !== undefined && !usesRawMode) spare.prepare(program, entry.rss, watching.listLoaded)
    if (entry.isListening) ports.closeIn(TIMES.unusedPort)
  }

  function start(): Run | undefined {
    if (program.entry !== undefined && !findEntry(program.entry)) return undefined
    const message = { ports: ports.list() }
    // Before the first start, no env file has changed.
    if (watching) program = { ...program, env: applyChangedEnvFiles({ ...program.env }) }
    const launched = spare.take(program, message) ?? launchAs(program, { start: message, formerPid })
    isRestart = true
    ports.closeIn(TIMES.restartLimit)
    return followRun(launched, ports, onEntry)
  }

  const signals = handleSignals(() => run, handover?.parent)
  process.on('exit', () => {
    run?.child.kill('SIGKILL')
    spare.drop()
    if (run) removeJournal(run.journal)
  })

  // Nothing else keeps this process alive while no program runs.
  setInterval(() => {}, TIMES.restartLimit)

  for (;;) {
    const wanted = new Promise<void>((resolve) => (wake = resolve))
    isWanted = false
    watching?.reset()
    run = start()
    // This comes second, so that the first start does not wait for it.
    watching ??= startWatching(
      invocation,
      {
        requestStart,
        readReports: () => run?.read(),
      },
      formerPid,
    )
    watching.begin(program, !run)
    watching.mention(handover?.files ?? [])
    const outcome = await Promise.race([run?.ended, wanted])
    run?.read()
    await signals.whenCalm(outcome === 'SIGINT')

    if (isWanted) {
      await run?.handOver()
    } else {
      // The user has not asked for the command, so it ends with the tool. It waits for a save only after a failed start.
      if (handover && (outcome === 0 || watching.hasAnswered())) await signals.endWith(outcome!)
      if (usesRawMode) restoreTerminal()
      ports.closeIn(0)
      watching.onEnd()
      const how = typeof outcome === 'number' ? `code ${outcome}` : outcome
      if (!run) consoleLogger.warn(`${program.entry} does not exist. Waiting for it to appear.`)
      else
        consoleLogger[outcome === 0 ? 'info' : 'warn'](
          `${program.script ? `The script "${name}"` : handover ? shortPath(name) : name} ended with ${how}. It starts again on the next save.`,
        )
      await wanted
    }
    await run?.end('SIGTERM')
    if (usesRawMode) restoreTerminal()
    await signals.whenCalm()
    run?.close()
    // A script of package.json may have been edited.
    if (program.script) program = attempt(() => findProgram(invocation)) ?? program
  }
}
