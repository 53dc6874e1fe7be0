// Carries out a plan, takes the coarser step where that fails, and logs what came of it.
import type { Report } from '../graph/report.ts'
import { withImportsPaused } from '../record/import.ts'
import { afterNextRequest } from '../node/serving.ts'
import { getHosts, type Host, type Objection } from '../project/host.ts'
import { evict } from './evict.ts'
import type { Holder } from '../plan/holder.ts'
import type { Plan } from '../plan/plan.ts'
import { findRestarter, type RestartReason } from '../plan/reasons.ts'
import type { Selection } from '../plan/select.ts'
import { describeError, guard } from '../utils/log.ts'
import { describeSuccess } from './messages.ts'
import { requestRestart } from './restart.ts'
import { requestWarning } from './warnings.ts'

export interface StepContext {
  /** The hosts that the changes concern. The first one logs. */
  hosts: Host[]
  startedAt: number
  /** The files to name in the log, if they are not the changed ones: those that a bundler has built again. */
  sources?: string[]
}

/** A new process helps whichever host has asked for it. A restart in place helps only the host that makes it. */
function toReasons(objection: Objection, host: Host, { causes }: Selection): RestartReason[] {
  if (!objection) return []
  const holder: Holder = { kind: 'objection', name: objection, chain: [] }
  const restarter = findRestarter(holder, [host, ...getHosts().filter((other) => other.restart)])
  return causes.map((change) => ({ change, holder, restarter }))
}

/** Restarts for what a restart reaches, and warns of the rest. */
export function escalate(reasons: RestartReason[], { logger }: Host, evicted?: Selection): void {
  const open = reasons.filter(({ holder }) => holder.kind !== 'watched-config')
  const stale = open.filter(({ restarter }) => !restarter)
  const taken = new Set(evicted?.changes)
  if (stale.length > 0) requestWarning(stale, ({ change }) => taken.has(change), logger)
  for (const reason of open) if (reason.restarter) requestRestart(reason, taken.has(reason.change))
}

/** Evicts from Node's caches, and from those of every host. */
export function evictEverywhere(selection: Selection): { report: Report; objections: RestartReason[] } {
  const report = evict(selection)
  const objections = getHosts().flatMap((host) =>
    toReasons(host.onEvict?.(selection, report), host, selection),
  )
  return { report, objections }
}

async function callOnInvalidate(hosts: Host[], report: Report): Promise<void> {
  if (report.evicted.length + report.kept.length === 0) return
  const callbacks = new Set(hosts.map(({ project }) => project.options.onInvalidate))
  await Promise.all(
    [...callbacks].map((callback) => guard('onInvalidate', hosts[0]!.logger, () => callback?.(report))),
  )
}

async function notifyHosts(hosts: Host[], selection: Selection): Promise<RestartReason[]> {
  const objections = hosts.map(async (host) => {
    const objection = await guard('Announcing the reload', host.logger, () => host.onReload?.(selection))
    return toReasons(objection, host, selection)
  })
  return (await Promise.all(objections)).flat()
}

/** It evicts before it returns, and resolves once the server is fresh. The hosts may still be telling the browser then. */
export async function apply(
  { reasons, evict: selection, doubts }: Plan,
  { hosts, startedAt, sources }: StepContext,
): Promise<void> {
  const main = hosts[0]!
  if (!selection) return escalate(reasons, main)

  const { report, objections } = evictEverywhere(selection)
  for (const error of await report.disposed) main.logger.error(`Dispose failed: ${describeError(error)}`)
  const elapsed = performance.now() - startedAt
  const called = callOnInvalidate(hosts, report)
  if (doubts.some(({ holder }) => holder.mayLetGo)) await called
  const listRemaining = (needsRequest: boolean): RestartReason[] =>
    withImportsPaused(() =>
      doubts.filter((doubt) => Boolean(doubt.needsRequest) === needsRequest && doubt.remains()),
    )
  const failures = [...reasons, ...objections, ...listRemaining(false)]
  escalate(failures, main, selection)
  if (doubts.some(({ needsRequest }) => needsRequest))
    afterNextRequest(() => escalate(listRemaining(true), main, selection))

  void notifyHosts(sources ? [] : hosts, selection).then((late) => {
    if (late.length > 0) escalate(late, main, selection)
    else if (failures.length === 0 && report.evicted.length > 0)
      main.logger.info(describeSuccess(sources ?? selection.causes, report, elapsed))
  })
}
