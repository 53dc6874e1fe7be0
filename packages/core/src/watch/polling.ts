import { TIMES } from '../utils/times.ts'

const isOff = (value: string): boolean => /^(?:0|false)$/i.test(value)

/** The interval to poll at, if the host's `setting` asks for polling, or a variable that other watchers obey. */
export function resolvePolling(setting?: boolean | number): number | undefined {
  const {
    CHOKIDAR_USEPOLLING: chokidar,
    CHOKIDAR_INTERVAL: interval,
    WATCHPACK_POLLING: watchpack,
  } = process.env
  if (watchpack && !isOff(watchpack)) return Number(watchpack) || TIMES.quickPoll
  if (chokidar ? isOff(chokidar) : !setting) return undefined
  return Number(interval) || (typeof setting === 'number' ? setting : TIMES.quickPoll)
}
