import path from 'node:path'
import {
  covers,
  createSession,
  isInNodeModules,
  type Logger,
  type Reload,
  type ResolvedOptions,
  type Session,
  stat,
  toForwardSlashes,
} from '@require-cache/core/internal'
import type { DevEnvironment, ViteDevServer } from 'vite'
import { findConfigImports } from './config-imports.ts'
import { findCommonJs } from './externals.ts'
import { isPrebundled, rebundle } from './optimizer.ts'
import { resetExternals, resetFailures, resetInlined } from './runners.ts'

function createLogger({ config: { logger } }: ViteDevServer): Logger {
  const log = (level: keyof Logger) => (message: string) =>
    logger[level](`[require-cache] ${message}`, { timestamp: true })
  return { info: log('info'), warn: log('warn'), error: log('error') }
}

function serves(environment: DevEnvironment, file: string): boolean {
  return Boolean(environment.moduleGraph.getModulesByFile(toForwardSlashes(file))?.size)
}

export function attach(server: ViteDevServer, options: ResolvedOptions): Session {
  const { config } = server
  const environments = Object.values(server.environments)
  const { client } = server.environments
  const logger = createLogger(server)
  const reachedRunners = new WeakSet<object>()

  async function restart(reason: string): Promise<void> {
    logger.info(`${reason}, restarting the server...`)
    // Before Vite 8, a call during a restart only joins it, and that one has read its config already.
    await Reflect.get(server, '_restartPromise')
    await server.restart()
  }

  async function onReload({ changed, relayout, report }: Reload): Promise<void> {
    const configImport = changed.find((file) => configImports.has(file))
    if (configImport) return restart(`${path.relative(config.root, configImport)} changed`)
    // Vite remembers package.json files and links too, and what is external was decided at the start.
    if (relayout) return restart('A package has new entry points or a new place')

    const edited = session.watched().filter((place) => changed.some((file) => covers(place, file)))
    const unlisted = environments.flatMap(({ config }) =>
      config.consumer === 'server' ? findCommonJs(edited, config.resolve) : [],
    )
    if (unlisted[0]) return restart(`${unlisted[0]} is CommonJS now`)

    const outdated = environments.filter((environment) => isPrebundled(environment, changed))
    const wasReset = [reachedRunners.has(report), resetInlined(server, changed), await resetFailures(server)]
    if (!outdated.every((environment) => rebundle(environment, session.watched()))) {
      return restart('A pre-bundled package changed')
    }
    // Vite's own watcher leaves out node_modules.
    for (const file of changed.filter(isInNodeModules)) {
      if (environments.some((environment) => serves(environment, file))) {
        server.watcher.emit(stat(file) ? 'change' : 'unlink', file)
      }
    }
    const isAnnounced = outdated.includes(client) || changed.some((file) => serves(client, file))
    if (wasReset.includes(true) && !isAnnounced && config.server.hmr !== false) {
      client.hot.send({ type: 'full-reload', path: '*' })
    }
  }

  const session = createSession(options, {
    root: config.root,
    logger,
    outputs: [config.cacheDir],
    onEvict: ({ files, report }) => resetExternals(server, files) && reachedRunners.add(report),
    onReload,
  })
  const configImports = findConfigImports(server, session.watched())
  return session
}
