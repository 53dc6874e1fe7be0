import path from 'node:path'
import { type Host, type Project, type ResolvedOptions, resolveProject } from '@require-cache/core/internal'
import type { DevEnvironment, Plugin } from 'vite'
import { createOptimizer, type Optimizer } from './optimizer.ts'
import { observeOptimizer } from './optimizer-plugin.ts'
import { attach, type Attachment } from './server.ts'

/** What the hooks before `configureServer` have found out about the server that is starting. */
interface Start {
  project?: Project
  optimizers: Map<string, Optimizer>
  attachment?: Attachment
}

/** @param overrides For a framework that owns the server. */
export function createPlugin(options: ResolvedOptions, overrides?: Partial<Host>): Plugin {
  // During a restart two servers share this plugin. Their environments tell them apart.
  const attachments = new WeakMap<object, Attachment>()
  let start: Start

  return {
    name: 'require-cache',
    apply: (_, { command, isPreview }) => command === 'serve' && !isPreview,

    config() {
      start = { optimizers: new Map() }
    },

    configEnvironment(name) {
      const own = start
      const usesRolldown = Boolean(this?.meta && 'rolldownVersion' in this.meta)
      const optimizeDeps = observeOptimizer(usesRolldown, (inputs, since) => {
        const optimizer = own.optimizers.get(name)
        optimizer?.noteBundle(inputs)
        own.attachment?.session.follow(optimizer?.listLocal() ?? [], since)
      })
      return { optimizeDeps }
    },

    configResolved(config) {
      // Vitest runs each test file anew, in processes of its own.
      if (config.plugins.some(({ name }) => /^vitest(?::|$)/.test(name))) return
      const project = (start.project = resolveProject(options, path.resolve(config.root)))
      for (const [name, { consumer, optimizeDeps }] of Object.entries(config.environments)) {
        const isOptimized = consumer === 'client' || !optimizeDeps.noDiscovery || optimizeDeps.include?.length
        if (isOptimized) start.optimizers.set(name, createOptimizer(config, name, project))
      }
    },

    configureServer(server) {
      if (!start.project) return
      start.attachment = attach(server, start.project, start.optimizers, overrides)
      for (const environment of Object.values(server.environments))
        attachments.set(environment, start.attachment)
    },

    load: {
      order: 'pre',
      handler(id) {
        const file = id.replace(/\?.*/, '')
        if (path.isAbsolute(file))
          attachments.get(this.environment)?.onLoad(this.environment as DevEnvironment, path.normalize(file))
      },
    },

    // Vite waits for this before it tells the browser.
    async hotUpdate(update) {
      const isWanted = await attachments.get(this.environment)?.onHotUpdate(this.environment, update)
      return isWanted === false ? [] : undefined
    },

    async closeBundle() {
      if (this.environment.name === 'client') await attachments.get(this.environment)?.session.close()
    },
  }
}
