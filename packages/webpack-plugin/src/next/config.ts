import path from 'node:path'
import {
  consoleLogger,
  createSession,
  type Project,
  realPath,
  resolveProject,
  type ResolvedOptions,
  type Session,
} from '@require-cache/core/internal'
import type { NextConfig } from 'next'
import type { Compiler } from 'webpack'
import { attach, HOST_PACKAGES } from '../attach.ts'
import { connectBrowser } from './browser.ts'
import { followServerOutput } from './server-output.ts'

// Next evaluates its config more than once, each time perhaps with a new copy of this module.
const SESSIONS = Symbol.for('require-cache.next')

function getSession(
  options: ResolvedOptions,
  root: string,
  distDir: string,
): { session: Session; project: Project } {
  const sessions = ((globalThis as { [SESSIONS]?: Map<string, { session: Session; project: Project }> })[
    SESSIONS
  ] ??= new Map())
  if (!sessions.has(root)) {
    const output = followServerOutput(root, distDir)
    const refreshTabs = connectBrowser(root, (message) => session.warnOnce(message))
    const project = resolveProject(options, root)
    const session = createSession(project, {
      logger: consoleLogger,
      packages: HOST_PACKAGES,
      outputs: [distDir],
      holdersOf: output.holdersOf,
      onEvict: output.onEvict,
      onReload: ({ files }) => output.isAmong(files) && refreshTabs(output.listPages()),
    })
    sessions.set(root, { session, project })
  }
  return sessions.get(root)!
}

export function extendConfig(config: NextConfig, options: ResolvedOptions, root: string): NextConfig {
  const { session, project } = getSession(
    options,
    root,
    realPath(path.resolve(root, config.distDir ?? '.next')),
  )
  // Next exits on a `webpack` key that Turbopack would ignore.
  if (process.env.TURBOPACK) return config

  // The session outlives the compilers, and Next evicts what they emit by itself.
  const borrowed: Session = { ...session, close: async () => {} }
  const plugin = {
    apply: (compiler: Compiler) =>
      attach(
        compiler,
        () => project,
        () => borrowed,
      ),
  }
  return {
    ...config,
    webpack(base, context) {
      const result = config.webpack ? config.webpack(base, context) : base
      // Next has its own message for a function that returns nothing.
      if (context.dev && result) result.plugins = [...(result.plugins ?? []), plugin]
      return result
    },
  }
}
