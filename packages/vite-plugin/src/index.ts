import type { Options, Target } from '@require-cache/core'
import { resolveOptions } from '@require-cache/core/internal'
import type { Plugin } from 'vite'
import { createPlugin } from './plugin.ts'

export type { Options, Report, Target } from '@require-cache/core'

interface RequireCache {
  (options?: Options | Target[]): Plugin
  /** `require()` gives the function itself, so the named export is a property of it. */
  requireCache: RequireCache
}

function create(options?: Options | Target[]): Plugin {
  return createPlugin(resolveOptions(options), {})
}

/**
 * Keeps the dev server's SSR externals and pre-bundled packages in step with the disk.
 * @example plugins: [requireCache()]
 */
const requireCache: RequireCache = Object.assign(create, { requireCache: create }) as RequireCache

export { requireCache, requireCache as default, requireCache as 'module.exports' }
