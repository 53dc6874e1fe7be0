// Decide, act, and say what came of it.
import { isLoaded } from '../graph/graph.ts'
import { withImportsPaused } from '../hooks/import.ts'
import type { Change } from '../inputs/change.ts'
import { adviseOnPatterns } from '../project/advice.ts'
import { act, evictAll, mayReload } from '../reload/act.ts'
import { decide, type Decision, type Verdict } from '../reload/decide.ts'
import { listGlobals } from '../reload/globals.ts'
import { type Eviction, getHosts, type OpenHost } from '../reload/host.ts'
import { match } from '../reload/match.ts'
import { createRules, findRestarter, type Rules } from '../reload/rules.ts'
import { keepWhole } from '../reload/whole.ts'
import { describeError, guard, type Logger } from '../utils/log.ts'
import { describeRestarting, describeStale, describeSuccess } from './messages.ts'

export interface Batch {
  /** All that is out of date, also what earlier steps have left. */
  changes: Change[]
  /** The number of the batch that brought a change, and whether that is this one. */
  batchOf(change: Change): number
  isNew(change: Change): boolean
  /** Gets the changes that nothing was evicted for, before the first `await`. */
  onLeft(changes: Change[]): void
  /** Asks the disk again about one of those. */
  isOutdated(change: Change): boolean
}

/** A data file is followed for the sake of its reader, and may concern no host by its own path. */
function listConcerned(changes: Change[]): OpenHost[] {
  const all = [...getHosts()].filter((host) => !host.isPassive)
  const concerned = all.filter((host) =>
    changes.some(({ path, files }) => [path, ...files].some(host.follows)),
  )
  return concerned.length > 0 ? concerned : all
}

async function callOnInvalidate(hosts: OpenHost[], { report }: Eviction): Promise<void> {
  if (report.evicted.length + report.kept.length === 0) return
  const { logger } = hosts[0]!
  const callbacks = new Set(hosts.map(({ project }) => project.options.onInvalidate))
  await Promise.all([...callbacks].map((callback) => guard('onInvalidate', logger, () => callback?.(report))))
}

async function awaitDisposal({ report }: Eviction, logger: Logger): Promise<void> {
  for (const error of await report.disposed) logger.error(`Dispose failed: ${describeError(error)}`)
}

/** The verdicts for globals that the dispose handlers have left in place. */
function judgeSurvivors({ doubtful }: Decision, change: Change, rules: Rules): Verdict[] {
  const values = new Set(doubtful.length > 0 ? listGlobals().map(([, value]) => value) : [])
  const outcome = rules.canRestart('global') ? 'restart' : 'stale'
  return doubtful
    .filter(({ value }) => values.has(value))
    .map(({ name, node }) => ({ change, outcome, holder: { kind: 'global', name, chain: [node] } }))
}

/** Whether the entry point has come back for the module that it held. */
function wasLoadedAgain({ holder }: Verdict, { files }: Eviction): boolean {
  const held = holder?.kind === 'entry-point' && holder.chain[1]?.file
  return Boolean(held && files.has(held) && isLoaded(held))
}

function restartOrWarn(failures: Verdict[], taken: Change[], hosts: OpenHost[], batch: Batch): void {
  const restarter = findRestarter(hosts)
  const news = failures
    .filter(({ change }) => batch.isNew(change) || taken.includes(change))
    .filter(({ change }) => !hosts.some((host) => host.restartsFor?.(change.path)))
  const stale = news.filter(({ outcome }) => outcome === 'stale')
  if (stale.length > 0) hosts[0]!.logger.warn(describeStale(stale))
  // A server that is being replaced leaves it to its successor.
  const isAlike = ({ restart }: OpenHost): boolean =>
    restart?.isInProcess === restarter?.restart?.isInProcess && !restart?.isUnderWay?.()
  const servers = hosts.filter((host) => host === restarter || isAlike(host))
  for (const verdict of news.filter(({ outcome }) => outcome === 'restart')) {
    const { change } = verdict
    // Once modules are evicted for a restart, it has to follow.
    const isDue = taken.includes(change) ? undefined : () => batch.isOutdated(change)
    for (const server of servers) server.requestRestart(change.path, describeRestarting(verdict), isDue)
  }
}

