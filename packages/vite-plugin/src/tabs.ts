import type { ViteDevServer } from 'vite'

const PAGE_LOAD_MS = 5000

export function reloadTabs({ config, environments, ws }: ViteDevServer): void {
  if (config.server.hmr === false) return
  const send = (): void => environments.client.hot.send({ type: 'full-reload', path: '*' })
  send()
  if (ws.clients.size > 0) return
  // A tab may be on its way to an error page. Vite keeps one message for it, and the error would replace this one.
  function onConnection(): void {
    ws.off('connection', onConnection)
    send()
  }
  ws.on('connection', onConnection)
  setTimeout(() => ws.off('connection', onConnection), PAGE_LOAD_MS).unref()
}
