// One event of a checkout may be lost or late. A step without that file would run new code against old.
import { findNode } from '../graph/graph.ts'
import { isHost } from '../project/host.ts'
import { traitsOf } from '../project/place.ts'
import { listReadBy, listReaders } from './uses.ts'

/** Beyond the direct imports, no more files than this are listed, so that a save costs the same in a large app. */
const MAX_FILES = 200

/** The local files that would run again after a save of these, and what they import or read, the nearest first. */
export function listRelated(files: string[]): string[] {
  const above = new Set([...files, ...files.flatMap(listReaders)].flatMap((file) => findNode(file) ?? []))
  for (const { file, importers } of above)
    if (!isHost(file)) for (const { importer } of importers) above.add(importer)

  const related = new Set(above)
  for (const node of related) {
    if (related.size > MAX_FILES && !above.has(node)) break
    for (const { imported } of node.imports.values())
      if (traitsOf(imported.file).isEdited) related.add(imported)
  }
  return [...related]
    .flatMap(({ file }) => [file, ...listReadBy(file)])
    .filter((file) => traitsOf(file).isEdited)
}
