// Before anything is disposed or evicted: can every holder of the old code take the new?
import path from 'node:path'
import { type Edge, getNode, type ModuleNode } from '../graph/graph.ts'
import { asksEachTime, holds } from '../graph/holding.ts'
import { recordHiddenRequirers } from '../hooks/requirers.ts'
import { isTracked } from '../hooks/tracking.ts'
import { hasHandlers } from '../hot/dispose.ts'
import { getOrCreate } from '../utils/collections.ts'
import { type Boundary, createBoundary } from './boundary.ts'
import type { Change } from './change.ts'
import { findGlobalInstances, type GlobalInstance } from './globals.ts'
import { walk } from './walk.ts'

/** Something that runs once, and so keeps the code that it got. */
export type HolderKind =
  | 'entry-point'
  | 'config'
  | 'host'
  | 'third-party'
  | 'needs-restart'
  | 'env'
  | 'global'
  | 'option'

export interface Holder {
  kind: HolderKind
  /** From the holding module down to the changed one. */
  chain: ModuleNode[]
  /** For a global: its name. */
  name?: string
}

export interface Rules {
  /** The dev server or bundler itself, which is never evicted. */
  isHost(file: string): boolean
  /** Whether the adapter has this part of the host ask for the file again, as for an external or a loader. */
  hostAsksAgain(importer: string, file: string): boolean
  /** The bundler's output, whose runtime keeps whatever it has asked for. */
  isOutput(file: string): boolean
  /** A config file or a start-up hook. */
  isConfig(file: string): boolean
  /** Named in the option `restart`. */
  wantsRestart(file: string): boolean
  /** Whether third-party code between a changed file and the app may be evicted. */
  evictsLibraries: boolean
  /** Whether the host runs the entry point again after an eviction. */
  rerunsEntry: boolean
  /** Whether the entry point may be taken to ask again for this import, whatever it has done so far. */
  asksAgain?(edge: Edge): boolean
  /** Whether a restart by the host gives this holder new code. */
  canRestart(kind: HolderKind): boolean
}

export interface Verdict {
  change: Change
  outcome: 'hot' | 'restart' | 'stale'
  holder?: Holder
}

export interface Decision {
  verdicts: Verdict[]
  /** Instances on `globalThis` that a dispose handler may yet remove. */
  doubtful: GlobalInstance[]
  /** The modules to evict for these changes. Those that only a restart lets go are among them if it is due. */
  listEvictable(verdicts: Verdict[]): ModuleNode[]
}

interface Hold {
  kind: HolderKind
  name?: string
  /** The importer that holds this module, unless it is the holder itself. */
  above?: ModuleNode
}

function reasonToStop(node: ModuleNode, boundary: Boundary, rules: Rules): HolderKind | 'keep' | undefined {
  const reason = boundary(node)
  if (reason === 'keep' || reason === 'native-addon') return 'keep'
  if (node.request) return undefined
  if (reason === 'needs-restart' || node.pinned) return 'needs-restart'
  if (rules.isHost(node.file)) return 'host'
  if (rules.isConfig(node.file)) return 'config'
  // Its values are in `process.env` by now, and reading it again does not replace them.
  if (/^\.env(?:\.|$)/.test(path.basename(node.file)) && !/\.(?:[cm]?[jt]s|json)$/.test(node.file))
    return 'env'
  if (reason === 'third-party' && rules.evictsLibraries) return undefined
  return reason === 'entry-point' && rules.rerunsEntry ? undefined : reason
}

/** Whether the importer keeps the old code unless it runs again. */
function isFirm(edge: Edge, rules: Rules): boolean {
  if (rules.isOutput(edge.importer.file)) return true
  const { importer, imported } = edge.cause ?? edge
  if (rules.isHost(importer.file))
    return (
      !rules.isOutput(imported.file) &&
      !rules.hostAsksAgain(importer.file, imported.file) &&
      !asksEachTime(edge)
    )
  // A library may well keep what it got, unless it was seen to hand that to a module that was loading.
  const isKeptByLibrary =
    !edge.cause && !isTracked(importer.file) && ![...imported.importers].some(({ cause }) => cause === edge)
  return isKeptByLibrary ? !asksEachTime(edge) : holds(edge)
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
  const seedsOf = (list: Change[]): ModuleNode[] => list.flatMap((change) => change.files).map(getNode)
  const seeds = seedsOf(changes)
  const boundary = createBoundary(seeds)

  // An importer that asks on each use is evicted too where that is possible, in case it also keeps a copy.
  const followed = new Map<ModuleNode, Edge[]>()
  const reached = walk(seeds, {
    shouldFollow: (edge) => getOrCreate(followed, edge.importer, () => []).push(edge) > 0,
    reasonToStop: (node) => reasonToStop(node, boundary, rules),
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
        const isExcused = hold.kind === 'entry-point' && !hold.above && rules.asksAgain?.(edge)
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
    listEvictable: (verdicts) =>
      (['hot', 'restart'] as const).flatMap((outcome) => {
        const isHeld = (hold?: Hold): boolean =>
          hold !== undefined && (outcome === 'hot' || !rules.canRestart(hold.kind))
        const from = seedsOf(
          verdicts.filter((verdict) => verdict.outcome === outcome).map(({ change }) => change),
        )
        return walk(from, {
          shouldFollow: () => true,
          reasonToStop: (node) => reached.stops.has(node) || isHeld(held.get(node)) || undefined,
        }).order
      }),
  }
}
