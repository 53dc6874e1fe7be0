import fs from 'node:fs'
import path from 'node:path'
import {
  consoleLogger,
  createSession,
  type Host,
  type Project,
  type ResolvedOptions,
  realPath,
  resolveProject,
  type Session,
} from '@require-cache/core/internal'
import type { NextConfig } from 'next'
import { HOST_PACKAGES } from '../attach.ts'
import { announceHardLinks, listHardLinks, touchHardLinks } from '../hard-links.ts'
import { isLoader } from '../loaders.ts'
import { connectHotReloader } from './hot-reloader.ts'
import { requireNext } from './require-next.ts'
import { followServerOutput } from './server-output.ts'
import { createServerCompiler, type ServerCompiler } from './webpack.ts'

export interface NextSession {
  project: Project
  session: Session
  compiler: ServerCompiler
}

/** `next dev` starts its server again when that ends with a certain code. Nobody does so for a custom server. */
function createRestart(root: string, distDir: string, isConfig: (file: string) => boolean): Host['restart'] {
  const code =
    process.env.NEXT_PRIVATE_WORKER &&
    process.send &&
    requireNext<{ RESTART_EXIT_CODE: number }>(root, 'server/lib/utils')?.RESTART_EXIT_CODE
  if (!code) return undefined
  return {
    run: () => process.exit(code),
    isAutomatic: (file) =>
      isConfig(file) ||
      (path.dirname(file) === root && /^\.env(?:\.development)?(?:\.local)?$/.test(path.basename(file))),
    logFile: path.join(distDir, 'cache', 'require-cache-restarts'),
  }
}

export function createNextSession(config: NextConfig, options: ResolvedOptions, dir: string): NextSession {
  const project = resolveProject(options, dir)
  const { root } = project
  const distDir = realPath(path.resolve(root, config.distDir ?? '.next'))
  const compiler = createServerCompiler()
  const output = followServerOutput(root, distDir, compiler)
  const hotReloader = connectHotReloader(root)
  const isConfig = (file: string): boolean => file.startsWith(path.join(root, 'next.config.'))
  let hardLinks = new Set<string>()

  const session = createSession(project, {
    logger: consoleLogger,
    packages: HOST_PACKAGES,
    asksAgain: (_, file) => isLoader(file),
    outputs: [distDir],
    isConfig: (file) => isConfig(file) || output.isConfig(file),
    loadedEarlier: ['js', 'mjs', 'ts', 'mts']
      .map((end) => path.join(root, `next.config.${end}`))
      .filter((file) => fs.existsSync(file)),
    restart: createRestart(root, distDir, isConfig),
    holdersOf: output.holdersOf,
    redirect: output.redirect,
    onEvict: ({ files }) => output.evict(files) && hotReloader.expireCaches(),
    onReload({ files, changed }) {
      if (!process.env.TURBOPACK) announceHardLinks(changed)
      else if (!touchHardLinks(changed.filter((file) => hardLinks.has(file))))
        session.restart(changed[0]!, 'Turbopack misses a write through another hard link')
      if (!output.isAmong(files) || hotReloader.refreshTabs(output.listPages())) return
      session.warnOnce('The server is fresh, but this version of Next cannot be told. Reload the tab.')
    },
  })
  session.poll(config.watchOptions?.pollIntervalMs)
  if (process.env.TURBOPACK) {
    void listHardLinks(project).then((files) => {
      hardLinks = new Set(files)
      session.follow(files)
    })
  }
  return { project, session, compiler }
}
