import path from 'node:path'
import type { Options, Target } from '@require-cache/core'
import {
  createLogger,
  createSession,
  type Host,
  resolveOptions,
  resolveProject,
  type Session,
} from '@require-cache/core/internal'
import type { Compiler } from 'webpack'
import { attach, getLogger, HOST_PACKAGES, isProduction } from './attach.ts'
import { type Build, followBuilds } from './build.ts'
import { loadBundle } from './bundle.ts'
import { isDependency, rebuildInstalled, rebuildsFor } from './dependencies.ts'
import { announceHardLinks } from './hard-links.ts'
import { isLoader } from './loaders.ts'
import { followOutput, isEvaluatedModule } from './output.ts'
import { renewLoaders } from './renew.ts'
import { keepTab } from './tab.ts'

export type { Options, Report, Target } from '@require-cache/core'

export interface RequireCachePlugin {
  apply(compiler: object): void
  /**
   * The exports of the newest server bundle, from disk or from memory. It waits for a running build, and
   * rejects with the errors of a failed one.
   * @param entryName Needed only if there are several entries and none is `main`.
   */
  load<T = unknown>(entryName?: string): Promise<T>
}

export interface RequireCache {
  (options?: Options | Target[]): RequireCachePlugin
  new (options?: Options | Target[]): RequireCachePlugin
  /** `require()` gives the function itself, so the named export is a property of it. */
  requireCache: RequireCache
}

const TOO_OLD = 'This webpack is too old, so the plugin is off. Upgrade to 4.47, or to 5.90 or later.'

function isConfig(file: string): boolean {
  return /^(?:webpack|rspack|rsbuild|next)\.(?:.+\.)?config\./.test(path.basename(file))
}

function once<T>(create: () => T): () => T {
  let value: T | undefined
  return () => (value ??= create())
}

function createPlugin(input?: Options | Target[]): RequireCachePlugin {
  const options = resolveOptions(input)
  const builds: Build[] = []

  return {
    apply(compiler: Compiler) {
      if (!compiler.hooks.assetEmitted) return createLogger().warn(TOO_OLD)
      const output = followOutput(compiler)
      builds.push(followBuilds(compiler))
      const project = once(() => resolveProject(options, compiler.context))
      const mayServe = !isProduction(compiler) || process.env.WEBPACK_SERVE
      if (mayServe && project().isRestart) keepTab(compiler)
      function open(): Session {
        const roleInWebpack = project().findRoles(HOST_PACKAGES, [compiler.outputPath])
        const host: Host = {
          project: project(),
          logger: getLogger(compiler),
          roleOf(file) {
            if (isEvaluatedModule(file)) return 'output'
            return roleInWebpack(file) ?? (isConfig(file) ? 'config' : isLoader(file) ? 'loader' : undefined)
          },
          bundles: rebuildsFor,
          watches: isDependency,
          importersOf(file, edges, isBorrowed) {
            const runtimes = output.runtimesOf(file, isBorrowed)
            return runtimes && [...edges, ...runtimes]
          },
          onReload({ files, changed }) {
            announceHardLinks(changed)
            rebuildInstalled(changed.filter((file) => project().placeOf(file) === 'registry-package'))
            const isRenewed = renewLoaders(compiler, project(), files)
            return isRenewed ? undefined : 'this version of Rspack cannot be told to run a loader again'
          },
        }
        return createSession(host, { closeServer: () => compiler.watching?.suspend() })
      }
      attach(compiler, project, open, output)
    },
    load: <T>(entryName?: string) => loadBundle(builds, entryName) as Promise<T>,
  }
}

const requireCache: RequireCache = Object.assign(createPlugin, { requireCache: createPlugin }) as RequireCache

export { requireCache, requireCache as default, requireCache as 'module.exports' }
