// A tool may get past Node's cache by itself, as Tailwind does for its config. Then a save needs nothing from us.
import { findNode, getGraph, type Reload } from '../graph/graph.ts'
import { getLastRuns } from '../record/foreign.ts'
import { stat } from '../utils/disk.ts'
import { stampOf } from '../utils/snapshot.ts'
import { TIMES } from '../utils/times.ts'

/** One who has loaded a file, with the last time that the file has run anew for them. */
export interface Importer {
  /** It may be unknown. */
  file?: string
  reload?: Reload
}

/** Whether everyone who had loaded the file has loaded its present text, and nobody keeps an old importer of it. */
export function wasLoadedAgain(file: string, listImporters: (file: string) => Importer[]): boolean {
  const stats = stat(file)
  const isSinceSave = ({ reload }: Importer): boolean =>
    (reload?.at ?? 0) >= stats!.ctimeMs - TIMES.clockSlack
  const direct = listImporters(file)
  if (!stats || direct.length === 0 || direct.some(({ reload }) => reload?.stamp !== stampOf(stats)))
    return false

  const above = new Set(direct.flatMap((importer) => importer.file ?? []))
  for (const module of above) {
    const importers = listImporters(module)
    // A module that has not run again is the tool that has asked for the new copy.
    if (!importers.some(isSinceSave)) continue
    if (!importers.every(isSinceSave)) return false
    for (const importer of importers) if (importer.file) above.add(importer.file)
  }
  return true
}

/** For the modules of this thread. */
export function listImportersInGraph(file: string): Importer[] {
  const node = findNode(file)
  if (!node) return []
  const importers = new Map<string | undefined, Reload | undefined>()
  function add(importer: string | undefined, reload: Reload | undefined): void {
    importers.set(
      importer,
      (reload?.at ?? 0) > (importers.get(importer)?.at ?? 0) ? reload : importers.get(importer),
    )
  }
  for (const edge of node.importers) {
    const isByLoader = edge.kind === 'require' && getGraph().foreign.has(node)
    add(edge.importer.file, edge.reload ?? (isByLoader ? getLastRuns().get(file) : undefined))
  }
  if (node.runsOnce) add(undefined, getLastRuns().get(file))
  return [...importers].map(([importer, reload]) => ({ file: importer, reload }))
}
