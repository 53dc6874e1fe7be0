// Makes an input of each path that is in use.
import { addEdge, UNSEEN } from '../graph/edges.ts'
import { getNode } from '../graph/graph.ts'
import { listNamed } from '../graph/named.ts'
import { traitsOf } from '../project/place.ts'
import { lstat, realPath } from '../utils/disk.ts'
import type { Change } from './change.ts'
import { compareUses } from './compare.ts'
import type { Input, Inputs } from './inputs.ts'
import { isWorthHolding, noteBundled } from './own-loads.ts'
import { listUses } from './uses.ts'

/** A folder's watcher misses a write through another name. pnpm hard-links every package, but people edit only local ones. */
function hasOtherName(file: string): boolean {
  const stats = traitsOf(file).isEdited ? lstat(file) : undefined
  return stats !== undefined && (stats.isSymbolicLink() || stats.nlink > 1)
}

/**
 * Watches the path from now on, and compares it with the disk.
 * @param isDone Its users have finished reading it.
 */
export function watchPath(inputs: Inputs, file: string, isDone = false): void {
  if (listUses(file).length === 0) return
  const input: Input = {
    paths: [file],
    watchesItself: (item) => hasOtherName(item) || listUses(file).some(({ kind }) => kind === 'list'),
    check(): Change[] {
      // Node loads a module by its real path, but data may be read through a link.
      if (listUses(file).some(({ kind }) => kind !== 'load'))
        input.paths = [...new Set([file, realPath(file)])]
      return compareUses(file, isDone)
    },
  }
  inputs.add(file, input)
  isDone = false
}

/**
 * For a path that has just been used. The server needs the CPU first, and the use tells how the path looked.
 * @param isMixed Something that is in use was made from other content of this file.
 */
export function followPath(inputs: Inputs, file: string, isMixed = false): void {
  if (isMixed && inputs.has(file)) void inputs.watcher.touch(file)
  inputs.later(() => watchPath(inputs, file, true), file)
}

/**
 * Follows a file that is in use outside Node's loaders, as in a bundle.
 * @param since When it was read, unless that is about to happen. With 0, it counts as changed.
 */
export function followBundled(inputs: Inputs, file: string, since?: number): void {
  const isMixed = noteBundled(file, since)
  if (isMixed && since !== undefined && !inputs.has(file)) watchPath(inputs, file)
  followPath(inputs, file, isMixed)
}

export interface Hold {
  /** A name for what runs only once, which the host's `roleOf` has to know. */
  holder: string
  /** Also hold all that the text of the files names, and so on down. */
  isDeep?: boolean
}

/**
 * Follows files that something holds out of the hooks' sight, as in a bundle or in another thread.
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
    followBundled(inputs, file, since)
    if (isDeep) inputs.later(() => followHeld(inputs, listNamed(file), { holder: file, isDeep }, heldAt))
  }
}
