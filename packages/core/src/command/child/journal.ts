import fs from 'node:fs'
import { attempt } from '../../utils/disk.ts'
import { observe } from '../../utils/observe.ts'
import { isInNodeModules } from '../../utils/paths.ts'
import { takeQuickSnapshot } from '../../utils/snapshot.ts'
import type { FileNote, Note } from '../protocol.ts'

export interface Reporter {
  /** @param canWait A package's report is written with the next one, which spares a start most of the writes. */
  report(report: Note, canWait?: boolean): void
  reportFile(type: FileNote['type'], file: string, isUnscanned?: boolean): void
  /** The files that have been reported as loaded. */
  loaded: Set<string>
  /** Those that have been reported as read. */
  read: Set<string>
}

/** Nothing if the command has ended, as it may have for a daemon that the program has started. */
export function openReporter(journal: string, by: string): Reporter | undefined {
  const descriptor = attempt(() => fs.openSync(journal, fs.constants.O_WRONLY | fs.constants.O_APPEND))
  if (descriptor === undefined) return undefined
  // The program may replace these, as a library of fake timers does.
  const { writeSync } = fs
  const { now } = Date
  const { nextTick } = process
  let pending = ''

  function flush(): void {
    if (pending) attempt(() => writeSync(descriptor!, pending))
    pending = ''
  }

  const reporter: Reporter = {
    loaded: new Set(),
    read: new Set(),
    report(report, canWait) {
      if (canWait && !pending) nextTick(flush)
      pending += `${JSON.stringify({ ...report, by, at: now() })}\n`
      if (!canWait) flush()
    },
    reportFile(type, file, isUnscanned) {
      if (type === 'read') reporter.read.add(file)
      if (type === 'load') reporter.loaded.add(file)
      const isPackage = isInNodeModules(file)
      reporter.report(
        { type, file, isUnscanned, snapshot: isPackage ? undefined : takeQuickSnapshot(file) },
        isPackage,
      )
    },
  }

  // A listener of our own would show to the program, and would keep a signal from ending the process.
  observe(process, 'emit', ([event]) => {
    if (event === 'exit') flush()
    else if (String(event).startsWith('SIG'))
      reporter.report({ type: 'signal', signal: event as NodeJS.Signals })
  })
  return reporter
}
