import type { IncomingMessage, ServerResponse } from 'node:http'
import { setTimeout as sleep } from 'node:timers/promises'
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

/**
 * A tab that loses the server before it has Vite's client never tries again. One that has the client comes back by
 * itself. Returns the function that waits until each tab that has asked for a page has connected.
 */
export function followPageLoads({ middlewares, ws }: ViteDevServer): () => Promise<void> {
  /** For each tab that is loading, how long to wait for it. The page may have no client at all. */
  let loads: { until: number }[] = []
  const listOpen = (): typeof loads => (loads = loads.filter(({ until }) => until > Date.now()))

  function handle({ headers }: IncomingMessage, response: ServerResponse, next: () => void): void {
    if (headers['sec-fetch-dest'] === 'document' || headers['upgrade-insecure-requests']) {
      const load = { until: Date.now() + TIMES.restartLimit }
      listOpen().push(load)
      response.once(
        'close',
        () =>
          (load.until = /html/.test(String(response.getHeader('content-type') ?? 'html'))
            ? Date.now() + TIMES.pageLoad
            : 0),
      )
    }
    next()
  }
  middlewares.stack.unshift({ route: '', handle })
  ws.on('connection', () => listOpen().shift())

  return async () => {
    const deadline = Date.now() + TIMES.restartLimit
    while (listOpen().length > 0 && Date.now() < deadline)
      await sleep(TIMES.quickPoll, undefined, { ref: false })
  }
}
