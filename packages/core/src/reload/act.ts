// Turns verdicts into one eviction, for all the hosts that a change concerns.
import type { ModuleNode } from '../graph/graph.ts'
import { isTracked } from '../hooks/tracking.ts'
import { type Change, seedsOf } from '../inputs/change.ts'
import { mergeTargets } from '../packages/targets.ts'
import { adviseOnPatterns } from '../project/advice.ts'
import { createBoundary } from './boundary.ts'
import { decide, type Decision, type Verdict } from './decide.ts'
import { evict } from './evict.ts'
import type { Eviction, OpenHost } from './host.ts'
import { match } from './match.ts'
import { findRestarter, isFirm, type Rules } from './rules.ts'
import { walk } from './walk.ts'

export interface Action {
  /** The changes that the eviction covers. */
  taken: Change[]
  eviction?: Eviction
}

/** Whoever gave an `onInvalidate` may load the code again in it. */
export function mayReload(hosts: OpenHost[]): boolean {
  return hosts.some(({ project }) => project.options.onInvalidate)
}

/** Evicts the `allowed` modules above `changes`, and those above `told` whoever holds them, in one go. */
export function evictAll(allowed: ModuleNode[], changes: Change[], told: Change[], rules: Rules): Eviction {
  const toldSeeds = seedsOf(told)
  const isHeld = toldSeeds.length > 0 ? decide(told, rules).isHeld : () => false
  let isWhole = changes.length + allowed.length === 0
  const forced = walk(toldSeeds, {
    // A second copy of a held module that asks on each use would only do harm.
    shouldFollow(edge) {
      const follows = edge.kind !== 'call' && (!isHeld(edge.importer) || isFirm(edge, rules))
      isWhole &&= follows
      return follows
    },
    reasonToStop: createBoundary(toldSeeds),
  })
  if (isWhole) return evict(forced, told, isHeld)
  const nodes = new Set([...allowed, ...forced.order])
  const seeds = [...seedsOf(changes), ...toldSeeds]
  const boundary = createBoundary(seeds)
  const walked = walk(seeds, {
    shouldFollow: ({ importer, kind }) =>
      nodes.has(importer) || (kind !== 'call' && boundary(importer) !== undefined),
    reasonToStop: (node) => (nodes.has(node) ? undefined : (boundary(node) ?? 'third-party')),
  })
  return evict(walked, [...changes, ...told], isHeld)
}

function matchClear(hosts: OpenHost[]): Change[] {
  const clear = mergeTargets(hosts.map(({ project }) => project.clear))
  if (clear.locations.length + clear.patterns.length === 0) return []
  const { changes, hits } = match(clear)
  adviseOnPatterns(clear, hits, true, hosts[0]!.logger)
  return changes
}

export function act(decision: Decision, hosts: OpenHost[], rules: Rules): Action {
  const changesOf = (verdicts: Verdict[]): Change[] => verdicts.map(({ change }) => change)
  // A new process needs no eviction.
  const isInProcess = findRestarter(hosts)?.restart?.isInProcess
  const due = decision.verdicts.filter(
    ({ outcome }) => outcome === 'hot' || (outcome === 'restart' && isInProcess),
  )
  const stale = changesOf(decision.verdicts.filter(({ outcome }) => outcome === 'stale'))
  const changes = changesOf(due)
  const allowed = decision.listEvictable(due)

  const evictsAnyway = mayReload(hosts) || hosts.some((host) => host.evictsAnyway)
  const told = evictsAnyway
    ? [...changes, ...stale].filter(({ path }) => isTracked(path) && !rules.isHost(path))
    : []
  if (mayReload(hosts) && stale.length > 0) {
    // Libraries between a changed file and the app go too, unless the entry point itself holds them.
    const lenient = decide(stale, { ...rules, entryAsksAgain: isTracked })
    const hot = lenient.verdicts.filter(({ outcome }) => outcome === 'hot')
    allowed.push(...lenient.listEvictable(hot))
    changes.push(...changesOf(hot))
  }

  const taken = [...new Set([...changes, ...told])]
  if (taken.length === 0) return { taken }
  return { taken, eviction: evictAll(allowed, changes, [...told, ...matchClear(hosts)], rules) }
}
