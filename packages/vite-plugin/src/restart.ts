import path from 'node:path'
import type { Host } from '@require-cache/core/internal'
import type { ResolvedConfig, ViteDevServer } from 'vite'
import type { Configs } from './configs.ts'

/** The restarts under way, by root. The server that one is making has to know of it too. */
const restarts = new Map<string, Promise<unknown>>()

const ASTRO_LIMIT_MS = 30_000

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
): Pick<Host, 'restart' | 'restartsFor'> {
  // Nuxt would stay tied to the old server, and no edit would show from then on.
  if (isNuxt(server)) return {}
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
      setTimeout(resolve, ASTRO_LIMIT_MS).unref()
    })
    track(root, restarting)
  })

  return {
    restartsFor: (file) => file === astroConfig || (automatic.has(file) && config.server.hmr !== false),
    restart: {
      isInProcess: true,
      misses: (file) => !astroConfig && !configs.isVites(file),
      isUnderWay: () => restarts.has(root),
      async run() {
        // Before Vite 8.4, a call during a restart only joins it, and that one has read its config already.
        while (restarts.has(root)) await restarts.get(root)
        if (astroConfig) server.watcher.emit('change', astroConfig)
        else await server.restart()
      },
    },
  }
}
