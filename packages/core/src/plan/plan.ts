// The one decision of a save. It reads the graph, the disk and the globals, and changes nothing.
// Everyone who has used the old content has to use it again, so the step depends on who that was:
//
// | who has used the file                               | step                              | found by            |
// | --------------------------------------------------- | --------------------------------- | ------------------- |
// | A module that the host's bundle or runner runs again | Evict it and its importers        | `select.ts`         |
// | Code that imports it in each request                | Evict it                          | `keeps-old-code.ts` |
// | A loader whose results the bundler can build again  | Evict it, and rebuild             | `keeps-old-code.ts` |
// | Code that reads it in each request                  | None, so it never comes here      | `check/excuses.ts`  |
// | A tool that has loaded it again after the save      | None, so it never comes here      | `check/reloads.ts`  |
// | Anyone else, which we call a holder                 | Take a new process                | `holders.ts`        |
// | A holder that no restart of ours reaches            | Warn, and leave all the old code  | `reasons.ts`        |
import { type Change, seedsOf } from '../check/change.ts'
import { isBundled } from '../check/readings.ts'
import type { Graph } from '../graph/graph.ts'
import { isThirdParty } from '../packages/third-party.ts'
import { follows, type Host, isHost } from '../project/host.ts'
import { type Doubt, listDoubts } from './doubts.ts'
import type { Holder } from './holder.ts'
import { findHolders, type Question } from './holders.ts'
import { findRestarter, listReasons, remedyFor, type RestartReason } from './reasons.ts'
import { select, type Selection } from './select.ts'

export interface Plan {
  /** The coarsest step that one of the changes needs. */
  step: 'none' | 'hot' | 'restart' | 'warn'
  reasons: RestartReason[]
  /** Beside a warning, this is the independent part of the batch. Before a new process, there is none. */
  evict?: Selection
  doubts: Doubt[]
}

/** The hosts that follow one of the changes. A data file may concern none by its own path, and then concerns all. */
export function listConcerned(changes: Change[], hosts: Host[]): Host[] {
  const concerned = hosts.filter((host) =>
    changes.some(
      ({ path, files }) => isBundled(path) || [path, ...files].some((file) => follows(host, file)),
    ),
  )
  return concerned.length > 0 ? concerned : hosts
}

function coarsestOf(reasons: RestartReason[]): Plan['step'] | undefined {
  if (reasons.some(({ restarter }) => restarter)) return 'restart'
  return reasons.length > 0 ? 'warn' : undefined
}

/** Whoever gave an `onInvalidate` may load the code again in it, and so gets the eviction beside the warning. */
function listForCallback(reasons: RestartReason[], hosts: Host[]): Change[] {
  return reasons
    .filter((reason) => remedyFor(reason) === 'warn')
    .map(({ change }) => change)
    .filter(({ path }) => !isThirdParty(path) && !isHost(path, hosts))
}

/** @param hosts All that are open. Each has a say in what a file is, whoever follows the change. */
export function plan(changes: Change[], graph: Graph, hosts: Host[]): Plan {
  const saved = changes.filter((change) => !change.isForced)
  const concerned = listConcerned(saved, hosts)
  const question: Question = {
    seeds: seedsOf(changes, graph),
    passesLibraries: concerned.some(({ project }) => project.options.linked),
    hasOnInvalidate: concerned.some(({ project }) => project.options.onInvalidate),
    canRestart: (holder) => findRestarter(holder, concerned) !== undefined,
  }
  const holding = findHolders(question, graph, hosts)
  const all = listReasons(saved, holding, concerned, graph, hosts)
  const blocked = all.filter((reason) => remedyFor(reason) !== 'evict')
  const unreported = blocked.filter(({ change }) => !change.isReported)

  // A new process reaches every holder, so nothing has to be evicted.
  if (unreported.some((reason) => remedyFor(reason) === 'new-process'))
    return { step: 'restart', reasons: unreported, doubts: [] }

  // What a holder keeps stays old as a whole. A restart in place runs the config again, which needs the eviction.
  const inPlace = blocked.filter((reason) => remedyFor(reason) === 'restart-in-place')
  const stale = new Set(blocked.filter((reason) => !inPlace.includes(reason)).map(({ change }) => change))
  const free = saved.filter((change) => !stale.has(change))
  const evictedForCallback = question.hasOnInvalidate ? listForCallback(blocked, hosts) : []
  if (saved.length > 0 && free.length + evictedForCallback.length === 0)
    return { step: coarsestOf(unreported) ?? 'none', reasons: unreported, doubts: [] }

  // The rest is evicted.
  const forced = [...evictedForCallback, ...changes.filter((change) => change.isForced)]
  const isEnding = (holder: Holder): boolean => inPlace.length > 0 && question.canRestart(holder)
  const evict = select({ free, forced, holding, isEnding }, graph, hosts)
  const reasons = blocked.filter(({ change }) => !change.isReported || evict.changes.includes(change))
  const doubts = listDoubts(all, holding, evict, free[0], concerned)
  return { step: coarsestOf(reasons) ?? 'hot', reasons, evict, doubts }
}
