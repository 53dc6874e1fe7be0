// Decide, then act, for all the sessions that a change concerns.
import { getNode, isLoaded, type ModuleNode } from '../graph/graph.ts'
import { withImportsPaused } from '../hooks/import.ts'
import { isTracked } from '../hooks/tracking.ts'
import { matches, mergeTargets } from '../packages/targets.ts'
import { createBoundary, walkAsTold } from '../reload/boundary.ts'
import type { Change } from '../reload/change.ts'
import { decide, type Decision, type Rules, type Verdict } from '../reload/decide.ts'
import { evict } from '../reload/evict.ts'
import { listGlobals } from '../reload/globals.ts'
import { match } from '../reload/match.ts'
import { type Eviction, listKept } from '../reload/participants.ts'
import { walk } from '../reload/walk.ts'
import { describeError, guard } from '../utils/log.ts'
import { adviseOnPatterns } from './advice.ts'
import type { Member } from './host.ts'
import { describeRestarting, describeStale, describeSuccess } from './messages.ts'

const seedsOf = (changes: Change[]): ModuleNode[] => changes.flatMap((change) => change.files).map(getNode)

function createRules(members: Member[], everyone: Member[]): Rules {
  const restart = members.findLast(({ host }) => host.restart)?.host.restart
  return {
    isHost: (file) => everyone.some((member) => member.isHost(file)),
    hostAsksAgain: (importer, file) => everyone.some(({ host }) => host.asksAgain?.(importer, file)),
    isOutput: (file) => everyone.some((member) => member.isOutput(file)),
    isConfig: (file) => everyone.some(({ host }) => host.isConfig?.(file)),
    wantsRestart: (file) =>
      members.some(({ project }) => matches(project.restart, file)) && !matches(listKept(), file),
    evictsLibraries: members.some(({ project }) => project.options.linked),
    rerunsEntry: everyone.some(({ host }) => host.rerunsEntry),
    canRestart: (kind) =>
      restart !== undefined && (!restart.isInProcess || kind === 'config' || kind === 'option'),
  }
}

/** Evicts `allowed`, and what `invalidate` would for `told`, in one go. */
function evictAll(allowed: ModuleNode[], changes: Change[], told: Change[]): Eviction {
  const seeds = seedsOf([...changes, ...told])
  const boundary = createBoundary(seeds)
  const nodes = new Set([
    ...allowed,
    ...(told.length > 0 ? walkAsTold(seedsOf(told), createBoundary(seedsOf(told))).order : []),
  ])
  const walked = walk(seeds, {
    shouldFollow: ({ importer, kind }) =>
      nodes.has(importer) || (kind !== 'call' && boundary(importer) !== undefined),
    reasonToStop: (node) => (nodes.has(node) ? undefined : (boundary(node) ?? 'third-party')),
  })
  return evict(walked, [...changes, ...told])
}

function callOnInvalidate(members: Member[], { report }: Eviction): Promise<unknown> {
  if (report.evicted.length + report.kept.length === 0) return Promise.resolve()
  const callbacks = new Set(members.map(({ project }) => project.options.onInvalidate))
  return Promise.all(
    [...callbacks].map((callback) =>
      guard('onInvalidate', members[0]!.host.logger, () => callback?.(report)),
    ),
  )
}

async function awaitDisposal({ report }: Eviction, { host }: Member): Promise<void> {
  for (const error of await report.disposed) host.logger.error(`Dispose failed: ${describeError(error)}`)
}

/** The verdicts for globals that the dispose handlers have left in place. */
function judgeSurvivors({ doubtful }: Decision, change: Change, rules: Rules): Verdict[] {
  const values = new Set(doubtful.length > 0 ? listGlobals().map(([, value]) => value) : [])
  const outcome = rules.canRestart('global') ? 'restart' : 'stale'
  return doubtful
    .filter(({ value }) => values.has(value))
    .map(({ name, node }) => ({ change, outcome, holder: { kind: 'global', name, chain: [node] } }))
}

