import { PINNED_REASON } from '../node/process.ts'

export type KeptReason = 'native-addon' | 'keep' | 'entry-point' | 'third-party' | 'needs-restart'

export interface Report {
  /** The files that will run again on their next load, importers first. */
  evicted: string[]
  /** The files that the eviction reached and left in place. */
  kept: { file: string; reason: KeptReason }[]
  /** Settles once the dispose handlers have. It never rejects: it holds what they threw. */
  disposed: Promise<Error[]>
}

/** Why a file was kept with the reason `needs-restart`. */
export function explainRestart(file: string): string {
  return file.endsWith('.node') ? 'a process cannot load a rebuilt native addon' : PINNED_REASON
}
