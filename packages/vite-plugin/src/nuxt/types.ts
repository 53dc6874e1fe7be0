// The parts of Nuxt and Nitro that the module uses, so that it needs neither to build.
import type { Options, Target } from '@require-cache/core'
import type { InlineConfig, ViteDevServer } from 'vite'

export interface Nitro {
  options: { output: { dir: string; serverDir: string } }
  hooks: { callHook(name: 'dev:reload'): unknown }
}

export interface Nuxt {
  options: {
    dev: boolean
    rootDir: string
    buildDir: string
    requireCache?: Options | Target[]
    vite: InlineConfig
  }
  hook(name: 'nitro:init', listener: (nitro: Nitro) => void): void
  hook(
    name: 'vite:serverCreated',
    listener: (server: ViteDevServer, context: { isClient: boolean }) => void,
  ): void
  hook(name: 'close', listener: () => unknown): void
  callHook(name: 'restart', options: { hard: boolean }): unknown
}
