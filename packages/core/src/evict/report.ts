import type { ModuleNode } from '../graph/graph.ts'
import { isLoaded } from '../graph/status.ts'
import type { Walk } from '../graph/walk.ts'
import type { Logger, Report } from '../types.ts'
import { debug, shortPath, warnOnce } from '../utils/log.ts'

export function describeRestart(file: string): string {
  const reason = file.endsWith('.node')
    ? 'a process cannot load a rebuilt native addon'
    : `Node ${process.versions.node} cannot reload the imports of an ES module that require() loaded. Use import(), or Node 22.15 or later`
  return `${shortPath(file)} needs a restart: ${reason}.`
}

/** Call it before the eviction, while the caches still show what was loaded. */
export function listOutcome({ order, kept, via }: Walk): Omit<Report, 'disposed'> {
  const outcome: Omit<Report, 'disposed'> = { evicted: [], kept: [] }
  for (const node of order) {
    if (isLoaded(node.file)) outcome.evicted.push(node.file)
    // Fresh for `import()`, but not for `require()`.
    if (node.pinned && !via.get(node)?.pinned) outcome.kept.push({ file: node.file, reason: 'needs-restart' })
  }
  for (const [node, reason] of kept) {
    const isInUse = via.get(node) || node.pinned || reason === 'entry-point' || isLoaded(node.file)
    if (isInUse) outcome.kept.push({ file: node.file, reason })
  }
  return outcome
}

export function explain({ evicted, kept }: Report, { via }: Walk, logger: Logger): void {
  for (const { file, reason } of kept) {
    if (reason === 'needs-restart') warnOnce(logger, describeRestart(file))
  }
  if (!debug.enabled) return
  const nodes = new Map([...via.keys()].map((node) => [node.file, node]))
  const chainOf = (file: string): string => {
    const chain: ModuleNode[] = []
    for (let node = nodes.get(file); node; node = via.get(node)) chain.push(node)
    return chain.map((node) => shortPath(node.file)).join(' -> ')
  }
  for (const file of evicted) debug('evicted %s', chainOf(file))
  for (const { file, reason } of kept) debug('kept (%s) %s', reason, chainOf(file))
}
