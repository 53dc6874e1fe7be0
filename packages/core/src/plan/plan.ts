// The one decision of a save. It reads the uses, the graph, the disk and the globals, and changes nothing.
// `own-data.ts` asks whether a change is a save at all. If so, everyone who has used the old content has to use it again:
//
// | who has used the file                                | step                             | found by            |
// | ---------------------------------------------------- | -------------------------------- | ------------------- |
// | Code that reads it in each request                   | None                             | `users.ts`          |
// | A tool that follows the file by itself               | None                             | `users.ts`          |
// | A module that the host's bundle or runner runs again | Evict it and its importers       | `select.ts`         |
// | Code that imports it in each request                 | Evict it                         | `keeps-old-code.ts` |
// | A loader whose results the bundler can build again   | Evict it, and rebuild            | `keeps-old-code.ts` |
// | Anyone else, which we call a holder                  | Take a new process               | `holders.ts`        |
// | A holder that no restart of ours reaches             | Warn, and leave all the old code | `reasons.ts`        |
import { type Change, seedsOf } from '../check/change.ts'
import { findOwnLoad } from '../check/uses.ts'
import { type Graph, isLoaded, type ModuleNode } from '../graph/graph.ts'
import type { Visit } from '../node/heap.ts'
import { follows, type Host } from '../project/host.ts'
import { traitsOf } from '../project/place.ts'
import { listGlobals } from './globals.ts'
import { findHolders, type Question } from './holders.ts'
import type { Evidence } from './own-data.ts'
import { listChecks, type PostEvictionCheck } from './post-eviction.ts'
import { findRestarter, listReasons, remedyFor, type RestartReason } from './reasons.ts'
import { select, type Selection } from './select.ts'
import { judgeUses } from './users.ts'
import type { Dismissal, Holder, Verdict } from './verdict.ts'

/** All that a plan goes by, besides the changes. */
export interface Situation extends Evidence {
  graph: Graph
  /** All that are open. Each has a say in what a file is, whoever follows the change. */
  hosts: Host[]
  /** What is evicted along with any save. */
  listForced?(): Change[]
  /** For several plans in a row, between which the values on `globalThis` stay as they are. */
  globals?: Visit[]
}

export interface Plan {
  /** The uses that need nothing. */
  dismissed: Dismissal[]
  reasons: RestartReason[]
  /** Beside a warning, this is the independent part of the batch. Before a new process, there is none. */
  evict?: Selection
  checks: PostEvictionCheck[]
}

/** The hosts that follow one of the changes. A data file may concern none by its own path, and then concerns all. */
export function listConcerned(changes: Change[], hosts: Host[]): Host[] {
  const concerned = hosts.filter((host) =>
    changes.some(
      ({ path, files }) =>
        findOwnLoad(path)?.isBundled || [path, ...files].some((file) => follows(host, file)),
    ),
  )
  return concerned.length > 0 ? concerned : hosts
}

/** Whoever gave an `onInvalidate` may load the code again in it, and so gets the eviction beside the warning. */
function listForCallback(reasons: RestartReason[], hosts: Host[]): Change[] {
  return reasons
    .filter((reason) => remedyFor(reason) === 'warn')
    .map(({ change }) => change)
    .filter(({ path }) => !traitsOf(path, hosts).isThirdParty)
}

