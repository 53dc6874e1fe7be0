// Runs the entry point again, and asks for a new process if that goes wrong.
import nodeModule from 'node:module'
import { isLoaded } from '../../graph/graph.ts'
import { hasHandlers } from '../../hot/dispose.ts'
import { listRead } from '../../inputs/readings.ts'
import { formatOf } from '../../packages/manifest.ts'
import type { Host, Objection } from '../../project/host.ts'
import type { Project } from '../../project/project.ts'
import { consoleLogger, shortPath } from '../../utils/log.ts'
import type { Servers } from '../ports/servers.ts'
import { isTypo } from '../typos.ts'
import type { Env } from './env.ts'
import type { Survey } from './heap.ts'
import { judge, type Trackers } from './obstacles.ts'

export interface Rerun {
  host: Pick<Host, 'beforeEvict' | 'onReload'>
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
  /** For a failure that the next save of these files would meet too. */
  onLastingFailure(changed: string[], reason: string): void
}

interface Attempt {
  changed: string[]
  survey?: Survey
  filesRead: number
  redoEnv(): void
  timer: NodeJS.Timeout
  settle(objection: Objection): void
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
  let wasLoaded = true
  let attempt: Attempt | undefined
  let preparing: NodeJS.Timeout | undefined

  function begin(): void {
    context.expectsModules = formatOf(entry) === 'module'
    clearTimeout(preparing)
    preparing = setTimeout(() => (context.expectsModules = false), 10 * MIN_START_MS).unref()
  }

  function finish(objection?: string): Attempt | undefined {
    const ended = attempt
    ended?.settle(objection)
    // An import that is new may be the cause, and will not be next time.
    if (objection && listRead().length === ended?.filesRead)
      setting.onLastingFailure(ended.changed, objection)
    attempt = undefined
    clearTimeout(ended?.timer)
    clearTimeout(preparing)
    context.expectsModules = false
    return ended
  }

  function onSuccess(): void {
    const grown = attempt?.survey?.findGrowth()
    finish(grown && `its second run has added to ${grown}`)
    if (grown) return
    heap.renew()
    const collected = roots.collect()
    preparing = setTimeout(
      () => void collected.then(() => heap.prepare(roots.list())),
      PREPARE_AFTER_MS,
    ).unref()
  }

  function onTimeout(): void {
    if (servers.isWaiting()) finish('its second run has not listened')
    else onSuccess()
  }

  function findObjection(files: Set<string>, changed: string[]): Objection {
    survey = undefined
    if (!files.has(entry)) return undefined
    const isTrusted = [...files].some(hasHandlers)
    const earlier = changed.map((file) => known[file]).find(Boolean)
    if (earlier && !isTrusted) return `last time, ${earlier}`
    const verdict = judge(files, changed, project, setting)
    if (typeof verdict === 'string') return verdict
    if (!isTrusted) survey = verdict
    return undefined
  }

  begin()
  return {
    host: {
      beforeEvict({ files, changed }) {
        const objection = findObjection(files, changed)
        if (objection) return objection
        wasLoaded = [...files].some(isLoaded)
        servers.retire(files)
        owners.end(files)
        return undefined
      },
      onReload({ files, changed }) {
        if (!files.has(entry)) return undefined
        // Modules that threw are in no cache, so there is no eviction to tell of.
        if (!wasLoaded) consoleLogger.info(`${shortPath(changed[0]!)} changed: running it again`)
        finish()
        heap.renew()
        const limit = servers.isWaiting() ? Math.max(MIN_START_MS, 2 * (firstStartMs ?? 0)) : NO_SERVER_MS
        const timer = setTimeout(onTimeout, limit).unref()
        process.argv.splice(0, Infinity, ...argv)
        begin()
        // Outside the promise that we are called in, so that what it throws is uncaught, as on the first run.
        setImmediate(() => nodeModule.runMain(entry))
        return new Promise((settle) => {
          attempt = { changed, survey, filesRead: listRead().length, redoEnv: env.undo(files), timer, settle }
        })
      },
    },
    onListening() {
      firstStartMs ??= performance.now() - startedAt
      onSuccess()
    },
    onCrash(error) {
      const isOurFault = attempt !== undefined && !isTypo(error)
      finish(isOurFault ? 'its second run has thrown' : undefined)?.redoEnv()
      return isOurFault
    },
    listPending: () => attempt?.changed,
  }
}
