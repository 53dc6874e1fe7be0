// For a bundler whose output depends on the code of its tools: which editable files are those made from?
import { compareUses } from '../check/compare.ts'
import { findNode, getGraph, type ModuleNode } from '../graph/graph.ts'
import { recordCache } from '../record/requirers.ts'
import { findOwnLoad, listReadBy } from '../check/uses.ts'
import { isHost, roleOf } from '../project/host.ts'
import { traitsOf } from '../project/place.ts'
import { getBacklog } from '../record/notes.ts'
import { getOrCreate } from '../utils/collections.ts'

export interface Source {
  file: string
  /** Whether the file has changed, and Node still has the old code. */
  isStale(): boolean
}

export const toSource = (file: string): Source => ({ file, isStale: () => compareUses(file).length > 0 })

/** What these modules have read as they loaded. During a start, the notes of that have yet to be worked through. */
function listData(modules: Set<string>): string[] {
  const noted = getBacklog().flatMap((note) =>
    note.type === 'read' && modules.has(note.caller.module!) ? note.file : [],
  )
  return [...noted, ...[...modules].flatMap(listReadBy)]
}

export function createSourceList(): (of: string[] | 'tools') => Source[] {
  const answers = new Map<string, Source[]>()
  let edgesAdded = -1

  function listUnder(roots: ModuleNode[]): Source[] {
    const isTool = ({ file }: ModuleNode): boolean => (roleOf(file) ?? 'loader') === 'loader'
    const reached = new Set(roots.filter(isTool))
    for (const node of reached)
      for (const { imported } of node.imports.values()) if (isTool(imported)) reached.add(imported)
    const modules = [...reached].map((node) => node.file)
    return [...new Set([...modules.filter(findOwnLoad), ...listData(new Set(modules))])]
      .filter((file) => traitsOf(file).isEdited)
      .map(toSource)
  }

  /** What the host has loaded for its own use, such as a PostCSS plugin. */
  function listTools(): ModuleNode[] {
    return [...getGraph().nodes.values()]
      .filter((node) => isHost(node.file))
      .flatMap((node) => [...node.imports.values()])
      .filter(({ imported }) => roleOf(imported.file) !== 'loader')
      .map((edge) => edge.imported)
  }

  return (of) => {
    recordCache()
    if (edgesAdded !== getGraph().edgesAdded) answers.clear()
    edgesAdded = getGraph().edgesAdded
    if (of === 'tools') return getOrCreate(answers, of, () => listUnder(listTools()))
    return of.flatMap((file) => getOrCreate(answers, file, () => listUnder([findNode(file) ?? []].flat())))
  }
}
