import fs from 'node:fs'
import path from 'node:path'
import type { Options, Target } from '@require-cache/core'
import { type Host, isInside, realPath, resolveOptions, resolveProject } from '@require-cache/core/internal'
import type { ViteDevServer } from 'vite'
import { createPlugin } from '../plugin.ts'
import { reloadTabs } from '../tabs.ts'
import { followNitro } from './nitro.ts'
import type { Nuxt } from './types.ts'

/** Nuxt reads this name to type the `requireCache` key of its config. */
export type ModuleOptions = Options

function setUp(inline: Options | Target[] | undefined, context: object): void {
  const nuxt = context as Nuxt
  const { dev, rootDir, buildDir, requireCache, vite } = nuxt.options
  const options = resolveOptions(inline && Object.keys(inline).length > 0 ? inline : requireCache)
  if (!dev) return

  const project = resolveProject(options, rootDir)
  const configFiles = ['ts', 'js', 'mts', 'mjs']
    .map((end) => path.join(project.root, `nuxt.config.${end}`))
    .filter((file) => fs.existsSync(file))
  const overrides: Partial<Host> = {
    packages: ['vite', 'nuxt', 'nitropack', '@nuxt/vite-builder', '@nuxt/kit', '@nuxt/cli'],
    isConfig: (file) => configFiles.includes(file),
    loadedEarlier: configFiles,
    outputs: [buildDir],
    restartsFor: (file) =>
      configFiles.includes(file) ||
      file === path.join(project.root, '.env') ||
      isInside(file, path.join(project.root, 'modules')),
    // It takes a new process, since Nitro's resolver remembers each package.json. Nuxt makes one only if it may fork.
    restart: process.argv.some((word) => /^--(?:no-fork|fork=false)$/.test(word))
      ? undefined
      : { isInProcess: true, run: () => nuxt.callHook('restart', { hard: true }) },
  }
  // Vite's root is `app/`, but the user's paths start at the config.
  vite.plugins = [...(vite.plugins ?? []), createPlugin(options, { root: project.root, overrides })]

  let client: ViteDevServer | undefined
  nuxt.hook('vite:serverCreated', (server, { isClient }) => isClient && (client = server))
  nuxt.hook('nitro:init', (nitro) => {
    nuxt.hook(
      'close',
      followNitro(nitro, project, realPath(buildDir), () => client && reloadTabs(client)),
    )
  })
}

/**
 * Keeps `nuxt dev` in step with the disk: pages, server routes and the open tab.
 * @example export default defineNuxtConfig({ modules: ['require-cache-kit/nuxt'] })
 */
const nuxtModule: typeof setUp & { getMeta(): { name: string; configKey: string } } = Object.assign(setUp, {
  getMeta: () => ({ name: 'require-cache', configKey: 'requireCache' }),
})

export default nuxtModule
