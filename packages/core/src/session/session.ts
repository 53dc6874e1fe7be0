import path from 'node:path'
import { installImportHooks } from '../hooks/import.ts'
import { installReadHooks } from '../hooks/reads.ts'
import { installRequireHooks } from '../hooks/require.ts'
import { addTracker } from '../hooks/tracking.ts'
import { isOutdated, listRead, wasRead } from '../inputs/files.ts'
import { followInstalls } from '../inputs/installs.ts'
import { followRestartTargets } from '../inputs/restart-targets.ts'
import { addHolder, addNamed } from '../inputs/unseen.ts'
import { getEntryPoint } from '../node/process.ts'
import { contains, locate } from '../packages/locate.ts'
import { adviseOnProject } from '../project/advice.ts'
import type { Project } from '../project/project.ts'
import { getHosts, type Host, type OpenHost } from '../reload/host.ts'
import { findRestarter } from '../reload/rules.ts'
import { getOrCreate } from '../utils/collections.ts'
import { realPath } from '../utils/disk.ts'
import { guard, shortPath, warnOnce } from '../utils/log.ts'
import { installedPackageOf, isInNodeModules, isInside } from '../utils/paths.ts'
import { resolvePolling } from '../watch/polling.ts'
import { type Following, startFollowing, stopFollowing } from './following.ts'
import { COMMAND_REMEDY } from './messages.ts'
import { getRestarter, type Restarter } from './restart.ts'
import { createSourceLists } from './sources.ts'
import { refresh } from './step.ts'

export interface Session {
  /** Whether an edit to the file comes to `onReload`, once it is in use. */
  follows(file: string): boolean
  /**
   * Follows files that the bundler has read.
   * @param since When it began to read them, unless it is about to.
   */
  follow(files: string[], since?: number): void
  /** Follows files that a start-up hook has in its bundle. A change to one takes a restart. */
  hold(holder: string, files: string[], since?: number): void
  /** The same for a file that `holder` loads out of the hooks' sight, along with all that its text names. */
  holdUnseen(holder: string, file: string): void
  /** Polls if the host does. The setting is true, or an interval in milliseconds. */
  poll(setting: boolean | number | undefined): void
  /** Every file that is followed, for whoever takes over when this thread ends. */
  listFiles(): string[]
  /** The local files that these modules are made from, themselves included. */
  listSources(files: string[]): string[]
  /** The local files that the host has loaded for its own use, such as a PostCSS plugin. */
  listHostSources(): string[]
  /** Whether the file has changed, and Node still has the old code. */
  isStale(file: string): boolean
  /** For a bundler that saw a followed file change: resolves once the server is fresh. */
  sync(file: string): Promise<void>
  /** For an emit or a hot update: evicts `written` and the `clear` targets. */
  refresh(written: string[], sources: string[]): Promise<void>
  /** Restarts the host once the disk is quiet, for a reason that only the adapter can see. */
  restart(file: string, reason: string): void
  /** Await it before any restart in this process. That restart then covers all changes so far. */
  beforeRestart(): Promise<void>
  warnOnce(message: string): void
  close(): Promise<void>
}

// Scratch files of tools, and packages in Yarn's archives, which nobody edits.
const NEVER_EDITED =
  /[\\/]node_modules[\\/]\.(?:cache|[\w-]*te?mp)[\\/]|[\\/]\.git[\\/]|\.zip[\\/]node_modules[\\/]/

function createHostTest(names: string[], root: string): (file: string) => boolean {
  if (names.length === 0) return () => false
  const locations = names
    .map((name) => locate(name, root))
    .filter((location) => location.name && location.exists)
  // A framework may bring its own copy of the bundler, which the project cannot resolve.
  const endings = names.map((name) => path.join(path.sep, 'node_modules', name))
  const answers = new Map<string, boolean>()
  return (file) =>
    getOrCreate(answers, file, () => {
      const installed = installedPackageOf(file)
      return (
        endings.some((ending) => installed?.endsWith(ending)) ||
        locations.some((location) => contains(location, file))
      )
    })
}

