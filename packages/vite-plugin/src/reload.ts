// After core has evicted: the runners, the pre-bundles and the open tabs catch up.
import fs from 'node:fs'
import type { Report } from '@require-cache/core'
import type { Eviction, Host, Logger, HostRestartReason } from '@require-cache/core/internal'
import type { DevEnvironment, ViteDevServer } from 'vite'
import type { Announcer } from './announce.ts'
import type { IsExternalized } from './externals.ts'
import type { Fetches } from './fetches.ts'
import { toId } from './ids.ts'
import type { Misses } from './misses.ts'
import type { Optimizer } from './optimizer.ts'
import { type Reset, resetEvicted, resetFailures, resetInlined } from './runners.ts'
import { reloadErrorPages, reloadTabs } from './tabs.ts'
import { updateImporters } from './update.ts'

export interface ReloadParts {
  logger: Logger
  fetches: Fetches
  announcer: Announcer
  misses: Misses
  optimizers: Map<string, Optimizer>
  isExternalized: IsExternalized
  /** What Vite passes as `this` to the hooks of each environment. */
  contexts: Map<DevEnvironment, unknown>
  isClosed(): boolean
}

export function serves(environment: DevEnvironment, file: string): boolean {
  return Boolean(environment.moduleGraph.getModulesByFile(toId(file))?.size)
}

const exists = (file: string): boolean => fs.existsSync(file)

export function createReload(server: ViteDevServer, parts: ReloadParts): Pick<Host, 'onEvict' | 'onReload'> {
  const { logger, fetches, announcer, misses, optimizers, isExternalized, contexts } = parts
  const { listRunners } = fetches
  const environments = Object.values(server.environments)
  const servers = environments.filter((item) => item.config.consumer === 'server')
  const { client } = server.environments
  /** What each eviction has reset, and its announcement to other plugins. */
  const outcomes = new WeakMap<Eviction, { resets: Reset[]; updated: Promise<void> }>()
  /** Server code was reset while its files were missing, so a tab may have gone to an error page. */
  let isReloadOwed = false

  function onEvict(eviction: Eviction, report: Report): HostRestartReason {
    const { files, changed, movesPackage } = eviction
    const resets = resetEvicted(listRunners(), files, changed)
    // Vite remembers package.json files and links too. No plugin is told, or it would reload the tab into the restart.
    if (movesPackage) return 'a package has new entry points or a new place'
    const updated = report.disposed
      .then(() =>
        updateImporters(server, resets, changed[0] ?? '', (environment) => contexts.get(environment)),
      )
      .catch((error: unknown) => logger.error(`A plugin's hotUpdate failed: ${String(error)}`))
    outcomes.set(eviction, { resets, updated })
    return undefined
  }

  /** Whether a tab may be on an error page, which takes no hot update. */
  async function mayShowError(changed: string[], resets: Reset[]): Promise<boolean> {
    const failures = await Promise.all([
      resetFailures(listRunners()),
      ...resets.map((reset) => reset.hadFailed),
    ])
    const answer = failures.includes(true) || isReloadOwed
    const isInUse = resets.length > 0 || changed.some((file) => servers.some((item) => serves(item, file)))
    isReloadOwed = !changed.some(exists) && (isInUse || answer)
    return answer
  }

  /** A fetch that is under way may bring the old code, or fail on it, also for a request that joins it later. */
  function resetAfterPending(files: string[]): void {
    fetches.afterPending(() => {
      resetInlined(listRunners(), files)
      void resetFailures(listRunners())
    })
  }

  /** Vite may have compiled an external while it was half written, and would inline that from now on. */
  function forgetExternals(changed: string[]): string[] {
    const externals = changed.filter((file) =>
      environments.every((environment) => !serves(environment, file) || isExternalized(environment, file)),
    )
    for (const { moduleGraph } of servers) for (const file of externals) moduleGraph.onFileChange(toId(file))
    resetAfterPending(externals)
    return externals
  }

  /** The files whose change Vite's watcher has not reported, and those that were waiting for a file to appear. */
  async function listMissed(changed: string[]): Promise<string[]> {
    const externals = forgetExternals(changed)
    const importers = misses.take(changed.filter(exists)).filter(exists)
    const unheard = await announcer.listMissed(changed.filter((file) => !externals.includes(file)))
    return [...new Set([...importers, ...unheard])]
  }

  async function onReload(eviction: Eviction): Promise<HostRestartReason> {
    const outcome = outcomes.get(eviction)
    if (!outcome) return undefined
    const { changed } = eviction
    // While a library's build is under way, a reload would only take the tab to an error page.
    const present = changed.filter(exists)
    const gone = changed.filter((file) => !present.includes(file))
    // This is settled before the waits below, in which a later change can overtake this one.
    const hasErrorPage = await mayShowError(changed, outcome.resets)
    await outcome.updated
    const missed = await listMissed(changed)
    if (parts.isClosed()) return undefined

    const wasInlined = resetInlined(listRunners(), missed)
    if (missed.length > 0) resetAfterPending(missed)
    const prebundled = environments.filter(({ name }) =>
      present.some((file) => optimizers.get(name)?.isPrebundled(file)),
    )
    if (!prebundled.every((environment) => optimizers.get(environment.name)!.rebundle(environment, changed)))
      return 'it is pre-bundled'
    for (const file of missed) if (!gone.includes(file)) announcer.announce(file)

    if (present.length === 0) return undefined
    const isAnnounced = prebundled.includes(client) || changed.some((file) => serves(client, file))
    const wasReset = outcome.resets.length > 0 || wasInlined
    if (hasErrorPage) reloadErrorPages(server)
    else if (wasReset && !isAnnounced) reloadTabs(server)
    return undefined
  }

  return { onEvict, onReload }
}
