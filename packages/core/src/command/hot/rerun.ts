// Runs the entry point again, and asks for a new process if that goes wrong.
import nodeModule from 'node:module'
import { getNode, isLoaded, type ModuleNode } from '../../graph/graph.ts'
import { withImportsPaused } from '../../hooks/import.ts'
import { hasHandlers } from '../../hot/dispose.ts'
import { listRead } from '../../inputs/readings.ts'
import { formatOf } from '../../packages/manifest.ts'
import type { Eviction, Host, Objection } from '../../project/host.ts'
import type { Project } from '../../project/project.ts'
import { consoleLogger, shortPath } from '../../utils/log.ts'
import { isInNodeModules } from '../../utils/paths.ts'
import { TIMES } from '../../utils/times.ts'
import type { Servers } from '../ports/servers.ts'
import type { EnvUndo } from './env.ts'
import { type Clearance, judge, type Trackers } from './obstacles.ts'
import { isTypo } from './typos.ts'

export interface Rerun {
  host: Pick<Host, 'beforeEvict' | 'onReload'>
  onListening(): void
  /** Returns whether a new process is on its way. */
  onCrash(error: unknown): boolean
  /** Set from a rerun's start until it listens: the files that were saved. */
  listPending(): string[] | undefined
  /** Set after a failure that the next save of these files would meet too. */
  getLastingFailure(): { changed: string[]; lastingReason: string } | undefined
}

export interface RerunSetting extends Trackers {
  entry: string
  project: Project
  servers: Servers
  /** For each file that has needed a new process before: why. */
  known: Record<string, string>
}

interface Attempt {
  changed: string[]
  files: Set<string>
  filesRead: number
  env: EnvUndo
  timer: NodeJS.Timeout
  settle(objection: Objection): void
}

/** The modules that a start has loaded, down to the packages. */
function listImported(entry: string): Set<ModuleNode> {
  const nodes = new Set([getNode(entry)])
  for (const { file, imports } of nodes) {
    if (isInNodeModules(file) && file !== entry) continue
    for (const { imported, kind } of imports.values())
      if (kind !== 'read' && !imported.request) nodes.add(imported)
  }
  return nodes
}

export function createRerun(setting: RerunSetting): Rerun {
  const { entry, project, servers, env, known, context, owners, heap, roots } = setting
  const argv = [...process.argv]
  const startedAt = performance.now()
  let firstStartMs: number | undefined
  let clearance: Clearance | undefined
  let attempt: Attempt | undefined
  let lastingFailure: ReturnType<Rerun['getLastingFailure']>
  let preparing: NodeJS.Timeout | undefined
  /** What the last run that worked had loaded when it listened. */
  let imported = new Set<ModuleNode>()
  let wasLoaded = true

  function begin(): void {
    context.expectModules(formatOf(entry) === 'module' ? entry : undefined)
    clearTimeout(preparing)
    preparing = setTimeout(onSuccess, TIMES.listenLimit).unref()
  }

  function finish(objection?: string, mayLast = true): Attempt | undefined {
    const ended = attempt
    attempt = undefined
    ended?.settle(objection)
    // An import that is new may be the cause, and will not be next time.
    if (objection && mayLast && listRead().length === ended?.filesRead)
      lastingFailure = { changed: ended.changed, lastingReason: objection }
    clearTimeout(ended?.timer)
    clearTimeout(preparing)
    context.expectModules()
    return ended
  }

  /** What a dropped module has done, and what the modules that stay have read from the environment, is still in effect. */
  function findDifference(now: Set<ModuleNode>): Objection {
    const dropped = [...imported].find((node) => !now.has(node))
    const hasStaying = [...now].some(({ file }) => !attempt!.files.has(file))
    const key = hasStaying ? attempt!.env.findDifference() : undefined
    return dropped
      ? `${shortPath(dropped.file)} is no longer imported`
      : key && `its second run has changed process.env.${key}`
  }

  function onSuccess(): void {
    const now = withImportsPaused(() => listImported(entry))
    const leftover = attempt && clearance?.findLeftover()
    const objection = leftover ?? (attempt && findDifference(now))
    // A second server of the same run adds nothing that the next run would have loaded by its first.
    if (attempt || imported.size === 0) imported = now
    finish(objection, leftover !== undefined)
    if (objection) return
    heap.renew()
    const collected = roots.collect()
    preparing = setTimeout(
      () => void collected.then(() => heap.prepare(roots.list())),
      TIMES.burstQuiet,
    ).unref()
  }

  function onTimeout(): void {
    if (servers.isWaiting()) finish('its second run has not listened')
    else onSuccess()
  }

  function beforeEvict({ files, changed }: Eviction): Objection {
    const earlier = changed.map((file) => known[file]).find(Boolean)
    // The user may have added a dispose handler since then.
    if (files.has(entry) && earlier && ![...files].some(hasHandlers)) return `last time, ${earlier}`
    const verdict = files.has(entry) ? judge(files, changed, project, setting) : undefined
    if (typeof verdict === 'string') return verdict
    clearance = verdict ?? clearance
    wasLoaded = [...files].some(isLoaded)
    servers.retire(files)
    owners.end(verdict?.ending ?? owners.list(files, heap.fileOf))
    return undefined
  }

  function onReload({ files, changed }: Eviction): Promise<Objection> | undefined {
    if (!files.has(entry)) return undefined
    // Modules that threw are in no cache, so there is no eviction to tell of.
    if (!wasLoaded) consoleLogger.info(`${shortPath(changed[0]!)} changed: running it again`)
    finish()
    heap.renew()
    const limit = servers.isWaiting() ? Math.max(TIMES.rerunLimit, 2 * (firstStartMs ?? 0)) : TIMES.rerunQuiet
    const timer = setTimeout(onTimeout, limit).unref()
    process.argv.splice(0, Infinity, ...argv)
    begin()
    clearTimeout(preparing)
    // Outside the promise that we are called in, so that what it throws is uncaught, as on the first run.
    setImmediate(() => nodeModule.runMain(entry))
    return new Promise(
      (settle) =>
        (attempt = { changed, files, filesRead: listRead().length, env: env.undo(files), timer, settle }),
    )
  }

  begin()
  return {
    host: { beforeEvict, onReload },
    onListening() {
      firstStartMs ??= performance.now() - startedAt
      onSuccess()
    },
    onCrash(error) {
      const isOurFault = attempt !== undefined && !isTypo(error)
      finish(isOurFault ? 'its second run has thrown' : undefined)?.env.redo()
      return isOurFault
    },
    listPending: () => attempt?.changed,
    getLastingFailure: () => lastingFailure,
  }
}