export function createSession(project: Project, given: Host): Session {
  const { logger } = given
  const outputs = (given.outputs ?? []).map(realPath).filter((dir) => !isInside(project.root, dir))
  const bundled = new Set<string>()
  const holders = new Set<string>()
  const scanned = new Set<string>()
  const isOutput = (file: string): boolean => outputs.some((dir) => isInside(file, dir))
  let restarter: Restarter | undefined
  let following: Following | undefined

  const host: OpenHost = {
    ...given,
    project,
    isOutput,
    isHost: createHostTest(given.packages ?? [], project.root),
    isConfig: (file) => holders.has(file) || Boolean(given.isConfig?.(file)),
    follows(file) {
      if (bundled.has(file)) return true
      if (isOutput(file) || NEVER_EDITED.test(file)) return false
      const isEntryPoint = file === getEntryPoint()
      // `watch()` leaves the project's own files alone, unless they are named.
      if (!given.evictsAnyway && project.options.linked)
        return !isEntryPoint || !isInNodeModules(file) || project.isListed(file)
      return isEntryPoint ? project.isListed(file) : project.follows(file)
    },
    requestRestart: (...args) => restarter?.request(...args),
  }

  function poll(setting?: boolean | number): void {
    const intervalMs = resolvePolling(setting)
    if (intervalMs) following?.checks.watcher.pollEverything(intervalMs)
  }

  function follow(files: string[], since?: number): void {
    for (const file of files) {
      bundled.add(file)
      following?.addBundled(file, since)
    }
  }

  function hold(holder: string, files: string[], since?: number): void {
    const followed = files.filter((file) => host.follows(file) && !host.isHost(file))
    holders.add(holder)
    for (const file of followed) addHolder(holder, file)
    follow(followed, since)
  }

  function holdUnseen(holder: string, entry: string): void {
    const since = Date.now()
    hold(holder, [entry])
    function enter(file: string): boolean {
      if (scanned.has(file) || !host.follows(file) || host.isHost(file)) return false
      scanned.add(file)
      follow([file], since)
      return true
    }
    if (following) addNamed(entry, enter, following.checks.later)
  }

  installRequireHooks()
  installImportHooks()
  getHosts().add(host)
  const untrack = addTracker(
    (file) =>
      project.isListed(file) ||
      isOutput(file) ||
      isInside(file, project.root) ||
      project.clear.patterns.some(({ test }) => test(file)),
  )
  adviseOnProject(project, logger)

  if (!host.isPassive) {
    installReadHooks()
    following = startFollowing(logger)
    poll()
    if (host.restart) restarter = getRestarter(host.restart, logger, following.checks.watcher.quietMs)
    following.adopt(host.loadedEarlier ?? [])
    followInstalls(project, following, () => following !== undefined)
    followRestartTargets(project, following, isOutput)
  }

  return {
    ...createSourceLists(host),
    // The project's other files are the bundler's alone.
    follows: (file) => host.follows(file) && (project.follows(file) || wasRead(file)),
    follow,
    hold,
    holdUnseen,
    poll,
    isStale: isOutdated,
    listFiles: listRead,
    async sync(file) {
      following?.watchFile(file)
      await following?.checks.watcher.touch(file)
      await following?.idle()
    },
    refresh: (written, sources) => guard('The reload', logger, () => refresh(host, written, sources)),
    restart(file, reason) {
      const name = shortPath(file)
      const able = findRestarter([...getHosts()].filter((other) => other === host || other.rerunsEntry))
      if (able) able.requestRestart(file, `${name} changed: restarting, since ${reason}`)
      else
        logger.warn(
          `${name} needs a restart: ${reason}. The old code stays in use until then.${COMMAND_REMEDY}`,
        )
    },
    async beforeRestart() {
      await following?.checks.watcher.touch()
      await following?.idle()
      restarter?.clear()
    },
    warnOnce: (message) => warnOnce(logger, message),
    async close() {
      restarter?.close()
      untrack()
      getHosts().delete(host)
      stopFollowing()
      following = restarter = undefined
    },
  }
}
