// The program shares our process group. So a terminal's signal reaches it too, and one that is sent to us alone does not.
import { setTimeout as sleep } from 'node:timers/promises'
import tty from 'node:tty'
import { exitAs, isAlive, STOP_SIGNALS } from '../../node/process.ts'
import { TIMES } from '../../utils/times.ts'
import type { Run } from './run.ts'

export interface Signals {
  /**
   * Never resolves once the command is stopping.
   * @param wasInterrupted The program has died of a Ctrl-C, which may not have reached us yet.
   */
  whenCalm(wasInterrupted?: boolean): Promise<void>
  /** Ends the command as the program has ended. */
  endWith(outcome: number | NodeJS.Signals): Promise<never>
}

/** @param parent The idle process that the user has started. If that is killed, it has to end us too. */
export function handleSignals(getRun: () => Run | undefined, parent?: number): Signals {
  let isStopping = false

  /** Whether the program turns out to have had the signal too. One that is busy takes longer to say so. */
  async function isShared(run: Run, signal: NodeJS.Signals): Promise<boolean> {
    const since = Date.now() - TIMES.signalEcho
    const isFromTerminal = signal === 'SIGINT' && [0, 1, 2].some((descriptor) => tty.isatty(descriptor))
    await (isFromTerminal ? Promise.race([run.ended, sleep(TIMES.cleanUp)]) : run.afterSignals())
    return run.hasHad(signal, since)
  }

  async function forward(run: Run, signal: NodeJS.Signals): Promise<void> {
    if (!(await isShared(run, signal)) && process.platform !== 'win32') run.child.kill(signal)
  }

  async function stop(signal: NodeJS.Signals): Promise<void> {
    isStopping = true
    const run = getRun()
    if (!run) exitAs(signal)
    const wasRunning = run.child.exitCode === null && !run.child.signalCode
    // A program may take Ctrl-C as a question, and go on. To the other signals there is a time limit.
    if (signal === 'SIGINT') {
      await forward(run, signal)
      await run.ended
      await run.end('SIGTERM')
    } else {
      await run.end(signal, await isShared(run, signal))
    }
    exitAs(wasRunning ? await run.ended : signal)
  }

  for (const signal of STOP_SIGNALS) process.on(signal, stop)
  if (process.platform !== 'win32')
    for (const signal of ['SIGUSR1', 'SIGUSR2'] as const)
      process.on(signal, () => getRun() && forward(getRun()!, signal))

  if (parent)
    setInterval(
      () => isStopping || (process.ppid === parent && isAlive(parent)) || stop('SIGTERM'),
      TIMES.quickPoll,
    ).unref()

  return {
    async endWith(outcome) {
      await getRun()?.end('SIGTERM')
      return exitAs(outcome)
    },
    async whenCalm(wasInterrupted) {
      if (wasInterrupted && !isStopping) await stop('SIGINT')
      if (isStopping) await new Promise(() => {})
    },
  }
}
