// A tool may use a file again by itself, as Tailwind does its config. Then a save needs nothing from us.
import type { Difference } from '../check/change.ts'
import { isUpToDate } from '../check/compare.ts'
import { listUses, type Thread } from '../check/uses.ts'
import { findNode, getGraph, type Reload } from '../graph/graph.ts'
import { isAlive } from '../node/process.ts'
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
function listImportersInGraph(file: string): Importer[] {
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

function listImportersIn(thread: Thread, file: string): Importer[] {
  if (thread.isLocal) return listImportersInGraph(file)
  return listUses(file)
    .filter(({ kind, by }) => kind === 'load' && by.thread === thread)
    .map(({ by, again }) => ({ file: by.module, reload: again }))
}

/** Whether the user has the present content: it has come back for it, or a newer process of the same script has. */
export function hasUsedAgain({ use, now }: Difference): boolean {
  const { kind, path: file, by, again } = use
  if (!now || use.isBundled) return false
  if (kind !== 'load') return again !== undefined && isUpToDate(again, now)
  if (wasLoadedAgain(file, (module) => listImportersIn(by.thread, module))) return true
  const successors = listUses(file).filter(
    (other) => other.kind === 'load' && other.by.thread.entry === by.thread.entry,
  )
  return !isAlive(by.thread.pid) && successors.some(({ saw }) => isUpToDate(saw, now))
}
