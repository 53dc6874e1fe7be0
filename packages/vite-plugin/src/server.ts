import fs from 'node:fs'
import path from 'node:path'
import { setImmediate } from 'node:timers/promises'
import {
  createSession,
  type Eviction,
  type Host,
  isInNodeModules,
  isInside,
  type Logger,
  type Project,
  realPath,
  type Session,
  toForwardSlashes,
} from '@require-cache/core/internal'
import type { DevEnvironment, HotUpdateOptions, ViteDevServer } from 'vite'
import { createAnnouncer } from './announce.ts'
import { findConfigs } from './configs.ts'
import { externalizeCommonJs } from './externals.ts'
import { followFetches } from './fetches.ts'
import { followMisses } from './misses.ts'
import type { Optimizer } from './optimizer.ts'
import { createRestart, isNuxt } from './restart.ts'
import { type Reset, resetEvicted, resetFailures, resetInlined, resetRivals } from './runners.ts'
import { reloadErrorPages, reloadTabs } from './tabs.ts'
import { updateImporters } from './update.ts'

export interface Setting {
  /** The files that were on the stack when the plugin was made. */
  callers?: string[]
  /** For a framework that owns the server, and so knows better than Vite's config. */
  root?: string
  overrides?: Partial<Host>
}

export interface Attachment {
  session: Session
  close(): Promise<void>
  onLoad(environment: DevEnvironment, id: string, context: unknown): void
  /** Resolves once the server is fresh. False if Vite should not update this environment. */
  onHotUpdate(environment: DevEnvironment, update: HotUpdateOptions): Promise<boolean>
}

function createLogger({ config: { logger } }: ViteDevServer): Logger {
  const log = (level: keyof Logger) => (message: string) =>
    logger[level](`[require-cache] ${message}`, { timestamp: true })
  return { info: log('info'), warn: log('warn'), error: log('error') }
}

function serves(environment: DevEnvironment, file: string): boolean {
  return Boolean(environment.moduleGraph.getModulesByFile(toForwardSlashes(file))?.size)
}

/** Whether a tool has had Vite watch the file, as Tailwind does its config. That tool then reads it again by itself. */
function isToolInput(environment: DevEnvironment, file: string): boolean {
  const modules = environment.moduleGraph.getModulesByFile(toForwardSlashes(file)) ?? []
  return !isInNodeModules(file) && [...modules].some(({ id }) => id === null)
}

