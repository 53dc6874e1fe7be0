// Code that runs where the hooks do not see it: before they were installed, inside a bundle, or in another thread.
import { addEdge, dropImports } from '../graph/edges.ts'
import { getGraph, getNode, type ModuleNode } from '../graph/graph.ts'
import { listNamed } from '../graph/named.ts'
import { wasLoadedByNode } from '../hooks/require.ts'
import { getCached, listCached } from '../node/internals.ts'
import { getEntryPoint } from '../node/process.ts'

export function addHolder(holder: string, file: string): void {
  addEdge(getNode(holder), getNode(file), { kind: 'bundler', specifier: '', phase: 'load' })
}

/** After a restart in this process, a config may import something else. */
export function markAsLoaded(files: string[]): void {
  for (const node of files.filter((file) => !getCached(file)).map(getNode)) {
    node.imported = true
    dropImports(node)
  }
}

/** The modules from before the hooks that nobody is known to have asked for, such as those that jiti ran for a config. */
export function listOrphans(): string[] {
  const isOrphan = (node: ModuleNode): boolean => node.importers.size === 0 && !getGraph().foreign.has(node)
  return listCached().filter((file) => {
    const module = getCached(file)
    return module && !wasLoadedByNode(module) && file !== getEntryPoint() && isOrphan(getNode(file))
  })
}

/**
 * Gives a file that runs elsewhere the imports that its text names, and so on down.
 * @param enter Gets each file, and says whether to read it.
 * @param later Puts off the reading of each.
 */
export function addNamed(
  file: string,
  enter: (file: string) => boolean,
  later: (job: () => void) => void,
): void {
  if (!enter(file)) return
  later(() => {
    for (const named of listNamed(file)) {
      addHolder(file, named)
      addNamed(named, enter, later)
    }
  })
}
