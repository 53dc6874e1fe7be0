// Before anything is disposed or evicted: can every holder of the old code take the new?
import { type Edge, isLoaded, type ModuleNode } from '../graph/graph.ts'
import { recordHiddenRequirers } from '../hooks/requirers.ts'
import { hasHandlers } from '../hot/dispose.ts'
import { getOrCreate } from '../utils/collections.ts'
import { createBoundary } from './boundary.ts'
import { type Change, seedsOf } from '../inputs/change.ts'
import { findGlobalInstances, type GlobalInstance } from './globals.ts'
import { type HolderKind, isFirm, reasonToStop, type Rules } from './rules.ts'
import { walk } from './walk.ts'

export interface Holder {
  kind: HolderKind
  /** From the holding module down to the changed one. */
  chain: ModuleNode[]
  /** For a global: its name. For an objection: the host's reason. */
  name?: string
}

export interface Verdict {
  change: Change
  outcome: 'hot' | 'restart' | 'stale'
  holder?: Holder
  /** Set if nothing holds this change, but it cannot go without that other one. */
  waitsFor?: Change
}

export interface Decision {
  verdicts: Verdict[]
  /** Instances on `globalThis` that a dispose handler may yet remove. */
  doubtful: GlobalInstance[]
  /** Whether the module's present instance stays in use, evicted or not. */
  isHeld(node: ModuleNode): boolean
  /** The modules to evict for these changes. Those that only a restart lets go are among them if it is due. */
  listEvictable(verdicts: Verdict[]): ModuleNode[]
}

interface Hold {
  kind: HolderKind
  name?: string
  /** The importer that holds this module, unless it is the holder itself. */
  above?: ModuleNode
}

function toHolder(seed: ModuleNode, held: Map<ModuleNode, Hold>): Holder {
  const chain = [seed]
  for (let above; (above = held.get(chain[0]!)!.above);) chain.unshift(above)
  const { kind, name } = held.get(seed)!
  return { kind, name, chain }
}

/** Walks up from each change, and says whether it is hot, takes a restart or stays stale. It changes nothing. */
export function decide(changes: Change[], rules: Rules): Decision {
  recordHiddenRequirers()
  const seeds = seedsOf(changes)
  const boundary = createBoundary(seeds)

  // An importer that asks on each use is evicted too where that is possible, in case it also keeps a copy.
  const followed = new Map<ModuleNode, Edge[]>()
  const reached = walk(seeds, {
    shouldFollow: (edge) => getOrCreate(followed, edge.importer, () => []).push(edge) > 0,
    reasonToStop: (node, isSeed) => reasonToStop(node, boundary(node, isSeed), rules),
  })

  const candidates = reached.order.filter((node) => !node.request && !rules.isOutput(node.file))
  const instances = findGlobalInstances(candidates, new Set(seeds))
  const doubtful = reached.order.some((node) => hasHandlers(node.file)) ? instances : []
  const holders = new Map<ModuleNode, Hold>()
  for (const [node, kind] of reached.stops) if (kind !== 'keep') holders.set(node, { kind })
  if (doubtful.length === 0)
    for (const { node, name } of instances) holders.set(node, { kind: 'global', name })

  // What a holder holds is held in turn. A restart is no help where one holder outlasts it, so those go first.
  const held = new Map<ModuleNode, Hold>()
  for (const canRestart of [false, true]) {
    const queue = new Map(
      [...holders].filter(([node, { kind }]) => rules.canRestart(kind) === canRestart && !held.has(node)),
    )
    for (const [node, hold] of queue) {
      held.set(node, hold)
      for (const edge of followed.get(node) ?? []) {
        const isOpen = !held.has(edge.imported) && !queue.has(edge.imported)
        const isExcused =
          hold.kind === 'entry-point' && !hold.above && rules.entryAsksAgain?.(edge.imported.file)
        if (isOpen && !isExcused && isFirm(edge, rules)) queue.set(edge.imported, { ...hold, above: node })
      }
    }
  }

  function judge(change: Change): Verdict {
    const found = seedsOf([change])
      .filter((seed) => held.has(seed))
      .map((seed) => toHolder(seed, held))
    if (rules.wantsRestart(change.path)) found.unshift({ kind: 'option', chain: [] })
    const holder = found.find(({ kind }) => !rules.canRestart(kind)) ?? found[0]
    return { change, holder, outcome: !holder ? 'hot' : rules.canRestart(holder.kind) ? 'restart' : 'stale' }
  }

  return {
    verdicts: changes.map(judge),
    doubtful,
    isHeld: (node) => held.size > 0 && held.has(node),
    listEvictable: (verdicts) =>
      (['hot', 'restart'] as const).flatMap((outcome) => {
        const isHeld = (hold?: Hold): boolean =>
          hold !== undefined && (outcome === 'hot' || !rules.canRestart(hold.kind))
        const from = seedsOf(
          verdicts.filter((verdict) => verdict.outcome === outcome).map(({ change }) => change),
        )
        const { order, stops } = walk(from, {
          shouldFollow: () => true,
          reasonToStop: (node) => reached.stops.has(node) || isHeld(held.get(node)) || undefined,
        })
        // The restart reads a config again, which Node may have in its cache.
        const configs = [...stops.keys()].filter(
          (node) => reached.stops.get(node) === 'config' && isLoaded(node.file),
        )
        return outcome === 'restart' ? [...configs, ...order] : order
      }),
  }
}
