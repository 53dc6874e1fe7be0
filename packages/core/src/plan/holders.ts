// Who keeps the old code of a changed module, whether or not it is evicted?
import type { Change } from '../check/change.ts'
import type { Visit } from '../node/heap.ts'
import type { Edge, Graph, ModuleNode } from '../graph/graph.ts'
import { isUnproven } from '../graph/holding.ts'
import { hasHandlers } from '../hot/dispose.ts'
import { traitsOf } from '../project/place.ts'
import { type Host, roleOf } from '../project/host.ts'
import { getOrCreate } from '../utils/collections.ts'
import { installedPackageOf } from '../utils/paths.ts'
import { createBoundary } from './boundary.ts'
import { findBundledGlobals } from './bundled-globals.ts'
import { findGlobalExports, type GlobalInstance } from './exports.ts'
import { findGlobalInstances, findRegisteredClasses } from './globals.ts'
import type { Holder, HolderKind } from './verdict.ts'
import { keepsOldCode } from './keeps-old-code.ts'
import { walk } from './walk.ts'

export interface Holding {
  /** The modules on the way up from the changed ones that could run again, if nothing held them. */
  reached: ModuleNode[]
  /** The modules whose present instance stays in use, each with its most stubborn holder. */
  held: Map<ModuleNode, Holder>
  /** Instances on `globalThis` that a dispose handler may yet remove. */
  disposable: GlobalInstance[]
  /** The held importers that are taken to ask again, though they have asked only once so far. */
  unproven: Edge[]
}

export interface Question {
  changes: Change[]
  seeds: ModuleNode[]
  /** The values on `globalThis`. */
  globals: Visit[]
  /** Whether third-party code between a changed file and the app may run again. */
  passesLibraries: boolean
  hasOnInvalidate: boolean
  canRestart(holder: Holder): boolean
}

type StopTest = (node: ModuleNode, isSeed: boolean) => HolderKind | 'keep' | undefined

/** The third-party modules between a loader and a changed file, other than those in its own package. */
function listTools(
  reached: ModuleNode[],
  seeds: ModuleNode[],
  edgesFrom: Map<ModuleNode, Edge[]>,
  hosts: Host[],
): ModuleNode[] {
  const below = new Set(reached.filter((node) => roleOf(node.file, hosts) === 'loader'))
  for (const node of below) for (const { imported } of edgesFrom.get(node) ?? []) below.add(imported)
  const changedPackages = new Set(below.size > 0 ? seeds.map((seed) => installedPackageOf(seed.file)) : [])
  return [...below].filter(
    ({ file, request }) =>
      !request && traitsOf(file, hosts).isThirdParty && !changedPackages.has(installedPackageOf(file)),
  )
}

/** Marks every module that a holder imports and keeps as held, breadth first. */
function markHeld(
  roots: Holder[],
  edgesFrom: Map<ModuleNode, Edge[]>,
  question: Question,
  hosts: Host[],
): Holding['held'] {
  const { canRestart, hasOnInvalidate } = question
  const held = new Map<ModuleNode, Holder>()
  const outlastRestart = roots.filter((holder) => !canRestart(holder) && holder.kind !== 'tool')
  const mayLetGo = roots
    .filter((holder) => !canRestart(holder) && holder.kind === 'tool')
    .map((holder): Holder => ({ ...holder, mayLetGo: true }))
  // Where a module has several holders, the one that is hardest to reach counts. So that one comes first.
  for (const queue of [outlastRestart, roots.filter(canRestart), mayLetGo]) {
    for (const holder of queue) {
      const node = holder.chain.at(-1)!
      if (held.has(node)) continue
      held.set(node, holder)
      const isEntry = holder.kind === 'entry-point' && holder.chain.length === 1
      const mayLoadAgain = isEntry && hasOnInvalidate && !canRestart(holder)
      for (const edge of edgesFrom.get(node) ?? []) {
        if (held.has(edge.imported) || !keepsOldCode(edge, holder, hosts)) continue
        const below = { ...holder, chain: [...holder.chain, edge.imported] }
        if (mayLoadAgain && !traitsOf(edge.imported.file, hosts).isThirdParty)
          mayLetGo.push({ ...below, mayLetGo: true })
        else queue.push(below)
      }
    }
  }
  return held
}

/** Returns the function that says why a module cannot run again, if it cannot. */
function createStopTest({ seeds, passesLibraries }: Question, graph: Graph, hosts: Host[]): StopTest {
  const boundary = createBoundary(seeds, graph, hosts)
  return (node, isSeed) => {
    const reason = boundary(node, isSeed)
    if (reason === 'keep' || reason === 'native-addon') return 'keep'
    if (node.request) return undefined
    if (reason === 'needs-restart' || node.pinned) return 'needs-restart'
    const role = roleOf(node.file, hosts)
    if (role === 'host' || role === 'runner') return 'host'
    if (role === 'watched-config') return isSeed ? role : 'config'
    if (role === 'config') return role
    if (node.runsOnce) return 'start-up'
    return reason === 'third-party' && passesLibraries ? undefined : reason
  }
}

export function findHolders(question: Question, graph: Graph, hosts: Host[]): Holding {
  const { changes, seeds, globals } = question
  // The walk goes through an importer that asks on each use too, in case that also keeps a copy.
  const edgesFrom = new Map<ModuleNode, Edge[]>()
  const { order: reached, stops } = walk(changes, graph, hosts, {
    shouldFollow(edge) {
      getOrCreate(edgesFrom, edge.importer, () => []).push(edge)
      return true
    },
    reasonToStop: createStopTest(question, graph, hosts),
  })

  // The holders are the modules at which it has stopped, the tools on the way, and globals.
  const sources = reached.filter((node) => !node.request && roleOf(node.file, hosts) !== 'output')
  const instances = [
    ...findGlobalExports(globals, sources, hosts),
    ...findRegisteredClasses(globals, sources),
    ...findBundledGlobals(globals, sources),
    ...findGlobalInstances(globals, sources, new Set(seeds)),
  ]
  const mayBeDisposed = reached.some((node) => hasHandlers(node.file))
  const roots: Holder[] = []
  for (const [node, kind] of stops) if (kind !== 'keep') roots.push({ kind, chain: [node] })
  for (const node of listTools(reached, seeds, edgesFrom, hosts)) roots.push({ kind: 'tool', chain: [node] })
  if (!mayBeDisposed) roots.push(...instances.toReversed().map(toHolder))

  const held = markHeld(roots, edgesFrom, question, hosts)
  const mayAskAgain = (edge: Edge): boolean =>
    !held.has(edge.imported) && !traitsOf(edge.importer.file, hosts).isThirdParty && isUnproven(edge)
  const unproven = [...held.keys()].flatMap((node) => edgesFrom.get(node) ?? []).filter(mayAskAgain)
  return { reached, held, unproven, disposable: mayBeDisposed ? instances : [] }
}

export function toHolder({ name, node, isExport }: GlobalInstance): Holder {
  return { kind: isExport ? 'global-export' : 'global', name, chain: [node] }
}
