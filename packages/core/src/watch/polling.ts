const DEFAULT_POLL_MS = 100

/** The interval to poll at, if the environment or the host's `setting` asks for polling. */
export function resolvePolling(setting?: boolean | number): number | undefined {
  const { CHOKIDAR_USEPOLLING: forced = '', CHOKIDAR_INTERVAL: interval } = process.env
  if (forced ? /^(?:0|false)$/i.test(forced) : !setting) return undefined
  return Number(interval) || (typeof setting === 'number' ? setting : DEFAULT_POLL_MS)
}
