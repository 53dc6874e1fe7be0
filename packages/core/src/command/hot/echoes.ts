// A server that runs again on each change would loop on a file that it writes itself. Such a file gets one reload.
import { wasWrittenHere } from '../../hooks/reads.ts'
import type { Change } from '../../inputs/change.ts'
import { checkFile } from '../../inputs/readings.ts'
import { getSaves } from '../../session/saves.ts'
import { consoleLogger, shortPath } from '../../utils/log.ts'

/** Call it after each reload. */
export function muteEchoes(changed: string[]): void {
  for (const file of changed.filter(wasWrittenHere)) {
    function check(): Change | undefined {
      const change = checkFile(file)
      if (!change || !wasWrittenHere(file)) return change
      change.accept?.()
      consoleLogger.warnOnce(
        `${shortPath(file)} is written by the server itself, and is not reloaded for that. Pass it to --keep.`,
      )
      return undefined
    }
    getSaves(consoleLogger).inputs.add(file, { paths: [file], check })
  }
}
