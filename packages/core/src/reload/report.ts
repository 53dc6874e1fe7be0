import { isLoaded, type ModuleNode } from '../graph/graph.ts'
import { hasHandlers } from '../hot/dispose.ts'
import { PINNED_REASON } from '../node/process.ts'
import { debug, shortPath } from '../utils/log.ts'
import type { Walk } from './walk.ts'

export type KeptReason = 'native-addon' | 'keep' | 'entry-point' | 'third-party' | 'needs-restart'

export interface Report {
  /** The files that will run again on their next load, importers first. */
  evicted: string[]
  /** The files that the eviction reached and left in place. */
  kept: { file: string; reason: KeptReason }[]
  /** Settles once the dispose handlers have. It never rejects: it holds what they threw. */
  disposed: Promise<Error[]>
}

export function describeRestart(file: string): string {
  const reason = file.endsWith('.node') ? 'a process cannot load a rebuilt native addon' : PINNED_REASON
  return `${shortPath(file)} needs a restart: ${reason}.`
}

function isInUse({ file }: ModuleNode): boolean {
  return isLoaded(file) || hasHandlers(file)
}

/** Call it before the eviction, while the caches still show what was loaded. */
export function listOutcome({ order, stops, via }: Walk<KeptReason>): Omit<Report, 'disposed'> {
  const outcome: Omit<Report, 'disposed'> = { evicted: [], kept: [] }
  for (const node of order) {
    if (isInUse(node)) outcome.evicted.push(node.file)
    // Fresh for `import()`, but not for `require()`.
    if (node.pinned && !via.get(node)?.pinned) outcome.kept.push({ file: node.file, reason: 'needs-restart' })
  }
  for (const [node, reason] of stops) {
    if (via.get(node) || node.pinned || reason === 'entry-point' || isInUse(node))
      outcome.kept.push({ file: node.file, reason })
  }
  return outcome
}

export function describeChain(chain: ModuleNode[]): string {
  return chain.map((node) => node.request?.specifier ?? shortPath(node.file)).join(' -> ')
}

export function printChains({ evicted, kept }: Report, { via }: Walk<KeptReason>): void {
  if (!debug.enabled) return
  const nodes = new Map([...via.keys()].map((node) => [node.file, node]))
  function chainOf(file: string): string {
    const chain: ModuleNode[] = []
    for (let node = nodes.get(file); node; node = via.get(node)) chain.push(node)
    return describeChain(chain)
  }
  for (const file of evicted) debug('evicted %s', chainOf(file))
  for (const { file, reason } of kept) debug('kept (%s) %s', reason, chainOf(file))
}
