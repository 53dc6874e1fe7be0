import type { Options, Target } from '@require-cache/core'
import { resolveOptions } from '@require-cache/core/internal'
import type { Plugin } from 'vite'
import { createPlugin } from './plugin.ts'

export type { Options, Report, Target } from '@require-cache/core'

/**
 * Keeps the dev server's SSR externals and pre-bundled packages in step with the disk.
 * @example plugins: [requireCache()]
 */
function requireCache(options?: Options | Target[]): Plugin {
  return createPlugin(resolveOptions(options), {})
}

export { requireCache as default, requireCache as 'module.exports' }
