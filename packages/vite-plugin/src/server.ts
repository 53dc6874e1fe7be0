import fs from 'node:fs'
import path from 'node:path'
import {
  createSession,
  type Host,
  isInNodeModules,
  isInside,
  type Logger,
  type Project,
  type Reload,
  type Session,
  toForwardSlashes,
} from '@require-cache/core/internal'
import type { DevEnvironment, HotUpdateOptions, ViteDevServer } from 'vite'
import { createAnnouncer } from './announce.ts'
import { externalizeCommonJs } from './externals.ts'
import type { Optimizer } from './optimizer.ts'
import { createRestart, isNuxt } from './restart.ts'
import { afterFetches, resetExternals, resetFailures, resetInlined } from './runners.ts'
import { reloadTabs } from './tabs.ts'

export interface Attachment {
  session: Session
  close(): Promise<void>
  onLoad(environment: DevEnvironment, file: string): void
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

export function attach(
  server: ViteDevServer,
  project: Project,
  optimizers: Map<string, Optimizer>,
  overrides?: Partial<Host>,
): Attachment {
  const { config } = server
  const environments = Object.values(server.environments)
  const { client } = server.environments
  const isExternalized = externalizeCommonJs(
    environments.filter((item) => item.config.consumer === 'server'),
    project,
  )
  const configFiles = config.configFileDependencies.map((file) => path.resolve(file))
  /** The evictions that reached a runner, and whether they mended a failure there. */
  const reachedRunners = new WeakMap<object, Promise<boolean> | undefined>()
  const { listMissed, announce } = createAnnouncer(server, (file) => session.follows(file))
  let isClosed = false

  async function onReload({ changed, movesPackage, report }: Reload): Promise<void> {
    // Vite remembers package.json files and links too.
    if (movesPackage) return session.restart(changed[0]!, 'a package has new entry points or a new place')
    // While a library's build is under way, a reload would only take the tab to an error page.
    const present = changed.filter((file) => fs.existsSync(file))
    const hadFailed = (await resetFailures(server)) || (await reachedRunners.get(report))
    const isOnlyExternal = (file: string): boolean =>
      environments.every((environment) => !serves(environment, file) || isExternalized(environment, file))
    const missed = await listMissed(changed.filter((file) => !isOnlyExternal(file)))
    if (isClosed) return
    const wasInlined = resetInlined(server, missed)
    if (missed.length > 0) afterFetches(server, () => resetInlined(server, missed))
    const outdated = environments.filter(({ name }) =>
      present.some((file) => optimizers.get(name)?.isPrebundled(file)),
    )
    if (!outdated.every((environment) => optimizers.get(environment.name)!.rebundle(environment, changed))) {
      return session.restart(changed[0]!, 'it is pre-bundled')
    }
    for (const file of missed) if (present.includes(file)) announce(file)

    const isAnnounced = outdated.includes(client) || changed.some((file) => serves(client, file))
    const isDue = (reachedRunners.get(report) !== undefined || wasInlined) && !isAnnounced
    // An error page takes no hot update.
    if ((isDue || hadFailed) && present.length > 0) reloadTabs(server)
  }

  const session = createSession(project, {
    logger: createLogger(server),
    packages: ['vite'],
    outputs: [config.cacheDir],
    asksAgain: (importer) => path.basename(importer) === 'module-runner.js',
    // Vite runs the config from a temporary file.
    isConfig: (file) => configFiles.includes(file) || /\.timestamp-\d+/.test(file),
    loadedEarlier: configFiles,
    restart: createRestart(server),
    onEvict: ({ files, report }) => reachedRunners.set(report, resetExternals(server, files)),
    onReload,
    ...overrides,
  })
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
    close() {
      isClosed = true
      return session.close()
    },
    onLoad(environment, file) {
      if (isInside(file, config.cacheDir) || !session.follows(file)) return
      session.follow([file])
      if (environment === client && isInNodeModules(file) && project.isLocal(file))
        optimizers.get(client.name)?.noteServed(file)
    },
    async onHotUpdate(environment, { type, file: id }) {
      const file = path.normalize(id)
      if (type === 'delete' && project.packageOf(file) && serves(environment, file)) {
        session.follow([file], 0)
        return false
      }
      if (environment === client && type === 'update') {
        if (session.follows(file)) await session.sync(file)
        else if (project.options.clear.length > 0) await session.refresh([], [file])
      }
      return !isExternalized(environment, file)
    },
  }
}
