import { mergeTargets, type Targets } from '../packages/targets.ts'
import type { Project } from '../project/project.ts'
import type { Logger } from '../utils/log.ts'
import { shared } from '../utils/shared.ts'
import type { Report } from '../graph/report.ts'

export interface Eviction {
  report: Report
  /** Every file that the walk passed through, whether or not Node had it. */
  files: Set<string>
  /** The files, links and targets that started it. */
  changed: string[]
  /** A package has new entry points, or its link was pointed elsewhere. */
  movesPackage: boolean
}

export interface Restart {
  run(changed: string): unknown
  /** It starts the server again in this process, which helps only with the config and the option `restart`. */
  isInProcess?: boolean
  /** Whether a file that runs only at the start would not run again, as a config that another tool has loaded. */
  misses?(config: string): boolean
  /** Whether a restart is under way. That one has read its config, and may have missed a change. */
  isUnderWay?(): boolean
  /** How long the disk has to be quiet after a save. */
  quietMs?: number
  /** Whether the server had finished starting at this time, so that a write then was not part of its start. */
  hadStarted?(time: number): boolean
  /** A warning, if the server had better stay as it is for now. */
  refuse?(changed: string[]): string | undefined
  /** A file that outlasts the process, where recent restarts are noted so that a loop shows. */
  logFile?: string
}

/** What an adapter knows and core does not. */
export interface Host {
  logger: Logger
  /** The names of the dev server's and the bundler's packages, which are never evicted. */
  packages?: string[]
  /** Whether `importer`, which is in one of those or in a build tool, asks for `file` again after an eviction. */
  asksAgain?(importer: string, file: string): boolean
  /** Folders that the bundler writes to. They are evicted as importers, but never watched. */
  outputs?: string[]
  /** Whether a file runs only when the server starts, as its config does. */
  isConfig?(file: string): boolean
  /** ES modules that ran before the session began, such as the config. Their imports are read from the source. */
  loadedEarlier?: string[]
  /** Watch nothing, for a single build. */
  isPassive?: boolean
  /** Evict even what a start-up holder keeps, since the caller may load it again. */
  evictsAnyway?: boolean
  /** It runs the entry point again after an eviction. */
  rerunsEntry?: boolean
  restart?: Restart
  /** Whether the host restarts by itself when this file changes. */
  restartsFor?(file: string): boolean
  /**
   * The files that hold `file` without importing it, as a bundler's runtime holds its chunks.
   * @param isBorrowed Node has not loaded it, but something requires in its name, as a bundled copy would.
   */
  holdersOf?(file: string, isBorrowed: boolean): string[] | undefined
  /**
   * For a bundler that can drop single modules from its runtime: the files to walk to in place of the
   * chunk `importer`, which asked for `specifier`. They need not exist.
   */
  redirect?(importer: string, specifier: string): string[] | undefined
  /** Asked before a hot step, with all that would run again. An answer is the reason for a restart in its place. */
  objectTo?(files: Set<string>, changed: string[]): string | undefined
  /** Called for every eviction in the process, before the dispose handlers. It must not throw. */
  beforeEvict?(files: Set<string>): void
  /** Called at the end of each. It must not throw. */
  onEvict?(eviction: Eviction): void
  /** Called after a change to a followed file, once the server is fresh and the dispose handlers are done. */
  onReload?(eviction: Eviction): unknown
}

/** A host whose session is open. Each has a say in every eviction in the process, whoever asks for it. */
export interface OpenHost extends Host {
  project: Project
  follows(file: string): boolean
  isHost(file: string): boolean
  isOutput(file: string): boolean
  /** Restarts once the disk is quiet, unless `isDue` says by then that the change has been undone. */
  requestRestart(changed: string, message: string, isDue?: () => boolean): void
}

export const getHosts: () => Set<OpenHost> = shared('hosts', () => new Set())

export function listKept(): Targets {
  return mergeTargets([...getHosts()].map(({ project }) => project.keep))
}
