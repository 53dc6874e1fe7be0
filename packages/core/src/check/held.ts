// Files that something holds out of the hooks' sight: inside a bundle, in another thread, or in `process.env`.
import { addEdge, UNSEEN } from '../graph/edges.ts'
import { getNode } from '../graph/graph.ts'
import { listNamed } from '../graph/named.ts'
import { addFile } from './files.ts'
import type { Inputs } from './inputs.ts'
import { isWorthHolding } from './first-looks.ts'

export interface Hold {
  /** A name for what runs only once, which the host's `roleOf` has to know. */
  holder: string
  /** Also hold all that the text of the files names, and so on down. */
  isDeep?: boolean
}

/**
 * @param since When the files were read, unless that is about to happen.
 * @param heldAt The same for what they name, which is looked at later.
 */
export function followHeld(
  inputs: Inputs,
  files: string[],
  { holder, isDeep }: Hold,
  since?: number,
  heldAt: number | undefined = since,
): void {
  for (const file of files.filter(isWorthHolding)) {
    const isKnown = [...getNode(file).importers].some(({ kind }) => kind === 'bundler')
    addEdge(getNode(holder), getNode(file), UNSEEN)
    if (isDeep && isKnown) continue
    addFile(inputs, file, { readAt: since })
    if (isDeep) inputs.later(() => followHeld(inputs, listNamed(file), { holder: file, isDeep }, heldAt))
  }
}
