// A framework may keep what a runner gave it, as Astro does its middleware. It lets go when Vite tells it of an update.
import fs from 'node:fs/promises'
import type { DevEnvironment, EnvironmentModuleNode, HotUpdateOptions, Plugin, ViteDevServer } from 'vite'
import { listImportedOnce } from './fetches.ts'
import { toId } from './ids.ts'
import type { Reset } from './runners.ts'

type Hook = (this: unknown, update: HotUpdateOptions) => unknown

const ORDERS = ['pre', undefined, 'post']

function listHooks(plugins: readonly Plugin[]): Hook[] {
  const hooks = plugins.flatMap(({ name, hotUpdate }) => {
    if (!hotUpdate || name === 'require-cache') return []
    return typeof hotUpdate === 'function' ? [{ handler: hotUpdate, order: undefined }] : [hotUpdate]
  })
  return ORDERS.flatMap((order) => hooks.filter((hook) => (hook.order ?? undefined) === order)).map(
    ({ handler }) => handler as Hook,
  )
}

function usesHotApi({ nodes }: Reset): boolean {
  return [...nodes].some(({ meta }) => meta && 'code' in meta && /import_meta__\.hot\b/.test(meta.code))
}

/** Does for the modules that no plugin has taken on what Vite's update would, and keeps the state of the rest. */
async function rerun(reset: Reset, modules: EnvironmentModuleNode[]): Promise<void> {
  const { environment, runner, nodes } = reset
  if (!runner.hmrClient || modules.length === 0) return
  if (usesHotApi(reset)) {
    for (const module of modules) await environment.reloadModule(module)
    return
  }
  for (const url of listImportedOnce(runner)) {
    const entry = runner.evaluatedModules.getModuleByUrl(url)
    // The runner keeps a failure for whoever asks next.
    if (entry && nodes.has(entry)) await runner.import(url).catch(() => {})
  }
}

/**
 * Calls each plugin's `hotUpdate` as if the importers of an evicted file had been saved.
 * @param contextOf Gives what Vite passes as `this` to a hook.
 */
export async function updateImporters(
  server: ViteDevServer,
  resets: Reset[],
  file: string,
  contextOf: (environment: DevEnvironment) => unknown,
): Promise<void> {
  if (server.config.server.hmr === false) return
  for (const environment of new Set(resets.map((reset) => reset.environment))) {
    const own = resets.filter((reset) => reset.environment === environment)
    const ids = new Set(own.flatMap(({ importers }) => importers))
    const update: HotUpdateOptions = {
      type: 'update',
      file: toId(file),
      timestamp: Date.now(),
      modules: [...ids].flatMap((id) => environment.moduleGraph.getModuleById(id) ?? []),
      read: () => fs.readFile(file, 'utf8').catch(() => ''),
      server,
    }
    for (const hook of listHooks(environment.plugins)) {
      const modules = await hook.call(contextOf(environment), update)
      if (Array.isArray(modules)) update.modules = modules
    }
    for (const reset of own) void rerun(reset, update.modules)
  }
}
