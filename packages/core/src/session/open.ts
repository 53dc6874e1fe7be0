// The part of a session that watches and acts. For a plugin, it is loaded once the server has started.
import { followEarly } from '../check/early.ts'
import { followEnvFiles } from '../check/env.ts'
import { addFile, watchFile } from '../check/files.ts'
import { followHeld } from '../check/held.ts'
import { followInstalls } from '../check/installs.ts'
import { followRestartTargets } from '../check/restart-targets.ts'
import { adviseOnProject } from '../project/advice.ts'
import { getHosts, mayBeEdited } from '../project/host.ts'
import { resolvePolling } from '../watch/polling.ts'
import { isFirstTime } from '../utils/log.ts'
import { describeStart } from '../apply/messages.ts'
import { addRestart, coverRestarts, noteStart } from '../apply/restart.ts'
import { followBundledGlobals } from './globals.ts'
import type { Use } from '../check/use.ts'
import { getSaves, refresh } from './saves.ts'
import type { Open } from './types.ts'

function isKeptByTool({ type, thread, reader }: Use): boolean {
  return !thread.isReplaced && (type === 'module' || (type === 'read' && !reader.isInBundle))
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
    if (file) watchFile(inputs, file)
    await inputs.watcher.touch(file)
    await saves.idle()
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
    )
    // A single build has closed its session by then.
    if (!project.isRestart) inputs.later(() => isFirstTime('start line') && logger.info(describeStart(host)))
  }
  const stopGlobals = host.listBundled && followBundledGlobals(inputs, host.listBundled)

  return {
    follow: (files, readAt) => files.forEach((file) => addFile(inputs, file, { readAt })),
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
    listKept: () =>
      saves.uses
        .listPaths(isKeptByTool)
        .filter(mayBeEdited)
        .map((file) => ({ file, isStale: () => saves.uses.isStale(file) })),
    async close() {
      stopGlobals?.()
      if (getHosts().length === 0) saves.close()
    },
  }
}
