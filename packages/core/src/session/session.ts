import { installImportHooks } from '../hooks/import.ts'
import { installReadHooks } from '../hooks/reads.ts'
import { installRequireHooks } from '../hooks/require.ts'
import { followBundled, watchFile } from '../inputs/files.ts'
import { followProject } from '../inputs/project.ts'
import { isBundled, wasRead } from '../inputs/readings.ts'
import { followHeld, type Hold } from '../inputs/unseen.ts'
import { claim } from '../packages/third-party.ts'
import { adviseOnProject } from '../project/advice.ts'
import { follows, getHosts, type Host } from '../project/host.ts'
import { resolvePolling } from '../watch/polling.ts'
import { coverRestarts, noteStart, superviseHost } from './restart.ts'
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

/** @param configs The ES modules that ran before the session began. Their imports are read from the source. */
export function createSession(given: Host, configs: string[] = []): Session {
  const host = superviseHost(given)
  const { project, logger } = host
  const hosts = getHosts()
  installRequireHooks()
  installImportHooks()
  installReadHooks()
  hosts.push(host)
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
  saves.loads.adopt(configs)
  followProject(inputs, project)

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
