import type { ResolvedOptions, Session } from '@require-cache/core/internal'
import type { NextConfig } from 'next'
import type { Compiler } from 'webpack'
import { attach } from '../attach.ts'
import { createNextSession, type NextSession } from './session.ts'

// Next evaluates its config more than once, each time perhaps with a new copy of this module.
const SESSIONS = Symbol.for('require-cache.next')

export function extendConfig(config: NextConfig, options: ResolvedOptions, root: string): NextConfig {
  const sessions = ((globalThis as { [SESSIONS]?: Map<string, NextSession> })[SESSIONS] ??= new Map())
  if (!sessions.has(root)) sessions.set(root, createNextSession(config, options, root))
  // Next exits on a `webpack` key that Turbopack would ignore.
  if (process.env.TURBOPACK) return config

  const { project, session, compiler: server }: NextSession = sessions.get(root)
  // The session outlives the compilers, and Next evicts what they emit by itself.
  const borrowed: Session = { ...session, close: async () => {} }
  const createPlugin = (isNodeServer: boolean): object => ({
    apply(compiler: Compiler) {
      attach(
        compiler,
        () => project,
        () => borrowed,
      )
      if (isNodeServer) server.follow(compiler)
    },
  })
  return {
    ...config,
    webpack(base, context) {
      const result = config.webpack ? config.webpack(base, context) : base
      // Next has its own message for a function that returns nothing.
      if (context.dev && result)
        result.plugins = [...(result.plugins ?? []), createPlugin(context.nextRuntime === 'nodejs')]
      return result
    },
  }
}
