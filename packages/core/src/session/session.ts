import { installImportHooks } from '../hooks/import.ts'
import { installReadHooks } from '../hooks/reads.ts'
import { installRequireHooks } from '../hooks/require.ts'
import { followBundled, watchFile } from '../inputs/files.ts'
import { followHeld, type Hold } from '../inputs/held.ts'
import { followProject, followStart } from '../inputs/project.ts'
import { isBundled, wasRead } from '../inputs/readings.ts'
import { claim } from '../packages/third-party.ts'
import { adviseOnProject } from '../project/advice.ts'
import { follows, getHosts, type Host } from '../project/host.ts'
import { getSupervision } from '../project/supervisor.ts'
import { resolvePolling } from '../watch/polling.ts'
import { warnOfUnfollowedChildren } from './children.ts'
import { addRestart, coverRestarts, noteStart } from './restart.ts'
import { getSaves, refresh } from './saves.ts'
import { createSourceList, type Source } from './sources.ts'

/** What an adapter tells core, and asks of it, for as long as its server runs. */
export interface Session {
  /** Whether an edit to the file comes to `onReload`, once the file is in use. */
  follows(file: string): boolean
  /**
   * Follows files that are in use out of the hooks' sight, as in a bundle.
   * @param since When they were read, unless that is about to happen.
   * @param hold Set if something that runs only once has them.
   */
  follow(files: string[], since?: number, hold?: Hold): void
  /** The local files that some modules are made from, or the host's tools. With `all`, every file that is followed. */
  listSources(of: string[] | 'tools' | 'all'): Source[]
  /** Polls if the host does. The setting is true, or an interval in milliseconds. */
  poll(setting: boolean | number | undefined): void
  /** For a bundler that saw a followed file change: resolves once the server is fresh. */
  sync(file: string): Promise<void>
  /** For an emit or a hot update: evicts `written` and the `clear` targets. */
  refresh(written: string[], sources: string[]): Promise<void>
  /** Await it before any restart in place. That restart then covers all changes so far. */
  beforeRestart(): Promise<void>
  close(): Promise<void>
}

/** What a plugin says of the start that has come before it. */
export interface PluginStart {
  /** Files that have just run as the host's config. */
  configs?: string[]
  /** Where the host looks for env files, besides the project's own folders. */
  envDirs?: string[]
  /** Lets go of the server, so that a new process can take its place. */
  closeServer?(): unknown
}

/**
 * For a plugin whose session begins later: the hooks see what the host's other plugins load and read until then.
 * @param isHostFile Tells the host's own files, as `roleOf` will.
 */
export function installHooks(isHostFile: (file: string) => boolean): void {
  installRequireHooks()
  installImportHooks()
  installReadHooks(isHostFile)
  getSupervision().supervisor?.claim()
}

export function createSession(given: Host, start?: PluginStart): Session {
  const host = addRestart(given, start?.closeServer)
  const { project, logger } = host
  const hosts = getHosts()
  const { supervisor } = getSupervision()
  installRequireHooks()
  installImportHooks()
  installReadHooks()
  hosts.push(host)
  supervisor?.claim()
  if (start) supervisor?.watches(project.root)
  if (start && !supervisor) warnOfUnfollowedChildren()
  const unclaim = claim((file) => project.claims(file) || host.roleOf?.(file) === 'output')
  adviseOnProject(project, logger)
  noteStart()

  const saves = getSaves(logger)
  const { inputs } = saves
  const isOpen = (): boolean => hosts.includes(host)

  function poll(setting?: boolean | number): void {
    const intervalMs = resolvePolling(setting)
    if (intervalMs && isOpen()) inputs.watcher.pollEverything(intervalMs)
  }

  async function catchUp(file?: string): Promise<void> {
    if (!isOpen()) return
    if (file) watchFile(inputs, file)
    await inputs.watcher.touch(file)
    await saves.idle()
  }

  poll()
  saves.loads.adopt()
  followProject(inputs, project)
  if (start) followStart(inputs, saves.loads, project, start)

  return {
    // The app's own files are the bundler's alone, unless Node has them too.
    follows: (file) =>
      isBundled(file) || (follows(host, file) && (!project.isAppFile(file) || wasRead(file))),
    follow(files, since, hold) {
      if (!isOpen()) return
      if (hold) followHeld(inputs, files, since, hold)
      else for (const file of files) followBundled(inputs, file, since)
    },
    listSources: createSourceList(host),
    poll,
    sync: catchUp,
    refresh: (written, sources) => refresh(host, written, sources),
    async beforeRestart() {
      await catchUp()
      coverRestarts(host)
    },
    async close() {
      if (!isOpen()) return
      unclaim()
      hosts.splice(hosts.indexOf(host), 1)
      if (hosts.length === 0) saves.close()
    },
  }
}
