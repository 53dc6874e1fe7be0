// For each change that an eviction does not reach: who keeps the old content, and which restart reaches them?
import { type Change, seedsOf } from '../check/change.ts'
import { type Graph, isLoaded, nodeIn } from '../graph/graph.ts'
import { matches } from '../packages/targets.ts'
import type { Host } from '../project/host.ts'
import { mergeKeep } from './boundary.ts'
import type { Holder } from './verdict.ts'
import type { Holding } from './holders.ts'
import { findWaiting } from './atomic-batch.ts'

export interface RestartReason {
  change: Change
  holder: Holder
  /** Set if nothing holds this change, but it would run against that other one, which has to stay old. */
  waitsFor?: Change
  /** The host whose restart reaches the holder. Without one, there is a warning. */
  restarter?: Host
}

export type Remedy = 'evict' | 'new-process' | 'restart-in-place' | 'warn'

export function remedyFor({ holder, restarter }: RestartReason): Remedy {
  if (holder.mayLetGo) return 'evict'
  if (!restarter) return 'warn'
  const restartsByItself = holder.kind === 'watched-config' && restarter.restartInPlace
  return restarter.restart && !restartsByItself ? 'new-process' : 'restart-in-place'
}

/** While a host restarts in place, its newest session is the one that lasts. */
export function findRestarter({ kind }: Holder, hosts: Host[]): Host | undefined {
  if (kind === 'parent-env') return undefined
  const inPlace = hosts.findLast((host) => host.restartInPlace)
  // The host is about to restart in its own way, and needs only the eviction.
  if (kind === 'watched-config' && inPlace) return inPlace
  const isInReach = kind === 'config' || kind === 'option' || kind === 'host-reason'
  return hosts.find((host) => host.restart) ?? (isInReach ? inPlace : undefined)
}

/** The holders that the graph shows, and the users that it does not. */
function listHolders(change: Change, { held }: Holding, graph: Graph): Holder[] {
  const holders = seedsOf([change], graph).flatMap((seed) => held.get(seed) ?? [])
  for (const user of change.users ?? []) {
    if (user.kind === 'replaced-thread') continue
    // Where the host has told of the thread, it knows better what reaches it.
    const known = user.kind === 'thread' && held.get(nodeIn(graph, change.path))
    holders.push(known && !known.mayLetGo ? known : { ...user, chain: [] })
  }
  return holders
}

/** The holder that is hardest to reach decides. */
function pickHolder(holders: Holder[], hosts: Host[]): Holder | undefined {
  const certain = holders.filter((holder) => !holder.mayLetGo)
  return certain.find((holder) => !findRestarter(holder, hosts)) ?? certain[0] ?? holders[0]
}

/** Finds the holder of each change that has one, and the changes that have to wait for those. */
export function listReasons(
  changes: Change[],
  holding: Holding,
  concerned: Host[],
  graph: Graph,
  hosts: Host[],
): RestartReason[] {
  const kept = mergeKeep(hosts)
  const option: Holder = { kind: 'option', chain: [] }
  const restarter = findRestarter(option, concerned)
  function isInOption({ path, isReported }: Change): boolean {
    // A restart in place for a data file that someone holds leaves the change as it is. It must not come twice.
    if (isReported && restarter && !restarter.restart && !isLoaded(path)) return false
    return concerned.some(({ project }) => project.isRestartTarget(path)) && !matches(kept, path)
  }

  const reasons = new Map<Change, RestartReason>()
  for (const change of changes) {
    const holders = listHolders(change, holding, graph)
    const holder = pickHolder(isInOption(change) ? [option, ...holders] : holders, concerned)
    if (holder) reasons.set(change, { change, holder, restarter: findRestarter(holder, concerned) })
  }

  const stale = [...reasons.values()].filter((item) => remedyFor(item) === 'warn').map(({ change }) => change)
  for (const [change, waitsFor] of findWaiting(changes, stale, graph, hosts))
    reasons.set(change, { change, waitsFor, holder: reasons.get(waitsFor)!.holder })

  // The option asks for a restart of its own, even if the entry point may have read that data file too.
  const asked = stale.filter((change) => restarter && isInOption(change) && !isLoaded(change.path))
  return [...reasons.values(), ...asked.map((change) => ({ change, holder: option, restarter }))]
}
