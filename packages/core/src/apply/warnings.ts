// A build writes its files one by one, and may remove them first. It gets one warning, once the disk is quiet.
import type { Why } from '../plan/plan.ts'
import { stat } from '../utils/disk.ts'
import type { Logger } from '../utils/log.ts'
import { shared } from '../utils/shared.ts'
import { TIMES } from '../utils/times.ts'
import { describeStale } from './messages.ts'
import { getRestarts } from './restart.ts'

const getState = shared('warnings', () => ({
  due: new Map<string, Why & { isFinal: boolean }>(),
  timer: undefined as NodeJS.Timeout | undefined,
}))

/** @param isFinal The change has been evicted, so the inputs no longer show it. */
export function requestWarning(reasons: Why[], isFinal: (why: Why) => boolean, logger: Logger): void {
  const state = getState()
  const { inputs } = getRestarts()
  const requestedAt = performance.now()
  for (const why of reasons) state.due.set(why.change.path, { ...why, isFinal: isFinal(why) })

  function warn(): void {
    const hasGone = [...state.due.values()].some(({ change }) => !stat(change.path))
    const rest =
      (hasGone ? TIMES.installReturn : TIMES.restartQuiet) - (inputs?.watcher.quietMs() ?? Infinity)
    if (rest > 0 && performance.now() - requestedAt < TIMES.installReturn) {
      state.timer = setTimeout(warn, Math.min(rest, TIMES.quickPoll)).unref()
      return
    }
    const outdated = new Set(inputs?.listChanges().map((change) => change.path))
    const open = [...state.due.values()].filter((why) => why.isFinal || outdated.has(why.change.path))
    state.due.clear()
    if (open.length > 0) logger.warn(describeStale(open))
  }
  clearTimeout(state.timer)
  warn()
}
