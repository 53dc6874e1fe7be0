import type { Eviction, Participant } from '../reload/participants.ts'
import type { Logger } from '../utils/log.ts'
import type { Project } from './project.ts'

export interface Reload extends Eviction {
  /** The files and links whose change started it. */
  changed: string[]
  /** A package has new entry points, or its link was pointed elsewhere. */
  movesPackage: boolean
}

export interface Restart {
  run(changed: string): unknown
  /** It starts the server again in this process, which helps only with the config and the option `restart`. */
  isInProcess?: boolean
  /** Whether the host itself restarts, or otherwise takes care, when this file changes. */
  isAutomatic?(file: string): boolean
  /** Whether a restart is under way. That one has read its config, and may have missed a change. */
  isUnderWay?(): boolean
  /** A file that outlasts the process, where recent restarts are noted so that a loop shows. */
  logFile?: string
}

/** What an adapter knows and core does not. */
export interface Host extends Pick<Participant, 'holdersOf' | 'redirect' | 'beforeEvict' | 'onEvict'> {
  logger: Logger
  /** The names of the dev server's and the bundler's packages, which are never evicted. */
  packages?: string[]
  /** Whether `importer`, which is in one of those, asks for `file` again after an eviction. */
  asksAgain?(importer: string, file: string): boolean
  /** Folders that the bundler writes to. They are evicted as importers, but never watched. */
  outputs?: string[]
  /** Whether a file runs only when the server starts, as its config does. */
  isConfig?(file: string): boolean
  /** ES modules that ran before the session began, such as the config. Their imports are read from the source. */
  loadedEarlier?: string[]
  /** The user's setting for polling: true, or an interval in milliseconds. */
  poll?: boolean | number
  /** Watch nothing, for a single build. */
  isPassive?: boolean
  /** Evict even what a start-up holder keeps, since the caller may load it again. */
  evictsAnyway?: boolean
  /** It runs the entry point again after an eviction. */
  rerunsEntry?: boolean
  restart?: Restart
  /** Called after a change to a followed file, once the server is fresh and the dispose handlers are done. */
  onReload?(reload: Reload): unknown
}

/** A session, as the other sessions in the process see it. They share one watcher and one eviction. */
export interface Member {
  project: Project
  host: Host
  follows(file: string): boolean
  isHost(file: string): boolean
  isOutput(file: string): boolean
  /** Restarts once the disk is quiet, unless the change has been undone by then. */
  requestRestart(changed: string, message: string): void
}