/** Evicts what `members` can take of the changes. Calls `onStale` with the rest, before the first `await`. */
export async function reload(
  changes: Change[],
  members: Member[],
  everyone: Member[],
  onStale: (changes: Change[]) => void,
  isRetry = false,
): Promise<void> {
  const start = performance.now()
  const { logger } = members[0]!.host
  const rules = createRules(members, everyone)
  const restarter = members.findLast(({ host }) => host.restart)
  // Such a caller may load the code again by itself.
  const mayReload = members.some(({ project }) => project.options.onInvalidate)
  const evictsAnyway = mayReload || members.some(({ host }) => host.evictsAnyway)

  const { decision, eviction, taken } = withImportsPaused(() => {
    const decision = decide(changes, rules)
    const isTaken = ({ outcome }: Verdict): boolean =>
      outcome === 'hot' || (outcome === 'restart' && restarter!.host.restart!.isInProcess === true)
    const verdicts = decision.verdicts.filter(isTaken)
    const stale = decision.verdicts.filter(({ outcome }) => outcome === 'stale').map(({ change }) => change)
    const taken = verdicts.map(({ change }) => change)
    const allowed = decision.listEvictable(verdicts)
    const told: Change[] = []
    if (evictsAnyway)
      told.push(
        ...[...taken, ...stale].filter((change) => isTracked(change.path) && !rules.isHost(change.path)),
      )
    if (mayReload && stale.length > 0) {
      // Libraries between a changed file and the app go too, unless the entry point itself holds them.
      const lenient = decide(stale, { ...rules, asksAgain: (edge) => isTracked(edge.imported.file) })
      const hot = lenient.verdicts.filter(({ outcome }) => outcome === 'hot')
      allowed.push(...lenient.listEvictable(hot))
      taken.push(...hot.map(({ change }) => change))
    }
    const done = [...new Set([...taken, ...told])]
    onStale(stale.filter((change) => !done.includes(change)))
    if (done.length === 0) return { decision, taken: done }

    const clear = mergeTargets(members.map(({ project }) => project.clear))
    const cleared = clear.locations.length + clear.patterns.length > 0 ? match(clear) : undefined
    if (cleared) adviseOnPatterns(clear, cleared.hits, true, logger)
    return {
      decision,
      taken: done,
      eviction: evictAll(allowed, taken, [...told, ...(cleared?.changes ?? [])]),
    }
  })

  let verdicts = decision.verdicts.filter(({ outcome }) => outcome !== 'hot')
  if (eviction) {
    await awaitDisposal(eviction, members[0]!)
    verdicts.push(...judgeSurvivors(decision, taken[0]!, rules))
  }
  const elapsed = performance.now() - start
  const isDoubtful = mayReload && verdicts.some(({ holder }) => holder!.kind === 'entry-point')
  if (eviction && isDoubtful) {
    await callOnInvalidate(members, eviction)
    const wasLoadedAgain = ({ holder }: Verdict): boolean =>
      holder!.kind === 'entry-point' &&
      eviction.files.has(holder!.chain[1]?.file ?? '') &&
      isLoaded(holder!.chain[1]!.file)
    verdicts = withImportsPaused(() => verdicts.filter((verdict) => !wasLoadedAgain(verdict)))
  }

  const fresh = taken
    .filter((change) => !verdicts.some((verdict) => verdict.change === change))
    .map((change) => change.path)
  if (fresh.length > 0 && eviction!.report.evicted.length > 0)
    logger.info(describeSuccess(fresh, eviction!.report, elapsed))
  const stale = verdicts.filter(
    ({ outcome, change }) => outcome === 'stale' && !restarter?.host.restart!.isAutomatic?.(change.path),
  )
  if (stale.length > 0 && !isRetry) logger.warn(describeStale(stale))
  for (const verdict of verdicts)
    if (verdict.outcome === 'restart') restarter!.requestRestart(verdict.change, describeRestarting(verdict))

  if (!eviction) return
  if (!isDoubtful) void callOnInvalidate(members, eviction)
  const result = {
    ...eviction,
    changed: [...new Set(taken.map((change) => change.path))],
    movesPackage: taken.some((change) => change.movesPackage),
  }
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
  await awaitDisposal(eviction, member)
  if (eviction.report.evicted.length > 0)
    host.logger.info(describeSuccess(sources, eviction.report, performance.now() - start))
  void callOnInvalidate([member], eviction)
}
