// The part of a session that watches and acts. For a plugin, it is loaded once the server has started.
import { followEarly } from '../check/early.ts'
import { followEnvFiles } from '../check/env.ts'
import { followBundled, followHeld, watchPath } from '../check/files.ts'
import { followInstalls } from '../check/installs.ts'
import { followRestartTargets } from '../check/restart-targets.ts'
import { adviseOnProject } from '../project/advice.ts'
import { getHosts } from '../project/host.ts'
import { traitsOf } from '../project/place.ts'
import { getSupervision } from '../project/supervisor.ts'
import { resolvePolling } from '../watch/polling.ts'
import { isFirstTime } from '../utils/log.ts'
import { describeStart } from '../apply/messages.ts'
import { addRestart, coverRestarts, noteStart } from '../apply/restart.ts'
import { followBundledGlobals } from './globals.ts'
import { countAddedUses, listUsedPaths, listUses, type Thread, type Use } from '../check/uses.ts'
import { getSaves, refresh } from './saves.ts'
import { type Source, toSource } from './sources.ts'
import type { Open } from './types.ts'

/** The graph has what the tools in this thread have loaded, and what those modules have read. */
function isKeptByTool({ path: file, kind, by }: Use): boolean {
  if (by.thread.isReplaced || !traitsOf(file).isEdited) return false
  if (kind === 'load') return !by.thread.isLocal
  return kind === 'read' && !by.isInBundle && !(by.isLoading && by.thread.isLocal)
}

export const open: Open = (host, start, since) => {
  const { project, logger } = host
  addRestart(host, start?.closeServer)
  adviseOnProject(project, logger)
  noteStart()
  const saves = getSaves(logger)
  const { inputs, loads } = saves

  function poll(setting?: boolean | number): void {
    const intervalMs = resolvePolling(setting)
    if (intervalMs) inputs.watcher.pollEverything(intervalMs)
  }

  async function sync(file?: string): Promise<void> {
    if (file && !inputs.has(file)) watchPath(inputs, file)
    await inputs.watcher.touch(file)
    await saves.idle()
  }

  // Turbopack's adapter asks twice a second.
  let toolUses: { after: number; uses: Use[] } | undefined
  function listToolFiles(isCounted: (thread: Thread) => boolean = () => true): Source[] {
    if (toolUses?.after !== countAddedUses())
      toolUses = {
        after: countAddedUses(),
        uses: listUsedPaths(isKeptByTool).flatMap(listUses).filter(isKeptByTool),
      }
    const files = toolUses.uses.filter(({ by }) => isCounted(by.thread)).map((use) => use.path)
    return [...new Set(files)].map(toSource)
  }

  poll()
  loads.adopt(since)
  followInstalls(inputs, project)
  followRestartTargets(inputs, project, since)
  if (start) {
    followEarly(inputs, loads, start.configs ?? [], since)
    followEnvFiles(
      inputs,
      [project.root, project.dir, project.workspace, process.cwd(), ...(start.envDirs ?? [])],
      since,
      // That is only a risk, and so worth a restart but no warning.
      host.restart ? start.keptEnvFiles : [],
    )
    const line = describeStart({
      canRestart: Boolean(host.restart),
      isOptedOut: project.options.restart === false,
    })
    // The command has printed it already. A single build has closed its session before the job's turn comes.
    if (!getSupervision().supervisor) inputs.later(() => isFirstTime('start line') && logger.info(line))
  }
  const stopGlobals = host.listBundled && followBundledGlobals(inputs, host.listBundled)

  return {
    follow: (files, readAt) => files.forEach((file) => followBundled(inputs, file, readAt)),
    hold: (...args) => followHeld(inputs, ...args),
    poll,
    sync,
    refresh: (written, sources) => refresh(host, written, sources),
    async beforeRestart(saved = []) {
      // Right after a start, a file may not be followed yet.
      inputs.catchUp()
      await Promise.all([sync(), ...saved.map(sync)])
      await coverRestarts(host)
    },
    listToolFiles,
    async close() {
      stopGlobals?.()
      if (getHosts().length === 0) saves.close()
    },
  }
}
