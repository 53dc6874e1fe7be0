import fs from 'node:fs'
import {
  createLogger,
  isInNodeModules,
  type Logger,
  prepareSession,
  type Project,
  type Session,
} from '@require-cache/core/internal'
import type { Compiler } from 'webpack'
import { isDependency, noteDependencies } from './dependencies.ts'
import { followLoaders } from './loaders.ts'
import { NAME, type Output } from './output.ts'
import { distrustVersions, hasDiskCache, prepareCache, rebuildEdited } from './snapshot.ts'
import { checkVersion } from './version.ts'
import { unignore } from './watch-options.ts'

export const HOST_PACKAGES: string[] = ['webpack', 'loader-runner', '@rspack/core', '@rsbuild/core', 'next']

export function getLogger(compiler: Compiler): Logger {
  // Tools such as Rsbuild and Vue CLI turn that logger down, and the log has to say what came of each save.
  const isMuted = /^(?:none|error|warn)$/.test(compiler.options.infrastructureLogging?.level ?? '')
  return createLogger(isMuted ? undefined : compiler.getInfrastructureLogger(NAME))
}

export const isProduction = ({ options }: Compiler): boolean =>
  (options.mode ?? 'production') === 'production'

/** Runs a session for as long as the compiler watches, and refreshes it after each emit. */
export function attach(
  compiler: Compiler,
  project: () => Project,
  open: () => Session,
  output?: Output,
): void {
  const { hooks } = compiler
  const isLocalCopy = (file: string): boolean =>
    isInNodeModules(file) && project().placeOf(file) === 'local-package'
  let session: Session | undefined
  let startedAt = 0

  function warnOfCopies(remedy: string): void {
    if (!project().locations.some((location) => isInNodeModules(location.path))) return
    getLogger(compiler).warnOnce(
      `This version of the bundler cannot be made to rebuild local packages in node_modules. ${remedy}`,
    )
  }

  if (!isProduction(compiler)) {
    prepareCache(compiler, project)
    hooks.beforeRun.tap(NAME, () => void distrustVersions(compiler, project()))
  }

  hooks.beforeRun.tap(NAME, () => prepareSession(false))
  followLoaders(compiler, project, () => session)
  rebuildEdited(compiler, () => session)
  hooks.watchRun.tap({ name: NAME, stage: -1 }, () => {
    startedAt = Date.now()
    if (!session) {
      session = open()
      const tooOld = !('rspack' in compiler) && checkVersion('webpack', compiler.webpack?.version, '5.90')
      if (tooOld) getLogger(compiler).warnOnce(tooOld)
      session.poll((compiler.watching?.watchOptions ?? compiler.options.watchOptions)?.poll)
    }
    session.noteBuild()
    if (!distrustVersions(compiler, project())) warnOfCopies('Take them out of `snapshot.managedPaths`.')
    unignore(compiler, isLocalCopy, () => warnOfCopies('Take them out of `watchOptions.ignored`.'))
  })

  hooks.afterCompile.tap(NAME, (compilation) => {
    if (session && compilation.compiler === compiler) noteDependencies(compiler, compilation)
  })
  hooks.afterEmit.tapPromise(NAME, async (compilation) => {
    const files = output?.takeEmitted(compilation) ?? []
    const sources = [...(compiler.modifiedFiles ?? []), ...(compiler.removedFiles ?? [])]
    // webpack watches these by itself, but misses a write through another hard link.
    session?.follow(
      [...compilation.fileDependencies].filter((file) => /\.\w+$/.test(file) && isLocalCopy(file)),
      startedAt,
    )
    if (session) {
      await session.refresh(files, sources)
      // Else webpack's cache on the disk would bring back what a tool has made of the old content.
      if (!hasDiskCache(compiler)) return
      await session?.whenOpen()
      compilation.buildDependencies.addAll(
        session
          ?.listToolFiles()
          .map(({ file }) => file)
          .filter((file) => !isDependency(file) && fs.existsSync(file)) ?? [],
      )
      return
    }
    if (isProduction(compiler)) return
    const single = open()
    await single.refresh(files, sources)
    await single.close()
  })

  async function close(): Promise<void> {
    const closing = session?.close()
    session = undefined
    noteDependencies(compiler, undefined)
    await closing
  }
  hooks.watchClose.tap(NAME, () => void close())
  hooks.shutdown?.tapPromise(NAME, close)
}
