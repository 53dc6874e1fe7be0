import fs from 'node:fs'
import path from 'node:path'
import { type Host, isInNodeModules, readText, TIMES } from '@require-cache/core/internal'
import type { ResolvedConfig, ViteDevServer } from 'vite'

/** The restarts under way, by root. The server that one is making has to know of it too. */
const restarts = new Map<string, Promise<unknown>>()

/** The servers that wait to restart, by their inline config, which a server shares with its successor. */
const waiting = new WeakSet<object>()

export function isNuxt({ config }: ViteDevServer): boolean {
  return config.plugins.some(({ name }) => name.startsWith('nuxt:'))
}

// Vite runs its config from a temporary file, and looks for that of PostCSS again on each restart.
const RUNS_AGAIN = /\.timestamp-\d+|[\\/](?:postcss\.config|\.postcssrc)\.\w+$/

export function findAstroConfig({ plugins, root }: ResolvedConfig): string | undefined {
  if (!plugins.some(({ name }) => name.startsWith('astro:'))) return undefined
  return ['mjs', 'js', 'ts', 'mts']
    .map((end) => path.resolve(root, `astro.config.${end}`))
    .find((file) => fs.existsSync(file))
}

/** A restart that fails on a pre-bundled file leaves the server closed. */
async function findTypo(changed: string[]): Promise<string | undefined> {
  const { parseAst } = await import('vite')
  return changed
    .filter((file) => /\.m?js$/.test(file) && isInNodeModules(file))
    .find((file) => {
      try {
        parseAst(readText(file) ?? '')
        return false
      } catch {
        return true
      }
    })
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
  beforeRestart: (saved: string[]) => Promise<void>,
): Pick<Host, 'restartInPlace' | 'roleOf'> {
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
  const astroConfig = findAstroConfig(config)

  const saved: string[] = []
  watcher.on('change', (file) => automatic.has(file) && saved.push(file))

  let onRestart: ((restarting: Promise<void>) => void) | undefined
  server.restart = async (...args) => {
    if (!astroConfig) await beforeRestart(saved.splice(0))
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
      // A runner that is out of reach has a name in the graph, and no path. Without a config, its thread may be anyone's.
      const isOwn = configFile !== undefined || astroConfig !== undefined
      const runsAgain = RUNS_AGAIN.test(file)
        ? isOwn || !file.includes('.timestamp-')
        : isOwn && !path.isAbsolute(file)
      return runsAgain || (automatic.has(file) && !envFiles.includes(file)) ? 'config' : undefined
    },
    async restartInPlace(changed, announce) {
      const broken = await findTypo(changed)
      if (broken)
        return config.logger.warn(
          `[require-cache] ${path.relative('.', broken)} has a syntax error. The old code stays in use until the next save.`,
        )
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
