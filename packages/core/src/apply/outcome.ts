// What a walk comes to, for the report and for NODE_DEBUG.
import { isLoaded, type ModuleNode } from '../graph/graph.ts'
import { hasHandlers } from '../hot/dispose.ts'
import { debug, shortPath } from '../utils/log.ts'
import type { KeptReason, Report } from '../graph/report.ts'
import type { Walk } from '../plan/walk.ts'

function isInUse({ file }: ModuleNode): boolean {
  return isLoaded(file) || hasHandlers(file)
}

/** Call it before the eviction, while the caches still show what was loaded. */
export function listOutcome({ order, stops, via }: Walk<KeptReason>): Omit<Report, 'disposed'> {
  const outcome: Omit<Report, 'disposed'> = { evicted: [], kept: [] }
  for (const node of order) {
    if (isInUse(node)) outcome.evicted.push(node.file)
    // A pinned module is fresh for `import()` now, but `require()` still gets the old one.
    if (node.pinned && !via.get(node)?.pinned) outcome.kept.push({ file: node.file, reason: 'needs-restart' })
  }
  for (const [node, reason] of stops) {
    if (via.get(node) || node.pinned || reason === 'entry-point' || isInUse(node))
      outcome.kept.push({ file: node.file, reason })
  }
  return outcome
}

function describeChain(chain: ModuleNode[]): string {
  return chain.map((node) => node.request?.specifier ?? shortPath(node.file)).join(' -> ')
}

export function printChains({ evicted, kept }: Report, { order, stops, via }: Walk<KeptReason>): void {
  if (!debug.enabled) return
  const nodes = new Map([...order, ...stops.keys()].map((node) => [node.file, node]))
  function chainOf(file: string): string {
    const chain: ModuleNode[] = []
    for (let node = nodes.get(file); node; node = via.get(node)) chain.push(node)
    return describeChain(chain)
  }
  for (const file of evicted) debug('evicted %s', chainOf(file))
  for (const { file, reason } of kept) debug('kept (%s) %s', reason, chainOf(file))
}
