// Most servers call `ssrLoadModule` in each request. One that calls it once, as it starts, keeps the result.
import type { Host, Session } from '@require-cache/core/internal'
import type { ViteDevServer } from 'vite'
import type { Runner } from './fetches.ts'
import { listFilesUnder } from './runners.ts'

/** Returns the hook that names such a caller as the importer of all that it has got. */
export function followKeptModules(
  server: ViteDevServer,
  getSession: () => Session,
  listRunners: () => Runner[],
): Host['importersOf'] {
  /** By URL. There is none for a URL that has been loaded again. */
  const kept = new Map<string, { caller: string; files: Set<string> } | undefined>()
  const { ssrLoadModule } = server

  server.ssrLoadModule = async function load(url, options) {
    const caller = !kept.has(url) && getSession().findStartCaller(load)
    const entry = caller ? { caller, files: new Set<string>() } : undefined
    if (entry || kept.has(url)) kept.set(url, entry)
    const since = Date.now()
    const exports = await ssrLoadModule.call(server, url, options)
    if (!entry) return exports
    const { inlined, externals } = listFilesUnder(listRunners(), exports)
    entry.files = new Set([...inlined, ...externals])
    getSession().follow(inlined, since)
    return exports
  }

  return (file, edges) => {
    const callers = [...kept.values()].flatMap((entry) => (entry?.files.has(file) ? entry.caller : []))
    // A script that does not listen has no next request in which it could load the module again.
    const isServer = callers.length > 0 && getSession().hasListened()
    return isServer ? [...edges, ...callers] : undefined
  }
}
