// For a bundler whose output depends on the code of its tools: which editable files are those made from?
import { findNode, getGraph, type ModuleNode } from '../graph/graph.ts'
import { getOrCreate } from '../utils/collections.ts'
import { isInNodeModules } from '../utils/paths.ts'
import { wasRead } from '../inputs/files.ts'
import type { OpenHost } from '../reload/host.ts'

export function createSourceLists(host: OpenHost): {
  listSources(files: string[]): string[]
  listHostSources(): string[]
} {
  const { project, isHost, isOutput } = host
  const answers = new Map<string, string[]>()
  let edgesAdded = -1

  function remember(key: string, listRoots: () => ModuleNode[]): string[] {
    if (edgesAdded !== getGraph().edgesAdded) answers.clear()
    edgesAdded = getGraph().edgesAdded
    return getOrCreate(answers, key, () => {
      const isTool = ({ file }: ModuleNode): boolean =>
        !isHost(file) && !isOutput(file) && !host.isConfig?.(file)
      const reached = new Set(listRoots().filter(isTool))
      for (const node of reached) {
        for (const { imported } of node.imports.values())
          if (!reached.has(imported) && isTool(imported)) reached.add(imported)
      }
      return [...reached]
        .map((node) => node.file)
        .filter((file) => wasRead(file) && (!isInNodeModules(file) || project.isLocal(file)))
    })
  }

  function listHostImports(): ModuleNode[] {
    const edges = [...getGraph().nodes.values()]
      .filter((node) => isHost(node.file))
      .flatMap((node) => [...node.imports.values()])
    return edges
      .filter(({ importer, imported }) => !host.asksAgain?.(importer.file, imported.file))
      .map((edge) => edge.imported)
  }

  return {
    listSources: (files) => files.flatMap((file) => remember(file, () => [findNode(file) ?? []].flat())),
    listHostSources: () => remember('', listHostImports),
  }
}