/** For changes whose users need something. */
function planStep(changes: Change[], { graph, hosts, globals = listGlobals() }: Situation): Plan {
  const concerned = listConcerned(
    changes.filter(({ isForced }) => !isForced),
    hosts,
  )
  const question: Question = {
    changes,
    seeds: seedsOf(changes, graph),
    globals,
    passesLibraries: concerned.some(({ project }) => project.options.linked),
    hasOnInvalidate: concerned.some(({ project }) => project.options.onInvalidate),
    canRestart: (holder) => findRestarter(holder, concerned) !== undefined,
  }
  const holding = findHolders(question, graph, hosts)

  // What a tool has generated is evicted where nothing holds it, and is never worth a restart.
  const isHeld = (node: ModuleNode): boolean => holding.held.has(node) && !holding.held.get(node)!.mayLetGo
  const staying = changes.filter((change) => change.isGenerated && seedsOf([change], graph).some(isHeld))
  const dismissed = staying.flatMap(({ differences }) =>
    differences!.map((difference): Dismissal => ({ difference, reason: { kind: 'generated' } })),
  )
  const saved = changes.filter((change) => !change.isForced && !staying.includes(change))
  if (staying.length > 0 && saved.length === 0) return { dismissed, reasons: [], checks: [] }

  const all = listReasons(saved, holding, concerned, graph, hosts)
  const blocked = all.filter((reason) => remedyFor(reason) !== 'evict')
  const unreported = blocked.filter(({ change }) => !change.isReported)

  // A new process reaches every holder, so nothing has to be evicted.
  if (unreported.some((reason) => remedyFor(reason) === 'new-process'))
    return { dismissed, reasons: unreported, checks: [] }

  // What a holder keeps stays old as a whole. A restart in place runs the config again, which needs the eviction.
  const inPlace = blocked.filter((reason) => remedyFor(reason) === 'restart-in-place')
  const stale = new Set(blocked.filter((reason) => !inPlace.includes(reason)).map(({ change }) => change))
  const free = saved.filter((change) => !stale.has(change))
  const evictedForCallback = question.hasOnInvalidate ? listForCallback(blocked, hosts) : []
  if (saved.length > 0 && free.length + evictedForCallback.length === 0)
    return { dismissed, reasons: unreported, checks: [] }

  // The rest is evicted.
  const forced = [...evictedForCallback, ...changes.filter((change) => change.isForced)]
  const isEnding = (holder: Holder): boolean => inPlace.length > 0 && question.canRestart(holder)
  const evict = select({ free, forced, holding, isEnding }, graph, hosts)
  const reasons = blocked.filter(({ change }) => !change.isReported || evict.changes.includes(change))
  const checks = listChecks(
    all,
    holding,
    evict,
    free.find((change) => !change.isGenerated),
    concerned,
  )
  return { dismissed, reasons, evict, checks }
}

export function plan(found: Change[], situation: Situation): Plan {
  const judged = found.map((change) => judgeUses(change, situation, situation.hosts))
  const dismissed = judged.flatMap((item) => item.dismissed)
  const changes = judged.flatMap(({ rest }) => rest ?? [])
  if (found.length > 0 && changes.length === 0) return { dismissed, reasons: [], checks: [] }
  const step = planStep([...changes, ...(situation.listForced?.() ?? [])], situation)
  return { ...step, dismissed: [...dismissed, ...step.dismissed] }
}

/** The coarsest step of a plan, and the reason for it. */
export function toVerdict(step: Plan | undefined): Verdict {
  const { dismissed = [], reasons = [], evict } = step ?? {}
  const reason = reasons.find(({ restarter }) => restarter) ?? reasons[0]
  if (reason?.holder.kind === 'watched-config') return { action: 'none', reason: { kind: 'host-restarts' } }
  if (reason)
    return { action: reason.restarter ? 'restart' : 'warn', holder: reason.holder, change: reason.change }
  if (!evict)
    return {
      action: 'none',
      reason: dismissed.find((item) => item.reason.kind !== 'unused')?.reason ?? { kind: 'unused' },
    }

  const { order, via, stops, changedInThreads } = evict
  const outermost = order.find((node) => via.has(node) || isLoaded(node.file))
  if (!outermost && changedInThreads.length === 0)
    return { action: 'none', reason: { kind: order.length === 0 && stops.size > 0 ? 'kept' : 'bundled' } }
  const chain: ModuleNode[] = []
  for (let node = outermost; node; node = via.get(node)) chain.push(node)
  return { action: 'evict', chain }
}
