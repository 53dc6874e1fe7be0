import type { Stats } from 'node:fs'
import { getState } from '../state.ts'
import { stampOf, stat } from '../utils/disk.ts'
import { fingerprintOf } from './files.ts'

/** What the files of one tree held when they were last looked at. */
export interface Snapshot {
  files(): Iterable<string>
  /** Reads a file's content if it has not been written since the start, and says whether that is so. */
  confirm(file: string): boolean
  /** Looks at a file again, and says whether modules loaded from it are out of date. */
  update(file: string): boolean
}

// File times are coarse: a second write can leave a young file's stamp as it was.
function isYoung(stats: Stats | undefined): boolean {
  return stats !== undefined && Date.now() - stats.ctimeMs < 2000
}

/** Takes stamps at once, so that no later write is missed. Reading the content can wait. */
export function createSnapshot(files: string[]): Snapshot {
  const known = new Map<string, { stamp: string; fingerprint?: string }>()
  for (const file of files) {
    const stats = stat(file)
    const fingerprint = isYoung(stats) ? fingerprintOf(file) : undefined
    if (stats) known.set(file, { stamp: stampOf(stats), fingerprint })
  }

  return {
    files: () => known.keys(),
    confirm(file) {
      const entry = known.get(file)
      if (!entry) return false
      const stats = stat(file)
      if (entry.fingerprint && !isYoung(stats)) return entry.stamp === stampOf(stats)
      const fingerprint = fingerprintOf(file)
      if (entry.stamp !== stampOf(stat(file))) return false
      return (entry.fingerprint ??= fingerprint) === fingerprint
    },
    update(file) {
      const before = known.get(file)
      const stamp = stampOf(stat(file))
      if (!stamp) return known.delete(file)
      const fingerprint = fingerprintOf(file)
      known.set(file, { stamp, fingerprint })
      if (!before) return true
      if (before.fingerprint === undefined ? before.stamp !== stamp : before.fingerprint !== fingerprint)
        return true

      // The content is as it was, but a module may have been loaded in between, from half of it.
      const node = getState().nodes.get(file)
      if (node?.stamp === undefined) return false
      if (node.stamp !== before.stamp && node.stamp !== stamp) return true
      node.stamp = stamp
      return false
    },
  }
}
