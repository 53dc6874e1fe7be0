import fs from 'node:fs'
import path from 'node:path'
import { stripVTControlCharacters } from 'node:util'
import { type Host, readText, TIMES } from '@require-cache/core/internal'
import type { ResolvedConfig, ViteDevServer } from 'vite'

/** As Oxc or esbuild gives it. */
type CompileError = Partial<Record<'loc' | 'location', { line: number }> & Record<'text' | 'message', string>>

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

/** Node's parser knows no TypeScript, and no JSX. */
export async function findSyntaxError(file: string): Promise<string | undefined> {
  const code = /\.(?:[cm]?ts|[jt]sx)$/.test(file) && readText(file)
  if (!code) return undefined
  const vite = await import('vite')
  try {
    await (vite.transformWithOxc ?? vite.transformWithEsbuild)(code, file)
    return undefined
  } catch (error) {
    const [first] = (error as { errors?: CompileError[] }).errors ?? []
    const line = (first?.loc ?? first?.location)?.line
    const message = stripVTControlCharacters(first?.text ?? first?.message ?? '').split('\n')[0]
    return line ? `${path.relative('.', file)}:${line}: ${message}` : undefined
  }
}

export function listEnvFiles({ envDir, mode }: ResolvedConfig): string[] {
  const names = ['.env', `.env.${mode}`].flatMap((name) => [name, `${name}.local`])
  return envDir ? names.map((name) => path.join(envDir, name)) : []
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
  const { configFile, configFileDependencies, root } = config
  const envFiles = listEnvFiles(config)
  const automatic = new Set(
    [configFile ?? [], configFileDependencies, envFiles].flat().map((file) => path.resolve(file)),
  )
  const astroConfig = findAstroConfig(config)

  const saved: string[] = []
  watcher.on('change', (file) => automatic.has(file) && saved.push(file))

  let onRestart: ((restarting: Promise<void>) => void) | undefined
  server.restart = async (...args) => {
    if (!astroConfig || saved.length > 0) await beforeRestart(saved.splice(0))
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
