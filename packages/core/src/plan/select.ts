// Which modules an eviction takes.
import { type Graph, isLoaded, type ModuleNode } from '../graph/graph.ts'
import type { KeptReason } from '../graph/report.ts'
import { type Change, seedsOf } from '../check/change.ts'
import type { Eviction, Host } from '../project/host.ts'
import { createBoundary } from './boundary.ts'
import type { Holder } from './verdict.ts'
import type { Holding } from './holders.ts'
import { keepsOldCode } from './keeps-old-code.ts'
import { type Walk, walk } from './walk.ts'

export interface Selection extends Eviction, Walk<KeptReason> {
  changes: Change[]
  /** The changes to name in the log. Forced ones that only come along with a save are not among them. */
  causes: Change[]
  /** Whether someone goes on using the old instance. The graph must not forget what that one holds. */
  staysInUse(node: ModuleNode): boolean
}

export interface Wanted {
  /** Each of these is evicted with all above it that nothing holds. */
  free: Change[]
  /** These are evicted whoever holds them, as `invalidate` would. */
  forced: Change[]
  holding: Holding
  /** Whether a restart in place is about to end this holder. */
  isEnding(holder: Holder): boolean
}

export function toSelection(
  walked: Walk<KeptReason>,
  changes: Change[],
  staysInUse: Selection['staysInUse'],
): Selection {
  const saved = changes.filter(({ isForced }) => !isForced)
  const causes = saved.length > 0 ? saved : changes
  let files: Set<string> | undefined
  return {
    ...walked,
    changes,
    staysInUse,
    changed: [...new Set(causes.map(({ path }) => path))],
    causes,
    changedInThreads: changes.flatMap(({ path, users }) =>
      users?.some(({ kind }) => kind === 'replaced-thread') ? path : [],
    ),
    movesPackage: changes.some(({ movesPackage }) => movesPackage),
    // Without a host, nobody asks for it.
    get files() {
      return (files ??= new Set(walked.order.map((node) => node.file)))
    },
  }
}

export function select({ free, forced, holding, isEnding }: Wanted, graph: Graph, hosts: Host[]): Selection {
  const { held } = holding
  const changes = [...new Set([...free, ...forced])]
  const boundary = createBoundary(seedsOf(changes, graph), graph, hosts)
  const staysInUse = (node: ModuleNode): boolean => held.has(node) && !isEnding(held.get(node)!)

  /** The walk also stops at the nearest modules that are kept, since the report names them. */
  function walkWithin(from: Change[], mayEvict: (node: ModuleNode) => boolean): Walk<KeptReason> {
    return walk(from, graph, hosts, {
      shouldFollow: ({ importer, kind }) =>
        mayEvict(importer) || (kind !== 'call' && Boolean(boundary(importer))),
      reasonToStop: (node) => (mayEvict(node) ? undefined : (boundary(node) ?? 'third-party')),
    })
  }

  function walkFree(): Walk<KeptReason> {
    const reached = new Set(holding.reached)
    return walkWithin(free, (node) => {
      const holder = held.get(node)
      if (!holder || holder.mayLetGo) return reached.has(node)
      // The config itself goes too, if Node has it.
      return isEnding(holder) && (reached.has(node) || isLoaded(node.file))
    })
  }

  function walkForced(): Walk<KeptReason> {
    return walk(forced, graph, hosts, {
      // A held importer that asks on each use is left alone. A second copy of it would only do harm.
      shouldFollow: (edge) =>
        edge.kind !== 'call' &&
        (!held.has(edge.importer) ||
          keepsOldCode(edge, held.get(edge.importer)!, hosts) ||
          Boolean(boundary(edge.importer))),
      reasonToStop: boundary,
    })
  }

  if (forced.length === 0) return toSelection(walkFree(), changes, staysInUse)
  if (free.length === 0) return toSelection(walkForced(), changes, staysInUse)
  const both = new Set([...walkFree().order, ...walkForced().order])
  return toSelection(
    walkWithin(changes, (node) => both.has(node)),
    changes,
    staysInUse,
  )
}
