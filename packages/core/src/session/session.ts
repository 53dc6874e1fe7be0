// While a server starts, its session only takes notes. `open.ts` does the rest, once it is idle or something asks.
import { getEarlyHost, listCallers } from '../record/callers.ts'
import { createChildEnv } from '../record/children.ts'
import { noteRun } from '../record/foreign.ts'
import { record, sendToJournals } from '../record/notes.ts'
import { installHooks, stopRecording } from '../record/recorder.ts'
import { noteBuild } from '../record/repeats.ts'
import { getMemory, leaveMemory } from '../project/memory.ts'
import { getFirstRuns, isWorthHolding, noteBundled, noteLoads } from '../check/own-loads.ts'
import { findOwnLoad, listReaders } from '../check/uses.ts'
import { findNode, isLoaded } from '../graph/graph.ts'
import { getServing, isFirstClientWaiting, isLate } from '../node/serving.ts'
import { follows, getHosts, type Host } from '../project/host.ts'
import { rememberLocation } from '../resolve/links.ts'
import { rememberManifest } from '../resolve/manifests.ts'
import { installedPackageOf } from '../utils/paths.ts'
import { createQueue } from '../utils/queue.ts'
import { TIMES } from '../utils/times.ts'
import { createSourceList } from './sources.ts'
import type { Open, PluginStart, Session } from './types.ts'
import { loadRest, whenLoaded } from './waiting.ts'

/**
 * For a plugin that has learnt what it is part of, and whose session begins later.
 * @param isDev A production build records nothing. For a dev server, the hooks see what other plugins load from now on.
 * @param isHostFile Tells the host's own files, as `roleOf` will.
 */
export function prepareSession(isDev: boolean, isHostFile?: (file: string) => boolean): void {
  getEarlyHost().isHostFile ??= isHostFile
  if (isDev) installHooks()
  else if (getHosts().length === 0) stopRecording()
}

export function createSession(given: Host, start?: PluginStart): Session {
  const host = { ...given }
  const { project, logger } = host
  const since = Date.now()
  const hosts = getHosts()
  hosts.push(host)
  installHooks()
  if (start) getFirstRuns()
  sendToJournals({ type: 'session', isOpen: true })
  rememberManifest(project.dir)
  project.locations.forEach(rememberLocation)

  const load = (): Promise<void> => loadRest(logger)
  // Each module that loads puts it off.
  const whenIdle = createQueue(load, TIMES.loadingQuiet, isFirstClientWaiting)
  let opened: ReturnType<Open> | undefined
  let stopNoting: (() => void) | undefined
  whenLoaded((open) => {
    stopNoting?.()
    whenIdle.clear()
    if (hosts.includes(host)) opened = open(host, start, since)
  })
  if (!opened) {
    stopNoting = noteLoads(whenIdle.add)
    whenIdle.add(host)
  }
  // A file in the option `restart` may be deleted before it has been listed.
  if (project.restart.locations.length + project.restart.patterns.length > 0) void load()

  return {
    // The app's own files are the bundler's alone, unless Node has them too.
    follows(file) {
      const load = findOwnLoad(file)
      const isInUse = load !== undefined || listReaders(file).length > 0
      return load?.isBundled || (follows(host, file) && (isInUse || !project.isLeftToHost(file)))
    },
    follow(all, readAt, hold) {
      if (!hosts.includes(host)) return
      const files = hold ? all.filter(isWorthHolding) : all
      if (!opened) for (const file of files) noteBundled(file, readAt)
      const heldAt = readAt ?? Date.now()
      whenLoaded(() => (hold ? opened?.hold(files, hold, readAt, heldAt) : opened?.follow(files, readAt)))
    },
    listSources: createSourceList(),
    listToolFiles: (isCounted) => opened?.listToolFiles(isCounted) ?? [],
    findEditTime: (file) => getMemory().editedPackages[installedPackageOf(file) ?? ''],
    noteWatcher: (file, callee) =>
      record({ type: 'watch', file, isRecursive: true, callers: listCallers(callee) }),
    findStartCaller(callee) {
      const [caller] = isLate() ? [] : listCallers(callee)
      return caller && project.placeOf(caller) === 'app' ? caller : undefined
    },
    hasListened: () => getServing().listenedAt !== undefined,
    noteBuild,
    noteRun,
    followNativeChildren: () => void Object.assign(process.env, createChildEnv(process.env)),
    leaveMemory: () => leaveMemory(),
    poll: (setting) => whenLoaded(() => opened?.poll(setting)),
    sync: (file) => load().then(() => opened?.sync(file)),
    async refresh(written, sources) {
      // A first build mostly has nothing to evict, and the first page should not wait for the rest of core.
      const isInUse = (file: string): boolean => findNode(file) !== undefined || isLoaded(file)
      if (!opened && sources.length + project.options.clear.length === 0 && !written.some(isInUse)) return
      await load()
      await opened?.refresh(written, sources)
    },
    whenOpen: load,
    beforeRestart: (saved) => load().then(() => opened?.beforeRestart(saved)),
    async close() {
      if (!hosts.includes(host)) return
      stopNoting?.()
      whenIdle.clear()
      hosts.splice(hosts.indexOf(host), 1)
      void opened?.close()
      opened = undefined
      if (hosts.length > 0) return
      stopRecording()
      sendToJournals({ type: 'session', isOpen: false })
    },
  }
}
