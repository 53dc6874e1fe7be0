import path from 'node:path'
import { installImportHooks } from '../hooks/import.ts'
import { installReadHooks } from '../hooks/reads.ts'
import { installRequireHooks } from '../hooks/require.ts'
import { addTracker } from '../hooks/tracking.ts'
import { uniqueId } from '../node/module-url.ts'
import { getEntryPoint } from '../node/process.ts'
import { contains, locate } from '../packages/locate.ts'
import { getParticipants, type Participant } from '../reload/participants.ts'
import { realPath, stat } from '../utils/disk.ts'
import { guard, warnOnce } from '../utils/log.ts'
import { installedPackageOf, isInside } from '../utils/paths.ts'
import { resolvePolling } from '../watch/polling.ts'
import { adviseOnProject } from './advice.ts'
import { isStale, listRecorded, recordBundled } from './files.ts'
import type { Host, Member } from './host.ts'
import { type Hub, joinHub, leaveHub } from './hub.ts'
import { watchInstalls } from './installs.ts'
import type { Project } from './project.ts'
import { refresh } from './reload.ts'
import { getRestarter, type Restarter } from './restart.ts'
import { watchRestartTargets } from './restart-targets.ts'
import { createSourceLists } from './sources.ts'

export interface Session {
  /** Whether an edit to the file comes to `onReload`, once it is in use. */
  follows(file: string): boolean
  /**
   * Follows files that the bundler has read.
   * @param since When it read them, if that was not just now.
   */
  follow(files: string[], since?: number): void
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
  return (file) => {
    const installed = installedPackageOf(file)
    return (
      endings.some((ending) => installed?.endsWith(ending)) ||
      locations.some((location) => contains(location, file))
    )
  }
}

export function createSession(project: Project, host: Host): Session {
  const { logger, holdersOf, redirect, beforeEvict, onEvict } = host
  const outputs = (host.outputs ?? []).map(realPath).filter((dir) => !isInside(project.root, dir))
  const bundled = new Set<string>()
  const isOutput = (file: string): boolean => outputs.some((dir) => isInside(file, dir))
  let restarter: Restarter | undefined
  let hub: Hub | undefined

  const member: Member = {
    project,
    host,
    isOutput,
    isHost: createHostTest(host.packages ?? [], project.root),
    follows(file) {
      if (bundled.has(file)) return true
      if (isOutput(file) || NEVER_EDITED.test(file)) return false
      return file === getEntryPoint() ? project.isListed(file) : project.follows(file)
    },
    requestRestart: (file, message) => restarter?.request(file, message),
  }

  installRequireHooks()
  installImportHooks()
  const participant: Participant = { keep: () => project.keep, holdersOf, redirect, beforeEvict, onEvict }
  getParticipants().add(participant)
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
    const { follower } = (hub = joinHub(member))
    const { watcher } = follower.monitor
    const pollMs = resolvePolling(host.poll)
    if (pollMs) watcher.pollEverything(pollMs)
    if (host.restart) restarter = getRestarter(host.restart, logger, watcher.quietMs)
    follower.adopt(member)
    watchInstalls(member, follower, uniqueId(), () => hub !== undefined)
    watchRestartTargets(member, follower, uniqueId())
  }

  async function sync(file: string): Promise<void> {
    hub?.follower.watchFile(file)
    await hub?.follower.monitor.watcher.touch(file)
    await hub?.idle()
  }

  return {
    follows: member.follows,
    follow(files, since = Infinity) {
      for (const file of hub ? files : []) {
        const isChanged = since < Infinity && (stat(file)?.mtimeMs ?? Infinity) > since
        if (bundled.has(file) && !isChanged) continue
        bundled.add(file)
        recordBundled(file, isChanged)
        const { watchFile, monitor } = hub!.follower
        monitor.later(() => watchFile(file))
        if (isChanged) void sync(file)
      }
    },
    ...createSourceLists(member),
    isStale,
    listFiles: listRecorded,
    sync,
    refresh: (written, sources) => guard('The reload', logger, () => refresh(member, written, sources)),
    restart(file, reason) {
      const name = path.relative(process.cwd(), file)
      if (restarter) restarter.request(file, `${name} changed: restarting, since ${reason}`)
      else logger.warn(`${name} needs a restart: ${reason}. The old code stays in use until then.`)
    },
    warnOnce: (message) => warnOnce(logger, message),
    async close() {
      restarter?.cancel()
      untrack()
      getParticipants().delete(participant)
      leaveHub(member)
      hub = restarter = undefined
    },
  }
}
