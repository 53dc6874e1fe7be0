// Files that something holds out of the hooks' sight: inside a bundle, in another thread, or in `process.env`.
import { addEdge, UNSEEN } from '../graph/edges.ts'
import { getNode } from '../graph/graph.ts'
import { listNamed } from '../graph/named.ts'
import { isFollowed, isHost } from '../project/host.ts'
import { followBundled } from './files.ts'
import type { Inputs } from './inputs.ts'

export interface Hold {
  /** A name for what runs only once, which the host's `roleOf` has to know. */
  holder: string
  /** Also hold all that the text of the files names, and so on down. */
  isDeep?: boolean
  /** When that was read. Core fills it in. */
  at?: number
}

export function followHeld(inputs: Inputs, files: string[], since: number | undefined, hold: Hold): void {
  const { holder, isDeep, at = since } = hold
  for (const file of files.filter((item) => isFollowed(item) && !isHost(item))) {
    const isKnown = [...getNode(file).importers].some(({ kind }) => kind === 'bundler')
    addEdge(getNode(holder), getNode(file), UNSEEN)
    if (isDeep && isKnown) continue
    followBundled(inputs, file, since)
    if (isDeep) inputs.later(() => followHeld(inputs, listNamed(file), at, { holder: file, isDeep }))
  }
}
