import { mergeTargets, type Targets } from '../packages/targets.ts'
import { shared } from '../utils/shared.ts'
import type { Report } from './report.ts'

export interface Eviction {
  report: Report
  /** Every file that the walk passed through, whether or not Node had it. */
  files: Set<string>
}

/** A session's say in every eviction in the process, whoever asks for it. */
export interface Participant {
  keep(): Targets
  /** The files that hold `file` without importing it, as a bundler's runtime holds its chunks. */
  holdersOf?(file: string): string[] | undefined
  /**
   * For a bundler that can drop single modules from its runtime: the files to walk to in place of the
   * chunk `importer`, which asked for `specifier`. They need not exist.
   */
  redirect?(importer: string, specifier: string): string[] | undefined
  /** Called before the dispose handlers. It must not throw. */
  beforeEvict?(files: Set<string>): void
  /** It must not throw. */
  onEvict?(eviction: Eviction): void
}

export const getParticipants: () => Set<Participant> = shared('participants', () => new Set())

export function listKept(): Targets {
  return mergeTargets([...getParticipants()].map((participant) => participant.keep()))
}
