import type { IncomingMessage } from 'node:http'
import { TIMES } from '@require-cache/core/internal'
import type { ViteDevServer } from 'vite'

export function reloadTabs({ config, environments }: ViteDevServer): void {
  if (config.server.hmr !== false) environments.client.hot.send({ type: 'full-reload', path: '*' })
}

/** A tab on its way to an error page misses the message. It shows by connecting before any new page is asked for. */
export function reloadErrorPages(server: ViteDevServer): void {
  const { httpServer, ws } = server
  reloadTabs(server)
  // In middleware mode the requests cannot be seen.
  if (!httpServer && ws.clients.size > 0) return

  function onRequest({ headers }: IncomingMessage): void {
    if (headers.accept?.includes('text/html')) stop()
  }
  function onConnection(): void {
    stop()
    reloadTabs(server)
  }
  function stop(): void {
    httpServer?.off('request', onRequest)
    ws.off('connection', onConnection)
  }
  httpServer?.on('request', onRequest)
  ws.on('connection', onConnection)
  setTimeout(stop, TIMES.pageLoad).unref()
}
