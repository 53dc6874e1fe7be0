import path from 'node:path'
import type { Options, Target } from '@require-cache/core'
import { createPlan, type Place, realPath, resolveOptions, type Session } from '@require-cache/core/internal'
import type { Plugin } from 'vite'
import { findCommonJs } from './externals.ts'
import { createMarker } from './optimizer.ts'
import { attach } from './server.ts'

export type { Options, Report, Target } from '@require-cache/core'

/**
 * Keeps the dev server's SSR externals and pre-bundled packages in step with the disk.
 * @example plugins: [requireCache({ watch: ['@acme/ui'] })]
 */
function requireCache(input?: Options | Target[]): Plugin {
  const options = resolveOptions(input)
  // During a restart two servers share this plugin. Their client environments tell them apart.
  const sessions = new WeakMap<object, Session>()
  let watched: Place[] = []

  return {
    name: 'require-cache',
    apply: (_, { command, isPreview }) => command === 'serve' && !isPreview,

    config: {
      order: 'post',
      handler(config) {
        watched = createPlan(options, realPath(path.resolve(config.root ?? '.'))).watched
      },
    },

    configEnvironment(name, config) {
      const isClient = (config.consumer ?? (name === 'client' ? 'client' : 'server')) === 'client'
      const include = config.optimizeDeps?.include ?? []
      const external = isClient ? [] : findCommonJs(watched, config.resolve)
      return {
        ...(external.length > 0 && { resolve: { external } }),
        ...((isClient || include.length > 0) && {
          optimizeDeps: { exclude: [createMarker(watched, include)] },
        }),
      }
    },

    configureServer(server) {
      sessions.set(server.environments.client, attach(server, options))
    },

    // Vite waits for this before it tells the browser.
    async handleHotUpdate({ file, server }) {
      const session = sessions.get(server.environments.client)
      const changed = path.normalize(file)
      if (session?.isWatched(changed)) await session.sync(changed)
      else if (options.clear.length > 0) await session?.refresh([], [changed])
    },

    async closeBundle() {
      await sessions.get(this.environment)?.close()
    },
  }
}

export { requireCache as default, requireCache as 'module.exports' }
