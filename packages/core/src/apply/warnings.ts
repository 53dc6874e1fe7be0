// A build writes its files one by one, and may remove them first. It gets one warning, once the disk is quiet.
import type { RestartReason } from '../plan/reasons.ts'
import { stat } from '../utils/disk.ts'
import type { Logger } from '../utils/log.ts'
import { shared } from '../utils/shared.ts'
import { TIMES } from '../utils/times.ts'
import { describeStale } from './messages.ts'
import { type Due, getRestarts, timeLeftForTools, toDue } from './restart.ts'

const getState = shared('warnings', () => ({
  due: new Map<string, Due>(),
  timer: undefined as NodeJS.Timeout | undefined,
}))

/** @param isFinal The change has been evicted, so the inputs no longer show it. */
export function requestWarning(
  reasons: RestartReason[],
  isFinal: (reason: RestartReason) => boolean,
  logger: Logger,
): void {
  const state = getState()
  const { inputs, listOpen, onUndone } = getRestarts()
  const requestedAt = performance.now()
  for (const reason of reasons) state.due.set(reason.change.path, toDue(reason, isFinal(reason)))

  function warn(): void {
    const hasGone = [...state.due.values()].some(({ change }) => !stat(change.path))
    const forDisk =
      (hasGone ? TIMES.installReturn : TIMES.restartQuiet) - (inputs?.watcher.quietMs() ?? Infinity)
    const rest = Math.max(forDisk, Math.min(...[...state.due.values()].map(timeLeftForTools)))
    if (rest > 0 && performance.now() - requestedAt < TIMES.installReturn) {
      state.timer = setTimeout(warn, Math.min(rest, TIMES.quickPoll)).unref()
      return
    }
    const outdated = new Set(listOpen?.())
    const open = [...state.due.values()].filter(
      (reason) => reason.isFinal || outdated.has(reason.change.path),
    )
    state.due.clear()
    if (open.length > 0) logger.warn(describeStale(open))
    else onUndone?.()
  }
  clearTimeout(state.timer)
  warn()
}
