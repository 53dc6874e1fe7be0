import fs from 'node:fs'
import path from 'node:path'
import type { Options, Target } from '@require-cache/core'
import {
  isInside,
  realPath,
  resolveOptions,
  resolveProject,
  type Restart,
} from '@require-cache/core/internal'
import type { ViteDevServer } from 'vite'
import { createPlugin } from '../plugin.ts'
import type { Setting } from '../server.ts'
import { reloadTabs } from '../tabs.ts'
import { followNitro } from './nitro.ts'
import type { Nuxt } from './types.ts'

/** Nuxt reads this name to type the `requireCache` key of its config. */
export type ModuleOptions = Options

const PACKAGES = ['nuxt', 'nitropack', '@nuxt/vite-builder', '@nuxt/kit', '@nuxt/cli']

function setUp(inline: Options | Target[] | undefined, context: object): void {
  const nuxt = context as Nuxt
  const { dev, rootDir, buildDir, requireCache, vite } = nuxt.options
  const options = resolveOptions(inline && Object.keys(inline).length > 0 ? inline : requireCache)
  if (!dev) return

  const project = resolveProject(options, rootDir)
  const configs = ['ts', 'js', 'mts', 'mjs']
    .map((end) => path.join(project.root, `nuxt.config.${end}`))
    .filter((file) => fs.existsSync(file))
  // Nuxt takes a new process for its env file by itself, so that is left alone like its output.
  const roleInNuxt = project.findRoles(PACKAGES, [buildDir, path.join(project.root, '.env')])
  const isWatched = (file: string): boolean =>
    configs.includes(file) || isInside(file, path.join(project.root, 'modules'))
  const mayFork = !process.argv.some((word) => /^--(?:no-fork|fork=false)$/.test(word))
  // It has to be a hard one, since Nitro's resolver remembers each package.json. Nuxt makes that only if it may fork.
  const restart: Restart = (_, announce) => {
    announce()
    return nuxt.callHook('restart', { hard: true })
  }
  const host: Setting['host'] = {
    roleOf: (file) => roleInNuxt(file) ?? (isWatched(file) ? 'watched-config' : undefined),
    restartInPlace: mayFork ? restart : undefined,
  }
  // Vite's root is `app/`, but the user's paths start at the config.
  vite.plugins = [...(vite.plugins ?? []), createPlugin(options, { root: project.root, configs, host })]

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
