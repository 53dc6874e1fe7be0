// Turns a decision into one eviction, for all the sessions that a change concerns.
import type { ModuleNode } from '../graph/graph.ts'
import { isTracked } from '../hooks/tracking.ts'
import { matches, mergeTargets } from '../packages/targets.ts'
import { createBoundary, walkAsTold } from '../reload/boundary.ts'
import { type Change, seedsOf } from '../reload/change.ts'
import { decide, type Decision, type Verdict } from '../reload/decide.ts'
import { evict } from '../reload/evict.ts'
import { match } from '../reload/match.ts'
import { type Eviction, listKept } from '../reload/participants.ts'
import type { Rules } from '../reload/rules.ts'
import { walk } from '../reload/walk.ts'
import { adviseOnPatterns } from './advice.ts'
import type { Member } from './host.ts'

export interface Action {
  /** The changes that the eviction covers. */
  taken: Change[]
  eviction?: Eviction
}

/** During an in-process restart, the newest session is the one that lasts. */
export function findRestarter(members: Member[]): Member | undefined {
  return members.findLast(({ host }) => host.restart)
}

/** Whoever gave an `onInvalidate` may load the code again in it. */
export function mayReload(members: Member[]): boolean {
  return members.some(({ project }) => project.options.onInvalidate)
}

export function createRules(members: Member[], everyone: Member[]): Rules {
  const restart = findRestarter(members)?.host.restart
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

/** Evicts the `allowed` modules above `changes`, and what `invalidate` would for `told`, in one go. */
export function evictAll(allowed: ModuleNode[], changes: Change[], told: Change[]): Eviction {
  const toldSeeds = seedsOf(told)
  const nodes = new Set([...allowed, ...walkAsTold(toldSeeds, createBoundary(toldSeeds)).order])
  const seeds = [...seedsOf(changes), ...toldSeeds]
  const boundary = createBoundary(seeds)
  const walked = walk(seeds, {
    shouldFollow: ({ importer, kind }) =>
      nodes.has(importer) || (kind !== 'call' && boundary(importer) !== undefined),
    reasonToStop: (node) => (nodes.has(node) ? undefined : (boundary(node) ?? 'third-party')),
  })
  return evict(walked, [...changes, ...told])
}

function matchClear(members: Member[]): Change[] {
  const clear = mergeTargets(members.map(({ project }) => project.clear))
  if (clear.locations.length + clear.patterns.length === 0) return []
  const { changes, hits } = match(clear)
  adviseOnPatterns(clear, hits, true, members[0]!.host.logger)
  return changes
}

export function act(decision: Decision, members: Member[], rules: Rules): Action {
  const changesOf = (verdicts: Verdict[]): Change[] => verdicts.map(({ change }) => change)
  // A new process needs no eviction.
  const isInProcess = findRestarter(members)?.host.restart?.isInProcess
  const due = decision.verdicts.filter(
    ({ outcome }) => outcome === 'hot' || (outcome === 'restart' && isInProcess),
  )
  const stale = changesOf(decision.verdicts.filter(({ outcome }) => outcome === 'stale'))
  const changes = changesOf(due)
  const allowed = decision.listEvictable(due)

  const evictsAnyway = mayReload(members) || members.some(({ host }) => host.evictsAnyway)
  const told = evictsAnyway
    ? [...changes, ...stale].filter(({ path }) => isTracked(path) && !rules.isHost(path))
    : []
  if (mayReload(members) && stale.length > 0) {
    // Libraries between a changed file and the app go too, unless the entry point itself holds them.
    const lenient = decide(stale, { ...rules, entryAsksAgain: isTracked })
    const hot = lenient.verdicts.filter(({ outcome }) => outcome === 'hot')
    allowed.push(...lenient.listEvictable(hot))
    changes.push(...changesOf(hot))
  }

  const taken = [...new Set([...changes, ...told])]
  return taken.length === 0
    ? { taken }
    : { taken, eviction: evictAll(allowed, changes, [...told, ...matchClear(members)]) }
}