export function attach(
  server: ViteDevServer,
  project: Project,
  optimizers: Map<string, Optimizer>,
  { callers = [], overrides }: Setting,
): Attachment {
  const { config } = server
  const logger = createLogger(server)
  const environments = Object.values(server.environments)
  const { client } = server.environments
  const servers = environments.filter((item) => item.config.consumer === 'server')
  const isExternalized = externalizeCommonJs(servers, project)
  const { listRunners, afterPending } = followFetches(servers, {
    onUnreachable({ name }, file) {
      // The Nuxt module replaces Nuxt's worker by itself.
      if (!isNuxt(server)) session.holdUnseen(`Vite's ${name} runner`, realPath(file))
    },
    onFailure(environment, url, importer) {
      if (path.isAbsolute(importer))
        misses.note(url, path.normalize(importer), environment.config.resolve.extensions)
    },
  })
  const configs = findConfigs(config, callers, project.dir)
  const contexts = new Map<DevEnvironment, unknown>()
  /** What each eviction has reset, and its announcement to other plugins. */
  const outcomes = new WeakMap<object, { resets: Reset[]; updated: Promise<void> }>()
  const { listMissed, announce, noteRead } = createAnnouncer(server, (file) => session.follows(file))
  /** Each ends the wait of one hot update. */
  const waits = new Set<() => void>()
  let restarts = 0
  /** Server code was reset while its files were missing, so a tab may have gone to an error page. */
  let isReloadOwed = false
  let isClosed = false

  function onEvict({ files, changed, movesPackage, report }: Eviction): void {
    const resets = resetEvicted(listRunners(), files, changed)
    const updated = report.disposed
      .then(() => {
        // Vite remembers package.json files and links too. No plugin is told, or it would reload the tab into the restart.
        if (movesPackage) return restart(changed[0]!, 'a package has new entry points or a new place')
        return updateImporters(server, resets, changed[0] ?? '', (environment) => contexts.get(environment))
      })
      .catch((error: unknown) => logger.error(`A plugin's hotUpdate failed: ${String(error)}`))
    outcomes.set(report, { resets, updated })
  }

  /** A fetch that is under way may bring the old code, or fail on it, also for a request that joins it later. */
  function resetAfterPending(files: string[]): void {
    afterPending(() => {
      resetInlined(listRunners(), files)
      void resetFailures(listRunners())
    })
  }

  function restart(file: string, reason: string): void {
    restarts++
    session.restart(file, reason)
  }

  async function onReload({ changed, movesPackage, report }: Eviction): Promise<void> {
    if (movesPackage) return
    const restartsBefore = restarts
    // While a library's build is under way, a reload would only take the tab to an error page.
    const present = changed.filter((file) => fs.existsSync(file))
    const { resets = [], updated } = outcomes.get(report) ?? {}
    const failures = await Promise.all([
      resetFailures(listRunners()),
      ...resets.map((reset) => reset.hadFailed),
    ])
    // An error page takes no hot update. This is settled before the waits below, in which a later change can overtake.
    const mayShowError = failures.includes(true) || isReloadOwed
    const isInUse = resets.length > 0 || changed.some((file) => servers.some((item) => serves(item, file)))
    isReloadOwed = present.length === 0 && (isInUse || mayShowError)
    await updated
    const isOnlyExternal = (file: string): boolean =>
      environments.every((environment) => !serves(environment, file) || isExternalized(environment, file))
    // Vite may have compiled such a file while it was half written, and would inline that from now on.
    const external = changed.filter(isOnlyExternal)
    for (const { moduleGraph } of servers)
      for (const file of external) moduleGraph.onFileChange(toForwardSlashes(file))
    resetAfterPending(external)
    const waiting = misses.take(present).filter((file) => fs.existsSync(file))
    const missed = [
      ...new Set([...waiting, ...(await listMissed(changed.filter((file) => !external.includes(file))))]),
    ]
    if (isClosed) return
    const wasInlined = resetInlined(listRunners(), missed)
    if (missed.length > 0) resetAfterPending(missed)
    const outdated = environments.filter(({ name }) =>
      present.some((file) => optimizers.get(name)?.isPrebundled(file)),
    )
    if (!outdated.every((environment) => optimizers.get(environment.name)!.rebundle(environment, changed))) {
      return restart(changed[0]!, 'it is pre-bundled')
    }
    for (const file of missed) if (present.includes(file) || waiting.includes(file)) announce(file)

    // A restart reloads the tabs too, but not one that is loading just then.
    if (restarts > restartsBefore || present.length === 0) return
    const isAnnounced = outdated.includes(client) || changed.some((file) => serves(client, file))
    const wasReset = resets.length > 0 || wasInlined
    if (mayShowError) reloadErrorPages(server)
    else if (wasReset && !isAnnounced) reloadTabs(server)
  }

  async function catchUp(file: string): Promise<void> {
    if (session.follows(file)) await session.sync(file)
    if (!project.follows(file) && project.options.clear.length > 0) await session.refresh([], [file])
  }

  function whileOpen(work: Promise<void>): Promise<void> {
    return new Promise((resolve, reject) => {
      waits.add(resolve)
      work.then(resolve, reject).finally(() => waits.delete(resolve))
    })
  }

  const session = createSession(project, {
    logger,
    packages: ['vite'],
    asksAgain: (importer, file) =>
      path.basename(importer) === 'module-runner.js' ||
      (isInNodeModules(importer) && isToolInput(client, file)),
    isConfig: configs.has,
    loadedEarlier: configs.files,
    ...createRestart(server, configs, () => session.beforeRestart()),
    onEvict,
    onReload,
    ...overrides,
    outputs: [config.cacheDir, ...(overrides?.outputs ?? [])],
  })
  const misses = followMisses(session)
  session.poll(config.server.watch?.usePolling && (config.server.watch.interval ?? true))
  if (isNuxt(server) && !overrides) {
    session.warnOnce(
      'Nuxt runs its server code in a worker, which a Vite plugin cannot reach. Put the Nuxt module in `modules` in its place: require-cache-kit/nuxt, or @require-cache/vite-plugin/nuxt.',
    )
  }
  for (const optimizer of optimizers.values()) session.follow(optimizer.listLocal())
  // Vite does not look again for a package that is first built after it has started.
  session.follow(project.listEntries().filter((file) => !fs.existsSync(file)))

  return {
    session,
    async close() {
      isClosed = true
      await session.close()
      // Vite 6 and 7 crash if a hot update goes on after a restart has replaced the environments.
      for (const end of waits) end()
      await setImmediate()
    },
    onLoad(environment, id, context) {
      noteRead()
      contexts.set(environment, context)
      const file = path.normalize(id.replace(/\?.*/, ''))
      if (!path.isAbsolute(file) || isInside(file, config.cacheDir) || !session.follows(file)) return
      session.follow([file])
      if (environment === client && isInNodeModules(file) && project.isLocal(file))
        optimizers.get(client.name)?.noteServed(file)
    },
    async onHotUpdate(environment, { type, file: id }) {
      const file = path.normalize(id)
      if (type === 'delete' && project.packageOf(file) && serves(environment, file)) {
        session.follow([file], 0)
        // Another plugin may still update the tab, and the file may be back by the time that the tab asks.
        resetInlined(listRunners(), [file])
        return false
      }
      if (environment === client && type === 'update') await whileOpen(catchUp(file))
      resetRivals(listRunners(), environment, file)
      afterPending(() => resetRivals(listRunners(), environment, file))
      return !isExternalized(environment, file)
    },
  }
}
