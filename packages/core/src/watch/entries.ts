import { stat } from '../utils/disk.ts'
import { stampOf } from '../utils/snapshot.ts'

/** A file or folder, which need not exist. */
export interface Entry {
  path: string
  parent?: Entry
  /** By name in lower case, since an event has the disk's spelling and not that of the `require()`. */
  children?: Map<string, Entry[]>
  /** It was asked for, and is not just on the way. */
  isWanted?: boolean
  /** It needs a watcher of its own: a hard link, or a folder whose listing is of interest. */
  watchesItself?: boolean
  watcher?: { close(): void }
  /** On Windows: it lies under a recursive watcher. */
  isCovered?: boolean
  /** How it looked when it was last touched, to find what no event tells of. Empty if it was not there. */
  stamp?: string
  /** It is no longer in the tree, but may still be in a list. */
  isRemoved?: boolean
  /** When an event last named it. */
  heardAt?: number
}

export function childrenOf(entry: Entry): Entry[] {
  return [...(entry.children?.values() ?? [])].flat()
}

/** Which file or folder it is, and after a space what it holds. */
export function look(entry: Entry): string {
  const stats = stat(entry.path)
  if (!stats) return ''
  return `${stats.ino}:${stats.birthtimeMs} ${stats.isDirectory() && !entry.watchesItself ? '' : stampOf(stats)}`
}