/** A host that runs its entry point again has the last word on a hot step, and takes none beside a restart. */
function hearObjections(decision: Decision, hosts: OpenHost[]): Verdict[] {
  const { verdicts } = decision
  const hot = verdicts.filter(({ outcome }) => outcome === 'hot')
  const objectTo = hosts.find((host) => host.objectTo)?.objectTo
  if (!objectTo || hot.length === 0) return verdicts
  let holder = verdicts.find(({ outcome }) => outcome === 'restart')?.holder
  if (!holder) {
    const files = new Set(decision.listEvictable(hot).map((node) => node.file))
    const name = objectTo(
      files,
      hot.map(({ change }) => change.path),
    )
    if (!name) return verdicts
    holder = { kind: 'objection', name, chain: [] }
  }
  const others = verdicts.filter((verdict) => !hot.includes(verdict))
  return [...others, ...hot.map(({ change }): Verdict => ({ change, outcome: 'restart', holder }))]
}

export async function takeStep(batch: Batch): Promise<void> {
  const start = performance.now()
  const hosts = listConcerned(batch.changes)
  const { logger } = hosts[0]!
  const rules = createRules(hosts)
  const { decision, taken, eviction } = withImportsPaused(() => {
    const decided = decide(batch.changes, rules)
    decided.verdicts = keepWhole(decided.verdicts, batch.batchOf)
    decided.verdicts = hearObjections(decided, hosts)
    return { decision: decided, ...act(decided, hosts, rules) }
  })
  let failures = decision.verdicts.filter(({ outcome }) => outcome !== 'hot')
  batch.onLeft(failures.map(({ change }) => change).filter((change) => !taken.includes(change)))
  if (!eviction) return restartOrWarn(failures, taken, hosts, batch)

  await awaitDisposal(eviction, logger)
  failures.push(...judgeSurvivors(decision, taken[0]!, rules))
  const elapsed = performance.now() - start
  // Then it is up to `onInvalidate` whether this is a success.
  const isOpen = mayReload(hosts) && failures.some(({ holder }) => holder?.kind === 'entry-point')
  if (isOpen) {
    await callOnInvalidate(hosts, eviction)
    failures = withImportsPaused(() => failures.filter((verdict) => !wasLoadedAgain(verdict, eviction)))
  }

  const failed = new Set(failures.map(({ change }) => change))
  const fresh = taken.filter((change) => !failed.has(change)).map(({ path }) => path)
  if (fresh.length > 0 && eviction.report.evicted.length > 0)
    logger.info(describeSuccess(fresh, eviction.report, elapsed))
  restartOrWarn(failures, taken, hosts, batch)
  if (!isOpen) void callOnInvalidate(hosts, eviction)

  const changed = [...new Set(taken.map(({ path }) => path))]
  const result = { ...eviction, changed }
  for (const host of hosts) void guard('Announcing the reload', host.logger, () => host.onReload?.(result))
}

/** For an emit or a hot update: evicts the written files and the `clear` targets, changed or not. */
export async function refresh(host: OpenHost, written: string[], sources: string[]): Promise<void> {
  const start = performance.now()
  const { project, logger } = host
  const eviction = withImportsPaused(() => {
    const { changes, hits } = match(project.clear, written)
    adviseOnPatterns(project.clear, hits, sources.length > 0, logger)
    return evictAll([], [], changes, createRules([host]))
  })
  await awaitDisposal(eviction, logger)
  const { report } = eviction
  if (report.evicted.length > 0) logger.info(describeSuccess(sources, report, performance.now() - start))
  void callOnInvalidate([host], eviction)
}
