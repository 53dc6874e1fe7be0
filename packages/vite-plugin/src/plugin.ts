import path from 'node:path'
import {
  listCallers,
  prepareSession,
  type Project,
  type ResolvedOptions,
  resolveProject,
} from '@require-cache/core/internal'
import type { DevEnvironment, Plugin, ResolvedConfig } from 'vite'
import { noteRunners } from './fetches.ts'
import { createOptimizer, type Optimizer } from './optimizer.ts'
import { listenToOptimizer, observeOptimizer } from './optimizer-plugin.ts'
import { attach, type Attachment, type Setting } from './server.ts'
import { noteWatchFiles } from './subscribers.ts'

/** What is known of a server once its config is resolved. */
interface Start {
  project: Project
  optimizers: Map<string, Optimizer>
  attachment?: Attachment
}

const TOO_OLD = '[require-cache] This Vite is too old, so the plugin is off. Upgrade to 6 or later.'

const isViteFile = (file: string): boolean => /[\\/]vite[\\/]dist[\\/]/.test(file)

let hasResumed = false

/** This process takes the place of another, whose tab is still open. */
function resume(config: ResolvedConfig): void {
  config.server.open = false
  // Whoever uses Vite as middleware opens the browser by itself, and most obey this.
  if (config.server.middlewareMode) process.env.BROWSER = 'none'
}

export function createPlugin(options: ResolvedOptions, setting: Setting): Plugin {
  // During a restart two servers share this plugin. Their environments tell them apart.
  const attachments = new WeakMap<object, Attachment>()
  const starts = new WeakMap<object, Start>()

  return {
    name: 'require-cache',
    apply(_, { command, isPreview }) {
      const isDev = command === 'serve' && !isPreview
      // This comes before the hooks of other plugins, in which they load their own configs.
      prepareSession(isDev && !process.env.VITEST, isViteFile)
      return isDev
    },

    configEnvironment() {
      return { optimizeDeps: observeOptimizer(Boolean(this?.meta && 'rolldownVersion' in this.meta)) }
    },

    configResolved: async function onConfig(config) {
      // Vitest runs each test file anew, in processes of its own.
      if (config.plugins.some(({ name }) => /^vitest(?::|$)/.test(name))) return
      if (!config.environments) return config.logger.warn(TOO_OLD)
      const start: Start = {
        project: resolveProject(options, setting.root ?? path.resolve(config.root)),
        optimizers: new Map(),
      }
      starts.set(config, start)
      if (start.project.isRestart) resume(config)
      for (const [name, { optimizeDeps, consumer }] of Object.entries(config.environments)) {
        if (consumer !== 'client' && optimizeDeps.noDiscovery && !optimizeDeps.include?.length) continue
        const optimizer = createOptimizer(config, name, start.project)
        start.optimizers.set(name, optimizer)
        listenToOptimizer(optimizeDeps, (inputs, since) => {
          optimizer.noteBundle(inputs)
          start.attachment?.session.follow(optimizer.listLocal(), since)
        })
      }
      // If this fails, every runner counts as out of reach, and an edit to its externals takes a restart.
      const viteFile = listCallers(onConfig).find(isViteFile)
      await noteRunners(viteFile).catch(() => {})
    },

    configureServer(server) {
      const start = starts.get(server.config)
      if (!start) return
      start.attachment = attach(server, start.project, start.optimizers, setting)
      for (const environment of Object.values(server.environments))
        attachments.set(environment, start.attachment)
      if (!start.project.isRestart || hasResumed || !server.httpServer) return
      hasResumed = true
      server.httpServer.once('listening', () =>
        server.config.logger.info('server restarted.', { timestamp: true }),
      )
    },

    buildStart: {
      order: 'pre',
      handler() {
        noteWatchFiles(this)
      },
    },

    load: {
      order: 'pre',
      handler(id) {
        attachments.get(this.environment)?.onLoad(this.environment as DevEnvironment, id, this)
      },
    },

    // Vite waits for this hook before it tells the browser, so the server is fresh by then.
    async hotUpdate(update) {
      const isWanted = await attachments.get(this.environment)?.onHotUpdate(this.environment, update)
      return isWanted === false ? [] : undefined
    },

    async closeBundle() {
      if (this.environment?.name === 'client') await attachments.get(this.environment)?.close()
    },
  }
}
