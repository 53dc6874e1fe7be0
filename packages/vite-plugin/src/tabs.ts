import type { ViteDevServer } from 'vite'

export function reloadTabs({ config, environments }: ViteDevServer): void {
  if (config.server.hmr !== false) environments.client.hot.send({ type: 'full-reload', path: '*' })
}
