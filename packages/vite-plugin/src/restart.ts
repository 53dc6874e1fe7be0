import path from 'node:path'
import { type Host, TIMES } from '@require-cache/core/internal'
import type { ResolvedConfig, ViteDevServer } from 'vite'
import type { Configs } from './configs.ts'

/** The restarts under way, by root. The server that one is making has to know of it too. */
const restarts = new Map<string, Promise<unknown>>()

/** The servers that wait to restart, by their inline config, which a server shares with its successor. */
const waiting = new WeakSet<object>()

export function isNuxt({ config }: ViteDevServer): boolean {
  return config.plugins.some(({ name }) => name.startsWith('nuxt:'))
}

function findAstroConfig({ plugins }: ResolvedConfig, { files }: Configs): string | undefined {
  const isAstro = plugins.some(({ name }) => name.startsWith('astro:'))
  return isAstro ? files.find((file) => path.basename(file).startsWith('astro.config.')) : undefined
}

function track(root: string, restart: Promise<unknown>): void {
  const settled: Promise<unknown> = restart
    .catch(() => {})
    .then(() => restarts.get(root) === settled && restarts.delete(root))
  restarts.set(root, settled)
}

/** @param beforeRestart Awaited before each restart that reads the config, whoever asks for it. */
export function createRestart(
  server: ViteDevServer,
  configs: Configs,
  beforeRestart: () => Promise<void>,
): Pick<Host, 'restartInPlace' | 'roleOf'> {
  // A runner that is out of reach has a name in the graph, and no path.
  const runsOnce = (file: string): boolean => configs.has(file) || !path.isAbsolute(file)
  // Nuxt would stay tied to the old server, and no edit would show from then on.
  if (isNuxt(server)) return { roleOf: (file) => (runsOnce(file) ? 'config' : undefined) }
  const { config, watcher, restart } = server
  const { configFile, configFileDependencies, envDir, mode, root } = config
  const envFiles = ['.env', `.env.${mode}`].flatMap((name) =>
    envDir ? [name, `${name}.local`].map((file) => path.join(envDir, file)) : [],
  )
  const automatic = new Set(
    [configFile ?? [], configFileDependencies, envFiles].flat().map((file) => path.resolve(file)),
  )
  const astroConfig = findAstroConfig(config, configs)

  let onRestart: ((restarting: Promise<void>) => void) | undefined
  server.restart = async (...args) => {
    if (!astroConfig) await beforeRestart()
    const restarting = restart.apply(server, args)
    track(root, restarting)
    onRestart?.(restarting)
    return restarting
  }
  // Astro reads its config first, and has Vite restart after that.
  watcher.on('change', (file) => {
    if (file !== astroConfig || restarts.has(root)) return
    const restarting = new Promise<void>((resolve) => {
      onRestart = resolve
      setTimeout(resolve, TIMES.restartLimit).unref()
    })
    track(root, restarting)
  })

  return {
    roleOf(file) {
      if (file === astroConfig || (automatic.has(file) && config.server.hmr !== false))
        return 'watched-config'
      if (!runsOnce(file)) return undefined
      return astroConfig || configs.isVites(file) ? 'config' : 'start-up'
    },
    async restartInPlace(_, announce) {
      if (waiting.has(config.inlineConfig)) return
      announce()
      waiting.add(config.inlineConfig)
      // Before Vite 8.4, a call during a restart only joins it, and that one has read its config already.
      while (restarts.has(root)) await restarts.get(root)
      waiting.delete(config.inlineConfig)
      if (astroConfig) server.watcher.emit('change', astroConfig)
      else await server.restart()
    },
  }
}
