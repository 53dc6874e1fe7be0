// Decide, act, and say what came of it.
import { isLoaded } from '../graph/graph.ts'
import { withImportsPaused } from '../hooks/import.ts'
import type { Change } from '../reload/change.ts'
import { decide, type Decision, type Verdict } from '../reload/decide.ts'
import { listGlobals } from '../reload/globals.ts'
import { match } from '../reload/match.ts'
import type { Eviction } from '../reload/participants.ts'
import type { Rules } from '../reload/rules.ts'
import { describeError, guard, type Logger } from '../utils/log.ts'
import { act, createRules, evictAll, findRestarter, mayReload } from './act.ts'
import { adviseOnPatterns } from './advice.ts'
import type { Member } from './host.ts'
import { describeRestarting, describeStale, describeSuccess } from './messages.ts'

export interface Batch {
  changes: Change[]
  /** The sessions that follow one of the changed files, and all sessions. */
  members: Member[]
  everyone: Member[]
  /** These changes have had their warning. */
  isRetry: boolean
  /** Gets the changes that nothing was evicted for, before the first `await`. */
  onLeft(changes: Change[]): void
}

async function callOnInvalidate(members: Member[], { report }: Eviction): Promise<void> {
  if (report.evicted.length + report.kept.length === 0) return
  const { logger } = members[0]!.host
  const callbacks = new Set(members.map(({ project }) => project.options.onInvalidate))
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

function handleFailures(failures: Verdict[], { members, isRetry }: Batch): void {
  const restarter = findRestarter(members)
  const stale = failures.filter(
    ({ outcome, change }) => outcome === 'stale' && !restarter?.host.restart?.isAutomatic?.(change.path),
  )
  if (stale.length > 0 && !isRetry) members[0]!.host.logger.warn(describeStale(stale))
  // A server that is being replaced leaves it to its successor.
  const servers = members.filter((member) => member === restarter || !member.host.restart?.isUnderWay?.())
  for (const verdict of failures.filter(({ outcome }) => outcome === 'restart')) {
    for (const server of servers) server.requestRestart(verdict.change.path, describeRestarting(verdict))
  }
}

export async function reload(batch: Batch): Promise<void> {
  const start = performance.now()
  const { changes, members, everyone } = batch
  const { logger } = members[0]!.host
  const rules = createRules(members, everyone)
  const { decision, taken, eviction } = withImportsPaused(() => {
    const decided = decide(changes, rules)
    return { decision: decided, ...act(decided, members, rules) }
  })
  let failures = decision.verdicts.filter(({ outcome }) => outcome !== 'hot')
  batch.onLeft(
    failures
      .filter(({ outcome, change }) => outcome === 'stale' && !taken.includes(change))
      .map(({ change }) => change),
  )
  if (!eviction) return handleFailures(failures, batch)

  await awaitDisposal(eviction, logger)
  failures.push(...judgeSurvivors(decision, taken[0]!, rules))
  const elapsed = performance.now() - start
  // Then it is up to `onInvalidate` whether this is a success.
  const isOpen = mayReload(members) && failures.some(({ holder }) => holder?.kind === 'entry-point')
  if (isOpen) {
    await callOnInvalidate(members, eviction)
    failures = withImportsPaused(() => failures.filter((verdict) => !wasLoadedAgain(verdict, eviction)))
  }

  const failed = new Set(failures.map(({ change }) => change))
  const fresh = taken.filter((change) => !failed.has(change)).map(({ path }) => path)
  if (fresh.length > 0 && eviction.report.evicted.length > 0)
    logger.info(describeSuccess(fresh, eviction.report, elapsed))
  handleFailures(failures, batch)
  if (!isOpen) void callOnInvalidate(members, eviction)

  const changed = [...new Set(taken.map(({ path }) => path))]
  const result = { ...eviction, changed, movesPackage: taken.some((change) => change.movesPackage) }
  for (const { host } of members)
    void guard('Announcing the reload', host.logger, () => host.onReload?.(result))
}

/** For an emit or a hot update: evicts the written files and the `clear` targets, changed or not. */
export async function refresh(member: Member, written: string[], sources: string[]): Promise<void> {
  const start = performance.now()
  const { project, host } = member
  const eviction = withImportsPaused(() => {
    const { changes, hits } = match(project.clear, written)
    adviseOnPatterns(project.clear, hits, sources.length > 0, host.logger)
    return evictAll([], [], changes)
  })
  await awaitDisposal(eviction, host.logger)
  const { report } = eviction
  if (report.evicted.length > 0) host.logger.info(describeSuccess(sources, report, performance.now() - start))
  void callOnInvalidate([member], eviction)
}
