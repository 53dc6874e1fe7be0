// One use of a path that the graph does not hold, and how it compares with the disk.
import path from 'node:path'
import type { Reload } from '../graph/graph.ts'
import { readFields } from '../resolve/manifests.ts'
import { memoize } from '../utils/collections.ts'
import { readDir, stat } from '../utils/disk.ts'
import { type Snapshot, takeSnapshot } from '../utils/snapshot.ts'
import type { Thread } from './activity.ts'
import { diffListing } from './listings.ts'
import type { Reader } from './readers.ts'
import { differs } from './readings.ts'

/** Once it is settled, the file is known to have stayed as it was until it had been read. */
export type Content = Snapshot & { isSettled?: boolean }

export type Use = { thread: Thread; at: number } & (
  | ({ reader: Reader; version: number; isLate?: boolean; repeats?: boolean } & (
      | { type: 'read'; content: Content }
      | { type: 'list'; names: string[] }
      | { type: 'probe'; exists: boolean }
    ))
  /** These are other threads' alone. A generated module is one that the program wrote before it loaded it. */
  | {
      type: 'module'
      content: Content
      from?: string
      reload?: Reload
      isGenerated: boolean
      reader?: undefined
    }
  | { type: 'manifest'; fields: string; reader?: undefined }
)

/** A server may start the same script for each request. The newest threads then stand for the earlier ones. */
export const MAX_THREADS = 32

export function addWithinLimit(uses: Use[], use: Use): void {
  const userOf = (item: Use): string | undefined => (item.type === 'module' ? item.from : item.reader?.file)
  const alike = uses.filter(
    (other) =>
      other.thread !== use.thread &&
      other.thread.entry === use.thread.entry &&
      other.type === use.type &&
      userOf(other) === userOf(use),
  )
  if (alike.length >= MAX_THREADS) uses.splice(uses.indexOf(alike[0]!), 1)
  uses.push(use)
}

/** How a path looks now. Each part is read once, when it is first needed. */
export interface Look {
  /** The paths by which it differs from what the use has found: itself, or entries of the folder. */
  diff(use: Use): string[]
  /** From now on, the use counts as having found this. */
  accept(use: Use): void
}

/** @param isUsed Whether the program has read or loaded a file. */
export function lookAt(file: string, isUsed: (file: string) => boolean): Look {
  const contentOf = memoize((target: string): Content => ({ ...takeSnapshot(target), isSettled: true }))
  const namesOf = memoize((dir: string) => readDir(dir).map(({ name }) => name))
  const toPath = (name: string): string => path.join(file, name)

  return {
    diff(use) {
      if (use.type === 'list')
        return diffListing(use.names, namesOf(file), (name) => isUsed(toPath(name))).map(toPath)
      if (use.type === 'probe') return use.exists === (stat(file) !== undefined) ? [] : [file]
      if (use.type === 'manifest') return use.fields === readFields(path.dirname(file)) ? [] : [file]
      return differs(use.content, contentOf(file)) ? [file] : []
    },
    accept(use) {
      use.at = Date.now()
      if (use.type === 'list') use.names = namesOf(file)
      else if (use.type === 'probe') use.exists = stat(file) !== undefined
      else if (use.type === 'manifest') use.fields = readFields(path.dirname(file))
      else use.content = contentOf(file)
    },
  }
}
