import {
  createPlan,
  type Logger,
  type Place,
  realPath,
  type ResolvedOptions,
  type Session,
} from '@require-cache/core/internal'
import type { Compiler } from 'webpack'
import { NAME, type Output } from './output.ts'
import { distrustVersions, separateCache } from './snapshot.ts'
import { unignore } from './watch-options.ts'

export function getLogger(compiler: Compiler): Logger {
  return compiler.getInfrastructureLogger(NAME)
}

/** Runs a session for as long as the compiler watches, and refreshes it after each emit. */
export function attach(
  compiler: Compiler,
  options: ResolvedOptions,
  open: (passive: boolean) => Session,
  output?: Output,
): void {
  const { hooks } = compiler
  const isProduction = (compiler.options.mode ?? 'production') === 'production'
  let session: Session | undefined
  let planned: Place[] | undefined
  const watched = (): Place[] =>
    session?.watched() ?? (planned ??= createPlan(options, realPath(compiler.context)).watched)

  if (!isProduction) {
    separateCache(compiler, watched)
    hooks.beforeRun.tap(NAME, () => distrustVersions(compiler, watched))
  }

  hooks.watchRun.tap(NAME, () => {
    session ??= open(false)
    distrustVersions(compiler, watched)
    unignore(compiler, watched)
  })

  hooks.afterEmit.tapPromise(NAME, async (compilation) => {
    const files = output?.takeEmitted(compilation) ?? []
    const sources = [...(compiler.modifiedFiles ?? []), ...(compiler.removedFiles ?? [])]
    if (session) return session.refresh(files, sources)
    if (isProduction) return
    const single = open(true)
    await single.refresh(files, sources)
    await single.close()
  })

  async function close(): Promise<void> {
    const closing = session?.close()
    session = undefined
    await closing
  }
  hooks.watchClose.tap(NAME, () => void close())
  hooks.shutdown?.tapPromise(NAME, close)
}
