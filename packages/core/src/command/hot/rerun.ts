// Runs the entry point again, and asks for a new process if that goes wrong.
import nodeModule from 'node:module'
import { hasHandlers } from '../../hot/dispose.ts'
import { listRead } from '../../inputs/files.ts'
import { formatOf } from '../../packages/manifest.ts'
import type { Project } from '../../project/project.ts'
import type { Host } from '../../reload/host.ts'
import { consoleLogger, shortPath } from '../../utils/log.ts'
import type { Servers } from '../ports/servers.ts'
import { isTypo } from '../typos.ts'
import type { Env } from './env.ts'
import type { Survey } from './heap.ts'
import { judge, type Trackers } from './obstacles.ts'

export interface Rerun {
  host: Pick<Host, 'objectTo' | 'beforeEvict' | 'onReload'>
  onListening(): void
  /** Returns whether a new process is on its way. */
  onCrash(error: unknown): boolean
  /** Set from a rerun's start until it listens: the files that were saved. */
  listPending(): string[] | undefined
}

export interface RerunSetting extends Trackers {
  entry: string
  project: Project
  servers: Servers
  env: Env
  /** For each file that has needed a new process before: why. */
  known: Record<string, string>
  /** @param isLasting The next save of these files would end the same way. */
  restart(changed: string[], reason: string, isLasting: boolean): void
}

interface Attempt {
  changed: string[]
  survey?: Survey
  filesRead: number
  redoEnv(): void
  timer: NodeJS.Timeout
}

const MIN_START_MS = 1000
const NO_SERVER_MS = 300
const PREPARE_AFTER_MS = 50

export function createRerun(setting: RerunSetting): Rerun {
  const { entry, project, servers, env, known, context, owners, heap, roots } = setting
  const argv = [...process.argv]
  const startedAt = performance.now()
  let firstStartMs: number | undefined
  let survey: Survey | undefined
  let attempt: Attempt | undefined
  let preparing: NodeJS.Timeout | undefined

  function begin(): void {
    context.expectsModules = formatOf(entry) === 'module'
    clearTimeout(preparing)
    preparing = setTimeout(() => (context.expectsModules = false), 10 * MIN_START_MS).unref()
  }

  function finish(): Attempt | undefined {
    const ended = attempt
    attempt = undefined
    clearTimeout(ended?.timer)
    clearTimeout(preparing)
    context.expectsModules = false
    return ended
  }

  function fail({ changed, filesRead }: Attempt, reason: string): void {
    // An import that is new may be the cause, and will not be next time.
    setting.restart(changed, reason, listRead().length === filesRead)
  }

  function onSuccess(): void {
    const ended = finish()
    const grown = ended?.survey?.findGrowth()
    if (grown) return fail(ended!, `its second run has added to ${grown}`)
    heap.renew()
    const collected = roots.collect()
    preparing = setTimeout(
      () => void collected.then(() => heap.prepare(roots.list())),
      PREPARE_AFTER_MS,
    ).unref()
  }

  function onTimeout(): void {
    if (servers.isWaiting()) fail(finish()!, 'its second run has not listened')
    else onSuccess()
  }

  begin()
  return {
    host: {
      objectTo(files, changed) {
        survey = undefined
        if (!files.has(entry)) return undefined
        const isTrusted = [...files].some(hasHandlers)
        const earlier = changed.map((file) => known[file]).find(Boolean)
        if (earlier && !isTrusted) return `last time, ${earlier}`
        const verdict = judge(files, changed, project, setting)
        if (typeof verdict === 'string') return verdict
        if (!isTrusted) survey = verdict
        return undefined
      },
      beforeEvict(files) {
        servers.retire(files)
        owners.end(files)
      },
      onReload({ files, changed, report }) {
        if (!files.has(entry)) return
        // Modules that threw are in no cache, so there was no eviction to tell of.
        if (report.evicted.length === 0)
          consoleLogger.info(`${shortPath(changed[0]!)} changed: running it again`)
        finish()
        heap.renew()
        const limit = servers.isWaiting() ? Math.max(MIN_START_MS, 2 * (firstStartMs ?? 0)) : NO_SERVER_MS
        const timer = setTimeout(onTimeout, limit).unref()
        attempt = { changed, survey, filesRead: listRead().length, redoEnv: env.undo(files), timer }
        process.argv.splice(0, Infinity, ...argv)
        begin()
        // Outside the promise that we are called in, so that what it throws is uncaught, as on the first run.
        setImmediate(() => nodeModule.runMain(entry))
      },
    },
    onListening() {
      firstStartMs ??= performance.now() - startedAt
      onSuccess()
    },
    onCrash(error) {
      const ended = finish()
      ended?.redoEnv()
      if (!ended || isTypo(error)) return false
      fail(ended, 'its second run has thrown')
      return true
    },
    listPending: () => attempt?.changed,
  }
}
