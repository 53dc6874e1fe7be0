// Code that runs where the hooks do not see it: before they were installed, inside a bundle, or in another thread.
import { addEdge, dropImports, UNSEEN } from '../graph/edges.ts'
import { getGraph, getNode, type ModuleNode } from '../graph/graph.ts'
import { listNamed } from '../graph/named.ts'
import { wasLoadedByNode } from '../hooks/require.ts'
import { getCached, listCached } from '../node/internals.ts'
import { isFollowed, roleOf } from '../project/host.ts'
import { followBundled } from './files.ts'
import type { Inputs } from './inputs.ts'

export function addHolder(holder: string, file: string): void {
  addEdge(getNode(holder), getNode(file), UNSEEN)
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
    return module && !wasLoadedByNode(module) && file !== getGraph().entryPoint && isOrphan(getNode(file))
  })
}

export interface Hold {
  /** A name for what runs only once, which the host's `roleOf` has to know. */
  holder: string
  /** Also hold all that the text of the files names, and so on down. */
  isDeep?: boolean
}

export function followHeld(inputs: Inputs, files: string[], since: number | undefined, hold: Hold): void {
  const { holder, isDeep } = hold
  const heldAt = since ?? Date.now()
  for (const file of files.filter((item) => isFollowed(item) && roleOf(item) !== 'host')) {
    const isKnown = [...getNode(file).importers].some(({ kind }) => kind === 'bundler')
    addHolder(holder, file)
    if (isDeep && isKnown) continue
    followBundled(inputs, file, since)
    if (isDeep) inputs.later(() => followHeld(inputs, listNamed(file), heldAt, { holder: file, isDeep }))
  }
}
