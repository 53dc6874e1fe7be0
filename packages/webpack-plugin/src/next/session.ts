import fs from 'node:fs'
import path from 'node:path'
import {
  createLogger,
  createSession,
  type Eviction,
  isInside,
  type HostRestartReason,
  type Project,
  realPath,
  type ResolvedOptions,
  resolveProject,
  type Restart,
  type Role,
  type Session,
  TIMES,
} from '@require-cache/core/internal'
import type { NextConfig } from 'next'
import { HOST_PACKAGES } from '../attach.ts'
import { announceHardLinks, listHardLinks, touchHardLinks } from '../hard-links.ts'
import { isDependency, rebuildInstalled, rebuildsFor } from '../dependencies.ts'
import { isEvaluatedModule } from '../output.ts'
import { followTurbopackCache, TURBOPACK_CACHE } from './turbopack-cache.ts'
import { isLoader } from '../loaders.ts'
import { checkVersion } from '../version.ts'
import { openInternals } from './internals.ts'
import { createNextRestart } from './restart.ts'
import { followServerOutput, INSTRUMENTATION } from './server-output.ts'
import { listInstrumentationFiles } from './turbopack.ts'
import { createServerCompiler, type ServerCompiler } from './webpack.ts'

export interface NextSession {
  project: Project
  session: Session
  compiler: ServerCompiler
}

function usesCache({ cacheComponents, experimental }: NextConfig): boolean {
  return (
    Boolean(cacheComponents) ||
    ['useCache', 'cacheComponents', 'dynamicIO'].some((key) => Reflect.get(experimental ?? {}, key))
  )
}

function listExisting(root: string, names: string[], ends: string[]): string[] {
  return names
    .flatMap((name) => ends.map((end) => path.join(root, `${name}.${end}`)))
    .filter((file) => fs.existsSync(file))
}

export function createNextSession(config: NextConfig, options: ResolvedOptions, dir: string): NextSession {
  const project = resolveProject(options, dir)
  const { root } = project
  const distDir = realPath(path.resolve(root, config.distDir ?? '.next'))
  const internals = openInternals(root, usesCache(config))
  const { restartCode } = internals
  const compiler = createServerCompiler(holdInstrumentation)
  const output = followServerOutput(root, distDir, compiler, internals, () => session.noteBuild())
  const logger = createLogger()
  const roleInNext = project.findRoles(HOST_PACKAGES, [distDir])
  const configStem = path.join(root, 'next.config.')
  const held = new Set<string>()
  let hardLinks = new Set<string>()
  let distrustGenerated: (() => void) | undefined

  /** It runs once, and keeps its own copy of all that is bundled with it. */
  function holdInstrumentation(files: string[], since: number): void {
    const added = [...new Set(files)].filter((file) => !held.has(file))
    for (const file of added) held.add(file)
    session.follow(added, since, { holder: INSTRUMENTATION })
  }

  function roleOf(file: string): Role | undefined {
    if (file === INSTRUMENTATION || file === TURBOPACK_CACHE) return 'config'
    if (isEvaluatedModule(file)) return 'output'
    if (!file.startsWith(configStem)) return roleInNext(file) ?? (isLoader(file) ? 'loader' : undefined)
    const isWatched = process.env.NEXT_PRIVATE_WORKER && /^next\.config\.\w+$/.test(path.basename(file))
    return isWatched ? 'watched-config' : 'config'
  }

  function onEvict({ files }: Eviction): HostRestartReason {
    if (!output.isAmong(files)) return undefined
    const isEvicted = output.evict(files)
    const isExpired = internals.expireCaches()
    if (output.isCoarse(files))
      logger.warnOnce(
        'Next does not tell which routes have used the changed file. So all server code runs again after such a change, and its variables are reset.',
      )
    if (!isEvicted) return 'this version of Next cannot be made to load its chunks again'
    return isExpired ? undefined : 'this version of Next cannot be made to empty "use cache"'
  }

  function onReload({ files, changed }: Eviction): HostRestartReason {
    rebuildInstalled(changed.filter((file) => project.placeOf(file) === 'registry-package'))
    if (!process.env.TURBOPACK) announceHardLinks(changed)
    else if (!touchHardLinks(changed.filter((file) => hardLinks.has(file))))
      return 'Turbopack misses a write through another hard link'
    if (output.isAmong(files) && !internals.refreshTabs(output.listPages()))
      logger.warnOnce('The server is fresh, but this version of Next cannot be told. Reload the tab.')
    return undefined
  }

  const {
    restart: restartNext,
    onFailedStart,
    trialPids,
  } = createNextRestart(root, distDir, internals, logger)
  const restart: Restart = (changed, announce) => {
    // The option is for what native code reads, such as the helper of a config that a tool bundles at each start.
    if (changed.some(project.isRestartTarget)) distrustGenerated?.()
    return restartNext(changed, announce)
  }
  const { importersOf, listBundled, replacesThread } = output
  const session = createSession(
    {
      project,
      logger,
      roleOf,
      importersOf,
      listBundled,
      replacesThread,
      // Turbopack does not tell what it has read.
      bundles: rebuildsFor,
      watches: (file) => (process.env.TURBOPACK ? isInside(file, project.workspace) : isDependency(file)),
      onEvict,
      onReload,
      restart: restartCode ? restart : undefined,
    },
    { configs: listExisting(root, ['next.config'], ['js', 'mjs', 'ts', 'mts']).slice(0, 1) },
  )
  onFailedStart((changed) => {
    session.follow(changed, undefined, { holder: INSTRUMENTATION })
    logger.warn('The server has failed to start. It starts again on the next save.')
  })
  // Also where Next restarts for its own config.
  process.on('exit', (code) => code === restartCode && session.leaveMemory())
  const tooOld = checkVersion('Next', internals.version, '14.2')
  if (tooOld) logger.warnOnce(tooOld)
  session.poll(config.watchOptions?.pollIntervalMs)
  if (process.env.TURBOPACK) {
    // Next 16 keeps its dev output apart.
    distrustGenerated = followTurbopackCache(
      session,
      path.join(distDir, parseInt(internals.version ?? '') < 16 ? '' : 'dev', 'cache'),
      trialPids,
      logger,
    )
    void listHardLinks(project).then((files) => {
      hardLinks = new Set(files)
      session.follow(files)
    })
    // Turbopack tells of no build, and `instrumentation` may import more at any time.
    const startedAt = Date.now()
    const seen = new WeakSet<unknown[]>()
    const look = (): void => {
      const chunks = output.listChunks().filter((chunk) => !seen.has(chunk) && seen.add(chunk))
      const files = chunks.flatMap((chunk) => listInstrumentationFiles(chunk, root))
      holdInstrumentation(files, startedAt)
    }
    if (
      listExisting(
        root,
        ['instrumentation', 'src/instrumentation'],
        ['js', 'mjs', 'jsx', 'ts', 'tsx', ...(config.pageExtensions ?? [])],
      ).length > 0
    )
      setInterval(look, TIMES.slowPoll).unref()
  }
  return { project, session, compiler }
}
