// The command's own process. It watches what the program reports, and starts it again after a save.
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import type { Handover } from '../../session/replace.ts'
import { attempt } from '../../utils/disk.ts'
import { consoleLogger, shortPath } from '../../utils/log.ts'
import { TIMES } from '../../utils/times.ts'
import type { Invocation } from '../arguments.ts'
import { findEntry, findProgram } from '../program.ts'
import type { JournalEntry, Turn } from '../protocol.ts'
import { createHeldPorts } from './held.ts'
import { followRun, launch, type Run } from './run.ts'
import { handleSignals } from './signals.ts'
import { createSpare } from './spare.ts'
import { startWatching, type Watching } from './watching.ts'

/** @param handover Set if a plugin has started the command in place of its own process. */
export async function supervise(invocation: Invocation, handover?: Handover): Promise<void> {
  const { isRun, entry: name, watch, keep, restart } = invocation
  const hot = isRun ? undefined : { watch, keep, restart }
  const formerPid = handover && (handover.parent ?? process.pid)
  let program = findProgram(handover ? { ...invocation, isRun: false } : invocation)
  const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'require-cache-'))
  const earlyFile = path.join(scratch, 'early.json')
  let launches = 0
  const nextJournal = (): string => path.join(scratch, `${++launches}.jsonl`)
  const ports = createHeldPorts()
  const spare = createSpare(earlyFile, (next) => launch(next, nextJournal(), true, { hot, earlyFile }))
  /** For each file whose hot save has failed where a new process has worked: why. */
  const known: Turn['known'] = {}
  let lesson: Turn['known'] = {}
  let run: Run | undefined
  /** Set once the present run is to be replaced. */
  let isWanted = false
  let wake: () => void
  let watching: Watching

  function requestStart(announce: () => void): void {
    if (!isWanted) announce()
    isWanted = true
    wake()
  }

  function onEntry(entry: JournalEntry): void {
    watching.add(entry)
    if (entry.type === 'failed' && !isWanted) {
      lesson = {}
      ports.closeIn(0)
    }
    if (entry.type === 'restart') {
      const { changed, line, lastingReason } = entry
      watching.mention(changed)
      if (!isWanted)
        lesson = Object.fromEntries(lastingReason ? changed.map((file) => [file, lastingReason]) : [])
      requestStart(() => consoleLogger.info(line))
    }
    if (entry.type !== 'ready' || isWanted) return
    if (program.entry !== undefined) spare.prepare(program, entry, watching.wasLoaded)
    if (!entry.isListening) return
    ports.closeIn(TIMES.unusedPort)
    Object.assign(known, lesson)
  }

  function start(): Run | undefined {
    if (program.entry !== undefined && !findEntry(program.entry)) return undefined
    const turn = { ports: ports.list(), known: { ...known, ...lesson } }
    const launched =
      spare.take(program, turn) ??
      launch(program, nextJournal(), Boolean(handover) || launches > 1, { hot, turn, formerPid })
    ports.closeIn(TIMES.restartLimit)
    return followRun(launched, ports, onEntry)
  }

  const signals = handleSignals(() => run, handover?.parent)
  process.on('exit', () => {
    run?.child.kill('SIGKILL')
    spare.drop()
    fs.rmSync(scratch, { recursive: true, force: true })
  })

  for (;;) {
    const wanted = new Promise<void>((resolve) => (wake = resolve))
    isWanted = false
    run = start()
    // This comes second, so that the first start does not wait for it.
    watching ??= startWatching(invocation, {
      requestStart,
      readReports: () => run?.read(),
      onPackageChange: spare.drop,
    })
    watching.begin(program, !run)
    watching.mention(handover?.files ?? [])
    const outcome = await Promise.race([run?.ended, wanted])
    run?.read()
    await signals.whenCalm(outcome === 'SIGINT')

    if (isWanted) {
      await run?.handOver()
    } else if (!run || !spare.hasGivenUp(run)) {
      // The user has not asked for the command, so it ends with the tool. Only a start that fails is ours to mend.
      if (handover && (outcome === 0 || watching.hasAnswered())) await signals.endWith(outcome!)
      ports.closeIn(0)
      watching.onEnd()
      const how = typeof outcome === 'number' ? `code ${outcome}` : outcome
      const keepAlive = setInterval(() => {}, TIMES.restartLimit)
      const hint =
        isRun || path.extname(name) ? '' : ` For a program or a script, use \`require-cache run ${name}\`.`
      if (!run) consoleLogger.warn(`${program.entry} does not exist. Waiting for it to appear.${hint}`)
      else
        consoleLogger[outcome === 0 ? 'info' : 'warn'](
          `${handover ? shortPath(name) : name} ended with ${how}. It starts again on the next save.`,
        )
      await wanted
      clearInterval(keepAlive)
    }
    await run?.end('SIGTERM')
    await signals.whenCalm()
    run?.close()
    // A script of package.json may have been edited.
    if (program.script) program = attempt(() => findProgram(invocation)) ?? program
  }
}
