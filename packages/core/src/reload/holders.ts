// Who keeps the old code of a changed module, whether or not it is evicted?
import path from 'node:path'
import type { Edge, Graph, ModuleNode } from '../graph/graph.ts'
import { asksEachTime, holds } from '../graph/holding.ts'
import type { KeptReason } from '../graph/report.ts'
import { hasHandlers } from '../hot/dispose.ts'
import { isThirdParty } from '../packages/third-party.ts'
import { type Host, roleOf } from '../project/host.ts'
import { getOrCreate } from '../utils/collections.ts'
import { createBoundary } from './boundary.ts'
import { findGlobalInstances, type GlobalInstance } from './globals.ts'
import { walk } from './walk.ts'

export type HolderKind =
  | 'entry-point'
  | 'config'
  /** It runs only at the start, and a restart in the same process does not run it again. */
  | 'start-up'
  | 'host'
  | 'third-party'
  | 'needs-restart'
  | 'env'
  | 'global'
  /** The option `restart` names the file. */
  | 'option'
  /** Something that only the host can see. */
  | 'objection'

/** Something that runs once, and so keeps the code that it got. */
export interface Holder {
  kind: HolderKind
  /** From the holding module down to the changed one. */
  chain: ModuleNode[]
  /** For a global, its name. For an objection, the host's reason. */
  name?: string
  /** The user's `onInvalidate` may load the module again for the entry point, which shows only afterwards. */
  mayLetGo?: boolean
}

export interface Holding {
  /** The modules on the way up from the changed ones that could run again, if nothing held them. */
  reached: ModuleNode[]
  /** The modules whose present instance stays in use, each with its most stubborn holder. */
  held: Map<ModuleNode, Holder>
  /** Instances on `globalThis` that a dispose handler may yet remove. */
  doubtful: GlobalInstance[]
}

export interface Question {
  seeds: ModuleNode[]
  /** Whether third-party code between a changed file and the app may run again. */
  passesLibraries: boolean
  hasOnInvalidate: boolean
  canRestart(holder: Holder): boolean
}

function isEnvFile(file: string): boolean {
  return /^\.env(?:\.|$)/.test(path.basename(file)) && !/\.(?:[cm]?[jt]s|json)$/.test(file)
}

/** Whether the importer keeps the old code unless it runs again itself. */
export function isFirm(edge: Edge, hosts: Host[]): boolean {
  const role = roleOf(edge.importer.file, hosts)
  if (role === 'output') return true
  const { importer, imported } = edge.cause ?? edge
  if (hosts.some((host) => host.asksAgain?.(importer.file, imported.file))) return false
  if (roleOf(importer.file, hosts) === 'host')
    return roleOf(imported.file, hosts) !== 'output' && !asksEachTime(edge)
  if (edge.cause || !isThirdParty(importer.file)) return holds(edge)
  // A library may well keep what it got, unless it was seen to hand that to a module that was loading.
  const handsOn = [...imported.importers].some(({ cause }) => cause === edge)
  return handsOn ? holds(edge) : !asksEachTime(edge)
}

/** What a held module holds is held in turn. */
function spread(
  roots: Holder[],
  edgesFrom: Map<ModuleNode, Edge[]>,
  question: Question,
  hosts: Host[],
): Holding['held'] {
  const { canRestart, hasOnInvalidate } = question
  const held = new Map<ModuleNode, Holder>()
  const outlastRestart = roots.filter((holder) => !canRestart(holder))
  const mayLetGo: Holder[] = []
  // Where a module has several holders, the one that is hardest to reach counts. So that one comes first.
  for (const queue of [outlastRestart, roots.filter(canRestart), mayLetGo]) {
    for (const holder of queue) {
      const node = holder.chain.at(-1)!
      if (held.has(node)) continue
      held.set(node, holder)
      const isEntry = holder.kind === 'entry-point' && holder.chain.length === 1
      const mayLoadAgain = isEntry && hasOnInvalidate && !canRestart(holder)
      for (const edge of edgesFrom.get(node) ?? []) {
        if (held.has(edge.imported) || !isFirm(edge, hosts)) continue
        const below = { ...holder, chain: [...holder.chain, edge.imported] }
        if (mayLoadAgain && !isThirdParty(edge.imported.file)) mayLetGo.push({ ...below, mayLetGo: true })
        else queue.push(below)
      }
    }
  }
  return held
}

export function findHolders(question: Question, graph: Graph, hosts: Host[]): Holding {
  const { seeds, passesLibraries } = question
  const boundary = createBoundary(seeds, graph, hosts)

  function reasonToStop(node: ModuleNode, reason: KeptReason | undefined): HolderKind | 'keep' | undefined {
    if (reason === 'keep' || reason === 'native-addon') return 'keep'
    if (node.request) return undefined
    if (reason === 'needs-restart' || node.pinned) return 'needs-restart'
    const role = roleOf(node.file, hosts)
    if (role === 'host' || role === 'config' || role === 'start-up') return role
    if (role === 'watched-config') return 'config'
    // Its values are in `process.env` by now, and reading it again does not replace them.
    if (isEnvFile(node.file)) return 'env'
    return role === 'rerun' || (reason === 'third-party' && passesLibraries) ? undefined : reason
  }

  // The walk goes through an importer that asks on each use too, in case that also keeps a copy.
  const edgesFrom = new Map<ModuleNode, Edge[]>()
  const { order: reached, stops } = walk(seeds, graph, hosts, {
    shouldFollow(edge) {
      getOrCreate(edgesFrom, edge.importer, () => []).push(edge)
      return true
    },
    reasonToStop: (node, isSeed) => reasonToStop(node, boundary(node, isSeed)),
  })

  const sources = reached.filter((node) => !node.request && roleOf(node.file, hosts) !== 'output')
  const instances = findGlobalInstances(sources, new Set(seeds))
  const mayBeDisposed = reached.some((node) => hasHandlers(node.file))
  const roots: Holder[] = []
  for (const [node, kind] of stops) if (kind !== 'keep') roots.push({ kind, chain: [node] })
  if (!mayBeDisposed)
    for (const { node, name } of instances) roots.push({ kind: 'global', name, chain: [node] })

  return {
    reached,
    held: spread(roots, edgesFrom, question, hosts),
    doubtful: mayBeDisposed ? instances : [],
  }
}
