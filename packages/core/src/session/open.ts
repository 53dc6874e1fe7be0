// The part of a session that watches and acts. For a plugin, it is loaded once the server has started.
import { setTimeout as sleep } from 'node:timers/promises'
import { followEarly } from '../check/early.ts'
import { followEnvFiles } from '../check/env.ts'
import { followBundled, watchFile } from '../check/files.ts'
import { followHeld } from '../check/held.ts'
import { followInstalls } from '../check/installs.ts'
import { followRestartTargets } from '../check/restart-targets.ts'
import { adviseOnProject } from '../project/advice.ts'
import { getHosts } from '../project/host.ts'
import { getSupervision } from '../project/supervisor.ts'
import { TIMES } from '../utils/times.ts'
import { resolvePolling } from '../watch/polling.ts'
import { addRestart, coverRestarts, noteStart } from '../apply/restart.ts'
import { getSaves, refresh } from './saves.ts'
import type { Open } from './types.ts'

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
    followEnvFiles(inputs, [project.root, project.dir, process.cwd(), ...(start.envDirs ?? [])], since)
  }

  return {
    follow: (files, readAt) => files.forEach((file) => followBundled(inputs, file, readAt)),
    hold: (...args) => followHeld(inputs, ...args),
    poll,
    sync,
    refresh: (written, sources) => refresh(host, written, sources),
    async beforeRestart(saved = []) {
      // A new process would race this restart for the port. None comes for a touch, or for the program's own write.
      if (saved.some((file) => getSupervision().supervisor?.holds(file))) await sleep(TIMES.headStart)
      // Right after a start, an env file may not be followed yet.
      inputs.catchUp()
      await Promise.all([sync(), ...saved.map(sync)])
      await coverRestarts(host)
    },
    async close() {
      if (getHosts().length === 0) saves.close()
    },
  }
}
