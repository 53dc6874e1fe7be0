import path from 'node:path'
import type { Options, Target } from '@require-cache/core'
import { listCallers, prepareSession, resolveOptions } from '@require-cache/core/internal'
import type { NextConfig } from 'next'
import { invalid } from '../errors.ts'
import { extendConfig } from './config.ts'
import { TRIAL } from './restart.ts'

export type { Options, Report, Target } from '@require-cache/core'

type ConfigFunction<Result = NextConfig | Promise<NextConfig>> = (
  phase: string,
  context: { defaultConfig: NextConfig },
) => Result

const DEV_PHASE = 'phase-development-server'

/** Next's command loads the config too, but leaves the serving to a child process. */
function isNextCommand(): boolean {
  return /[\\/](?:\.bin|next[\\/]dist[\\/]bin)[\\/]next$/.test(process.argv[1] ?? '')
}

/** An object has to stay one for other wrappers, and so never learns the phase. */
function isDevServer(): boolean {
  const { env } = process
  if (env.NEXT_PRIVATE_WORKER || env.__NEXT_DEV_SERVER) return true
  return env.NODE_ENV === 'development' && !env.NEXT_PHASE && !env.IS_NEXT_WORKER
}

/**
 * Keeps `next dev` fresh, on webpack and on Turbopack. It returns the kind of config that it was given, and
 * leaves it as it is for `next build` and `next start`.
 * @example withRequireCache(nextConfig, { watch: ['@acme/ui'] })
 */
export function withRequireCache<Result extends NextConfig | Promise<NextConfig>>(
  config: ConfigFunction<Result>,
  options?: Options | Target[],
): ConfigFunction<Result>
export function withRequireCache<
  Config extends NextConfig | Promise<NextConfig> | ConfigFunction = NextConfig,
>(config?: Config, options?: Options | Target[]): Config
export function withRequireCache(config?: unknown, options?: Options | Target[]): unknown {
  const resolved = resolveOptions(options)
  // `next dev some/dir` does not change the working directory.
  // A shared config, which the app's own has called, is nearer on the stack.
  const configFile = listCallers(withRequireCache).findLast((file) =>
    /^next\.config\.(?:compiled\.)?\w+$/.test(path.basename(file)),
  )
  const root = configFile ? path.dirname(configFile) : process.cwd()

  function extend(value: unknown, isDev: boolean): unknown {
    if (value instanceof Promise) return value.then((awaited) => extend(awaited, isDev))
    if (typeof value !== 'object' || value === null || Array.isArray(value))
      throw invalid('nextConfig', 'an object, or a function that returns one', value)
    const isServer = isDev && !isNextCommand() && !process.env[TRIAL]
    prepareSession(isServer)
    return isServer ? extendConfig(value, resolved, root) : value
  }

  if (typeof config !== 'function') return extend(config === undefined ? {} : config, isDevServer())
  return (...args: Parameters<ConfigFunction>): unknown =>
    extend((config as ConfigFunction)(...args), args[0] === DEV_PHASE)
}
