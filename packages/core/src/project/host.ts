import type { Edge } from '../graph/graph.ts'
import type { Report } from '../graph/report.ts'
import type { Logger } from '../utils/log.ts'
import { shared } from '../utils/shared.ts'
import type { Project } from './project.ts'
import type { Role } from './roles.ts'

/** What a host is told of an eviction. */
export interface Eviction {
  /** Every file that is evicted, whether or not Node has it. */
  files: Set<string>
  /** The files, links and targets that started it. */
  changed: string[]
  /** A package has new entry points, or its link was pointed elsewhere. */
  movesPackage: boolean
  /** The changed files that a thread has used which the host replaces. */
  changedInThreads: string[]
}

export interface BundledModule {
  file: string
  exports: unknown
  /** The files of the bundled modules that it imports. */
  imports: string[]
}

/** Why a host cannot give its server the new code, worded to follow "since". The step then becomes a restart. */
export type HostRestartReason = string | undefined

/**
 * Starts the server again.
 * @param announce Logs the restart, or hands its line to `log`. A host that declines gives its own reason, and does not call it.
 */
export type Restart = (changed: string[], announce: (log?: (line: string) => void) => void) => unknown

/** What an adapter knows and core does not. Each host has a say in every eviction in the process. */
export interface Host {
  project: Project
  logger: Logger
  roleOf?(file: string): Role | undefined
  /**
   * Set by a bundler: whether it has the file as a dependency, and so builds again by itself when that changes.
   * @param readers The packages, and the user's own files, that have read it. That build has to run them again.
   */
  bundles?(file: string, readers: string[]): boolean
  /** Whether the bundler's watcher sees the path. Then one of its tools may react to a save. */
  watches?(file: string): boolean
  /** Whether a process or thread that loads this file is one that the host replaces after an eviction. */
  replacesThread?(file: string): boolean
  /** The modules that the bundler has run on the server. */
  listBundled?(): BundledModule[]
  /** This is the command's own process, which runs none of the program. */
  isCommand?: boolean
  /** For the command: the process that the user has started, if that is a plugin's and stays as an idle parent. */
  formerPid?: number
  /** What the bundler's own copies of a file export. */
  exportsOf?(file: string): unknown[]
  /**
   * Corrects the importers that Node has seen, for a bundler whose runtime keeps modules too.
   * @param isBorrowed Node has not loaded the file, but something requires in its name, as a bundled copy would.
   * @returns The edges that stand, and the names of further importers. Those need not be files.
   */
  importersOf?(file: string, edges: Iterable<Edge>, isBorrowed: boolean): (Edge | string)[] | undefined
  /** Finishes an eviction in the host's own caches, also one by `invalidate`. It must not throw. */
  onEvict?(eviction: Eviction, report: Report): HostRestartReason
  /** Called after a save, once the server is fresh and the dispose handlers are done. */
  onReload?(eviction: Eviction): HostRestartReason | Promise<HostRestartReason>
  /** For a file that needs the host's compiler: the place and the message, if it does not parse. */
  findSyntaxError?(file: string): Promise<string | undefined>
  /** Resolves once no tab is in the middle of loading a page, which a restart would leave dead. */
  whenTabsHaveLoaded?(): Promise<void>
  /** Takes a new process, which reaches every holder. */
  restart?: Restart
  /** Stays in this process, and so reaches only what the host's config holds. */
  restartInPlace?: Restart
}

/** The hosts whose session is open, the newest last. */
export const getHosts: () => Host[] = shared('hosts', () => [])

// Where hosts disagree about a file, the role that comes first here counts.
const ROLES: Role[] = ['runner', 'host', 'output', 'watched-config', 'config', 'loader']

export function roleOf(file: string, hosts: Host[] = getHosts()): Role | undefined {
  if (hosts.length === 1) return hosts[0]!.roleOf?.(file)
  const roles = hosts.map((host) => host.roleOf?.(file))
  return ROLES.find((role) => roles.includes(role))
}

export function isHost(file: string, hosts: Host[] = getHosts()): boolean {
  const role = roleOf(file, hosts)
  return role === 'host' || role === 'runner'
}

/** A dev server makes thousands of such requests as it starts. No walk needs them, since it stops at the host. */
export function isWithinHost(importer: string, file: string): boolean {
  return isHost(importer) && isHost(file)
}

export function follows(host: Host, file: string): boolean {
  return host.project.follows(file) && host.roleOf?.(file) !== 'output'
}

/** Whether an edit to the file counts for some host, once the file is in use. */
export function isFollowed(file: string): boolean {
  return getHosts().some((host) => follows(host, file))
}

export const hasBundler = (hosts: Host[] = getHosts()): boolean => hosts.some((host) => host.bundles)
