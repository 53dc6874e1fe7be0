// What is left to do for a use that needs nothing.
import type { Inputs } from '../check/inputs.ts'
import { listUses, removeUses, type Use } from '../check/uses.ts'
import { hasUsedAgain } from '../plan/reloads.ts'
import type { Dismissal } from '../plan/verdict.ts'
import { hasBundler } from '../project/host.ts'
import { stat } from '../utils/disk.ts'
import { debug, shortPath } from '../utils/log.ts'
import { isScript } from '../utils/paths.ts'
import { TIMES } from '../utils/times.ts'

/** JSON that the program writes is its data. Code that it writes over, and does not load again, is worth a word. */
function warnUnlessReloaded({ difference }: Dismissal, { logger }: Inputs): void {
  const { path: file } = difference
  const warning = `${shortPath(file)} is written by the server itself, so there is no restart and the old code stays in use. If that is as intended, pass the file to --ignore, or put it in \`keep\`.`
  const isReloaded = hasUsedAgain(difference)
  const staysOld = (): boolean => !isReloaded && stat(file) !== undefined && !hasUsedAgain(difference)
  setTimeout(() => staysOld() && logger.warnOnce(warning), TIMES.reread).unref()
}

export function dismiss(dismissal: Dismissal, inputs: Inputs): void {
  const { difference, reason } = dismissal
  const { use, path: file } = difference
  debug('nothing to do for %s (%s)', file, reason.kind)
  const isOwn = reason.kind === 'own-write' || reason.kind === 'generated'
  if (isOwn && use.kind === 'load' && isScript(file) && !use.isGenerated && !hasBundler())
    warnUnlessReloaded(dismissal, inputs)
  difference.accept()

  // A server may make, read and remove a file for each request.
  if (!use.isGenerated || !use.isLate || stat(use.path)) return
  removeUses((other: Use) => other === use, [use.path])
  if (listUses(use.path).length === 0) inputs.remove(use.path)
}
