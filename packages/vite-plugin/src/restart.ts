import path from 'node:path'
import type { Host } from '@require-cache/core/internal'
import type { ViteDevServer } from 'vite'

export function isNuxt({ config }: ViteDevServer): boolean {
  return config.plugins.some(({ name }) => name.startsWith('nuxt:'))
}

export function createRestart(server: ViteDevServer): Host['restart'] {
  // Nuxt would stay tied to the old server, and no edit would show from then on.
  if (isNuxt(server)) return undefined
  const { configFileDependencies, envDir, mode } = server.config
  const envFiles = ['.env', `.env.${mode}`].flatMap((name) =>
    envDir ? [name, `${name}.local`].map((file) => path.join(envDir, file)) : [],
  )
  const automatic = new Set([...configFileDependencies.map((file) => path.resolve(file)), ...envFiles])
  const current = (): Promise<void> | null | undefined => Reflect.get(server, '_restartPromise')

  return {
    isInProcess: true,
    isAutomatic: (file) => automatic.has(file) && server.config.server.hmr !== false,
    isUnderWay: () => Boolean(current()),
    async run() {
      // Before Vite 8, a call during a restart only joins it, and that one has read its config already.
      await current()
      await server.restart()
    },
  }
}
