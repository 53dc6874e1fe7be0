import fs from 'node:fs'
import path from 'node:path'
import { setImmediate } from 'node:timers/promises'
import {
  createLogger,
  createSession,
  type Host,
  isInNodeModules,
  isInside,
  type Logger,
  type Project,
  realPath,
  type Session,
} from '@require-cache/core/internal'
import type { DevEnvironment, HotUpdateOptions, ViteDevServer } from 'vite'
import { createAnnouncer } from './announce.ts'
import { externalizeCommonJs } from './externals.ts'
import { followFetches, onRun } from './fetches.ts'
import { toFile } from './ids.ts'
import { followKeptModules } from './kept-modules.ts'
import { followMisses } from './misses.ts'
import type { Optimizer } from './optimizer.ts'
import { createReload, serves } from './reload.ts'
import { createRestart, findAstroConfig, findSyntaxError, isNuxt, listEnvFiles } from './restart.ts'
import { listBundled, listInlinedExports, referToExports, resetInlined, resetRivals } from './runners.ts'
import { noteSubscribers } from './subscribers.ts'
import { followPageLoads } from './tabs.ts'

export interface Setting {
  /** For a framework that owns the server, and so knows better than Vite's config. */
  root?: string
  configs?: string[]
  host?: Pick<Host, 'roleOf' | 'restartInPlace'>
}

export interface Attachment {
  session: Session
  close(): Promise<void>
  onLoad(environment: DevEnvironment, id: string, context: unknown): void
  /** Resolves once the server is fresh. False if Vite should not update this environment. */
  onHotUpdate(environment: DevEnvironment, update: HotUpdateOptions): Promise<boolean>
}

function getLogger({ config: { logger } }: ViteDevServer): Logger {
  const log = (level: 'info' | 'warn' | 'error') => (message: string) =>
    logger[level](`[require-cache] ${message}`, { timestamp: true })
  return createLogger({ info: log('info'), warn: log('warn'), error: log('error') })
}

export function attach(
  server: ViteDevServer,
  project: Project,
  optimizers: Map<string, Optimizer>,
  setting: Setting,
): Attachment {
  const { config } = server
  const logger = getLogger(server)
  const environments = Object.values(server.environments)
  const { client } = server.environments
  const servers = environments.filter((item) => item.config.consumer === 'server')
  const isExternalized = externalizeCommonJs(servers, project)
  const fetches = followFetches(servers, {
    onUnreachable({ name }, file) {
      // The Nuxt module replaces Nuxt's worker by itself.
      if (!isNuxt(server))
        session.follow([realPath(file)], undefined, { holder: `Vite's ${name} runner`, isDeep: true })
    },
    onFailure(environment, url, importer) {
      if (path.isAbsolute(importer))
        misses.note(url, path.normalize(importer), environment.config.resolve.extensions)
    },
  })
  const { listRunners, afterPending } = fetches
  const contexts = new Map<DevEnvironment, unknown>()
  const announcer = createAnnouncer(server, (file) => session.follows(file))
  const misses = followMisses(() => session)
  /** Each ends the wait of one hot update. */
  const waits = new Set<() => void>()
  /** A request can have a saved file run again before core has planned for it, and asked what it used to export. */
  const earlierExports = new Map<string, WeakRef<object>[]>()
  let isClosed = false

  /** One save can lead to several runs, as when Vite reads the file while it is empty. So all that lives on is kept. */
  function rememberExports(file: string): void {
    const alive = earlierExports.get(file)?.filter((reference) => reference.deref()) ?? []
    earlierExports.set(file, [...alive, ...referToExports(listRunners(), file)])
  }

  async function catchUp(file: string): Promise<void> {
    if (session.follows(file)) await session.sync(file)
    const isVitesAlone = project.isLeftToHost(file) || !project.follows(file)
    if (isVitesAlone && project.options.clear.length > 0) await session.refresh([], [file])
  }

  function whileOpen(work: Promise<void>): Promise<void> {
    return new Promise((resolve, reject) => {
      waits.add(resolve)
      work.then(resolve, reject).finally(() => waits.delete(resolve))
    })
  }

  const { roleOf, restartInPlace } =
    setting.host ?? createRestart(server, (saved) => session.beforeRestart(saved))
  const roleInVite = project.findRoles(['vite'], [config.cacheDir])
  const parts = { logger, fetches, announcer, misses, optimizers, isExternalized, contexts }
  const session: Session = createSession(
    {
      project,
      logger,
      roleOf(file) {
        const role = roleInVite(file) ?? roleOf?.(file)
        return role === 'host' && path.basename(file) === 'module-runner.js' ? 'runner' : role
      },
      // The graphs also have what a plugin has named with `addWatchFile`.
      bundles: (file) => environments.some((environment) => serves(environment, file)),
      watches: (file) => config.server.watch !== null && isInside(file, project.root),
      listBundled: () => listBundled(listRunners()),
      exportsOf: (file) => [
        ...listInlinedExports(listRunners(), file),
        earlierExports.get(file)?.map((reference) => reference.deref()),
      ],
      ...createReload(server, { ...parts, isClosed: () => isClosed }),
      importersOf: followKeptModules(server, () => session, listRunners),
      findSyntaxError,
      whenTabsHaveLoaded: followPageLoads(server),
      restartInPlace,
    },
    {
      configs:
        setting.configs ??
        [config.configFile ?? findAstroConfig(config) ?? []].flat().map((file) => path.resolve(file)),
      envDirs: config.envDir ? [config.envDir] : [],
      // With no config file, Vite restarts with the plugins that it has, and with what a framework has given those.
      keptEnvFiles: config.configFile || isNuxt(server) ? [] : listEnvFiles(config),
      closeServer: () => server.close(),
    },
  )
  onRun(session.noteRun)
  noteSubscribers(server, project.root, session)
  session.poll(config.server.watch?.usePolling && (config.server.watch.interval ?? true))
  if (isNuxt(server) && !setting.host) {
    logger.warnOnce(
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
      announcer.noteRead()
      contexts.set(environment, context)
      const file = toFile(id)
      if (!path.isAbsolute(file) || isInside(file, config.cacheDir) || !session.follows(file)) return
      session.follow([file])
      if (environment !== client) rememberExports(file)
      if (environment === client && isInNodeModules(file) && project.placeOf(file) === 'local-package')
        optimizers.get(client.name)?.noteServed(file)
    },
    async onHotUpdate(environment, { type, file: id }) {
      const file = path.normalize(id)
      session.noteBuild()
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
