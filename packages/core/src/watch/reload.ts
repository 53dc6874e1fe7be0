import { applyChange, type Eviction } from '../invalidate.ts'
import { mergeSelectors, type Selector } from '../match/selector.ts'
import type { Place } from '../packages/locate.ts'
import type { Logger, Options } from '../types.ts'
import { describeError, shortPath } from '../utils/log.ts'
import { adviseOnReload } from './advice.ts'

export interface Reload extends Eviction {
  /** The files and packages whose change started it. */
  changed: string[]
}

export interface Subscriber {
  logger: Logger
  clear(): Selector
  onInvalidate: Options['onInvalidate']
  /** Called after a change to a watched file, once the server is fresh and the dispose handlers are done. */
  onReload?(reload: Reload): unknown
}

export interface Trigger {
  files: string[]
  /** Packages that moved or appeared. */
  places?: Place[]
  /** Set when a bundler asks: the sources that it saw change. */
  sources?: string[]
}

function describe({ changed, report }: Reload, ms: number): string {
  const others = changed.length > 1 ? ` and ${changed.length - 1} more` : ''
  const cause = changed[0] ? `${shortPath(changed[0])}${others} changed` : 'refreshed'
  const count = report.evicted.length
  return `${cause}: evicted ${count} ${count === 1 ? 'module' : 'modules'} in ${ms.toFixed(1)} ms`
}

async function guard(name: string, logger: Logger, run: () => unknown): Promise<void> {
  try {
    await run()
  } catch (error) {
    logger.error(`${name} failed: ${describeError(error)}`)
  }
}

/** Evicts once for all subscribers, and then tells them. It never rejects. */
export async function reload(
  subscribers: Subscriber[],
  { files, places = [], sources }: Trigger,
): Promise<void> {
  const logger = subscribers[0]?.logger
  if (!logger) return
  await guard('The reload', logger, async () => {
    const start = performance.now()
    const changed = sources ?? [...files, ...new Set(places.map((place) => place.link))]
    const clear = mergeSelectors(sources || changed.length > 0 ? subscribers.map((item) => item.clear()) : [])
    const targets = mergeSelectors([clear, { places, patterns: [] }])
    const result: Reload = { ...applyChange({ files, targets, importers: true, logger }), changed }
    result.relayout ||= places.length > 0
    const { report } = result

    for (const error of await report.disposed) logger.error(`Dispose failed: ${describeError(error)}`)
    if (report.evicted.length > 0) logger.info(describe(result, performance.now() - start))
    adviseOnReload(result, changed, clear, logger)
    if (report.evicted.length > 0 || report.kept.length > 0) {
      for (const onInvalidate of new Set(subscribers.map((item) => item.onInvalidate))) {
        void guard('onInvalidate', logger, () => onInvalidate?.(report))
      }
    }
    if (sources || (changed.length === 0 && result.files.size === 0)) return
    for (const item of subscribers)
      void guard('Announcing the reload', item.logger, () => item.onReload?.(result))
  })
}
