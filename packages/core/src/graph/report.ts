import { PINNED_REASON } from '../node/process.ts'
import { shortPath } from '../utils/log.ts'

export type KeptReason = 'native-addon' | 'keep' | 'entry-point' | 'third-party' | 'needs-restart'

export interface Report {
  /** The files that will run again on their next load, importers first. */
  evicted: string[]
  /** The files that the eviction reached and left in place. */
  kept: { file: string; reason: KeptReason }[]
  /** Settles once the dispose handlers have. It never rejects: it holds what they threw. */
  disposed: Promise<Error[]>
}

export function describeRestart(file: string): string {
  const reason = file.endsWith('.node') ? 'a process cannot load a rebuilt native addon' : PINNED_REASON
  return `${shortPath(file)} needs a restart: ${reason}.`
}
