// The one decision of a save. It reads the graph, the disk and the globals, and changes nothing.
import { type Edge, type Graph, isLoaded, nodeIn } from '../graph/graph.ts'
import { type Change, seedsOf } from '../check/change.ts'
import { isBundled } from '../check/readings.ts'
import { matches } from '../packages/targets.ts'
import { isThirdParty } from '../packages/third-party.ts'
import { follows, type Host, isHost } from '../project/host.ts'
import { listKept } from './boundary.ts'
import type { GlobalInstance } from './exports.ts'
import { listGlobals } from './globals.ts'
import { findHolders, type Holder, type Holding, type Question, toHolder } from './holders.ts'
import { select, type Selection } from './select.ts'
import { findWaiting } from './whole.ts'

/** Why a hot step does not reach a change. */
export interface Why {
  change: Change
  holder: Holder
  /** Set if nothing holds this change, but it would run against that other one, which has to stay old. */
  waitsFor?: Change
  /** The host whose restart reaches the holder. Without one, there is a warning. */
  restarter?: Host
}

/** A holder that may have let go once the dispose handlers and `onInvalidate` have run. */
export interface Doubt extends Why {
  remains(): boolean
  /** It shows only once the server has answered another request. */
  needsRequest?: boolean
}

export interface Plan {
  /** The coarsest step that one of the changes needs. */
  step: 'none' | 'hot' | 'restart' | 'warn'
  why: Why[]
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

/** While a host restarts in place, its newest session is the one that lasts. */
export function findRestarter({ kind }: Holder, hosts: Host[]): Host | undefined {
  const inPlace = hosts.findLast((host) => host.restartInPlace)
  // The host is about to restart in its own way, and needs only the eviction.
  if (kind === 'watched-config' && inPlace) return inPlace
  const isInReach = kind === 'config' || kind === 'option' || kind === 'objection'
  return hosts.find((host) => host.restart) ?? (isInReach ? inPlace : undefined)
}

/** Finds the holder of each change that has one, and the changes that have to wait for those. */
function explainAll(
  changes: Change[],
  { held }: Holding,
  concerned: Host[],
  graph: Graph,
  hosts: Host[],
): Why[] {
  const kept = listKept(hosts)
  const isInOption = (file: string): boolean =>
    concerned.some(({ project }) => matches(project.restart, file)) && !matches(kept, file)

  const reasons = new Map<Change, Why>()
  for (const change of changes) {
    const holders = seedsOf([change], graph).flatMap((seed) => held.get(seed) ?? [])
    if (isInOption(change.path)) holders.unshift({ kind: 'option', chain: [] })
    if (change.readBy)
      holders.push({ kind: 'config', chain: [change.readBy, change.path].map((file) => nodeIn(graph, file)) })
    const certain = holders.filter((holder) => !holder.mayLetGo)
    const holder = certain.find((item) => !findRestarter(item, concerned)) ?? certain[0] ?? holders[0]
    if (holder) reasons.set(change, { change, holder, restarter: findRestarter(holder, concerned) })
  }

  const stale = [...reasons.values()].filter(({ holder, restarter }) => !restarter && !holder.mayLetGo)
  const staying = stale.map(({ change }) => change)
  for (const [change, waitsFor] of findWaiting(changes, staying, graph, hosts))
    reasons.set(change, { change, waitsFor, holder: reasons.get(waitsFor)!.holder })

  // The option asks for a restart of its own, even if the entry point may have read that data file too.
  const option: Holder = { kind: 'option', chain: [] }
  const restarter = findRestarter(option, concerned)
  const asked = staying.filter(({ path }) => restarter && isInOption(path) && !isLoaded(path))
  return [...reasons.values(), ...asked.map((change) => ({ change, holder: option, restarter }))]
}

function doubtGlobal(instance: GlobalInstance, change: Change, hosts: Host[]): Doubt {
  const holder = toHolder(instance)
  const remains = (): boolean => listGlobals().some((visit) => visit.value === instance.value)
  return { change, holder, restarter: findRestarter(holder, hosts), remains }
}

/** The entry point has let go if it has come back for the module that it held. Of a tool, that cannot be seen. */
function doubtHolder(why: Why): Doubt {
  return { ...why, remains: () => why.holder.kind === 'tool' || !isLoaded(why.holder.chain[1]!.file) }
}

function doubtImporter(edge: Edge, above: Holder, change: Change, hosts: Host[]): Doubt {
  const holder = { ...above, chain: [...above.chain, edge.imported] }
  const remains = (): boolean => edge.imported.importers.has(edge) && edge.version !== edge.imported.version
  return { change, holder, restarter: findRestarter(holder, hosts), remains, needsRequest: true }
}

function coarsestOf(reasons: Why[]): Plan['step'] | undefined {
  if (reasons.some(({ restarter }) => restarter)) return 'restart'
  return reasons.length > 0 ? 'warn' : undefined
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
  const reasons = explainAll(saved, holding, concerned, graph, hosts)
  const blocked = reasons.filter(({ holder }) => !holder.mayLetGo)

  const news = blocked.filter(({ change }) => !change.isOld)
  const takesProcess = ({ restarter, holder }: Why): boolean =>
    Boolean(restarter?.restart) && !(holder.kind === 'watched-config' && restarter?.restartInPlace)
  if (news.some(takesProcess)) return { step: 'restart', why: news, doubts: [] }

  // A restart in place runs the config again, which must not find the old modules in Node's cache.
  const inPlace = blocked.filter((why) => why.restarter && !takesProcess(why))
  const left = new Set(blocked.filter((why) => !inPlace.includes(why)).map(({ change }) => change))
  const free = saved.filter((change) => !left.has(change))
  // Whoever gave an `onInvalidate` may load the code again in it, and so gets the eviction beside the warning.
  const told = blocked
    .filter(({ restarter }) => question.hasOnInvalidate && !restarter)
    .map(({ change }) => change)
    .filter(({ path }) => !isThirdParty(path) && !isHost(path, hosts))
  if (saved.length > 0 && free.length + told.length === 0)
    return { step: coarsestOf(news) ?? 'none', why: news, doubts: [] }

  const forced = [...told, ...changes.filter((change) => change.isForced)]
  const isEnding = (holder: Holder): boolean => inPlace.length > 0 && question.canRestart(holder)
  const evict = select({ free, forced, holding, isEnding }, graph, hosts)
  const why = blocked.filter(({ change }) => !change.isOld || evict.changes.includes(change))
  const doubts = reasons.filter(({ holder }) => holder.mayLetGo).map(doubtHolder)
  if (free[0]) {
    for (const instance of holding.doubtful) doubts.push(doubtGlobal(instance, free[0], concerned))
    for (const edge of holding.unproven.filter(({ imported }) => evict.files.has(imported.file)))
      doubts.push(doubtImporter(edge, holding.held.get(edge.importer)!, free[0], concerned))
  }
  return { step: coarsestOf(why) ?? 'hot', why, evict, doubts }
}
