// Carries out a plan, takes the coarser step where that fails, and logs what came of it.
import type { Report } from '../graph/report.ts'
import { withImportsPaused } from '../record/import.ts'
import { afterNextRequest } from '../node/serving.ts'
import { getHosts, type Host, type HostRestartReason } from '../project/host.ts'
import { evict } from './evict.ts'
import type { Holder } from '../plan/verdict.ts'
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
function toReasons(hostReason: HostRestartReason, host: Host, { causes }: Selection): RestartReason[] {
  if (!hostReason) return []
  const holder: Holder = { kind: 'host-reason', name: hostReason, chain: [] }
  const restarter = findRestarter(holder, [host, ...getHosts().filter((other) => other.restart)])
  return causes.filter(({ isGenerated }) => !isGenerated).map((change) => ({ change, holder, restarter }))
}

/** Restarts for what a restart reaches, and warns of the rest. */
export function escalate(reasons: RestartReason[], { logger }: Host, evicted?: Selection): void {
  const open = reasons.filter(({ holder }) => holder.kind !== 'watched-config')
  const stale = open.filter(({ restarter }) => !restarter)
  const taken = new Set(evicted?.changes)
  if (stale.length > 0) requestWarning(stale, ({ change }) => taken.has(change), logger)
  // The plan asks for a restart in place only once.
  for (const reason of open)
    if (reason.restarter) requestRestart(reason, taken.has(reason.change) || !reason.restarter.restart)
}

/** Evicts from Node's caches, and from those of every host. */
export function evictEverywhere(selection: Selection): { report: Report; hostReasons: RestartReason[] } {
  const report = evict(selection)
  const hostReasons = getHosts().flatMap((host) =>
    toReasons(host.onEvict?.(selection, report), host, selection),
  )
  return { report, hostReasons }
}

async function callOnInvalidate(hosts: Host[], report: Report): Promise<void> {
  if (report.evicted.length + report.kept.length === 0) return
  const callbacks = new Set(hosts.map(({ project }) => project.options.onInvalidate))
  await Promise.all(
    [...callbacks].map((callback) => guard('onInvalidate', hosts[0]!.logger, () => callback?.(report))),
  )
}

async function notifyHosts(hosts: Host[], selection: Selection): Promise<RestartReason[]> {
  const hostReasons = hosts.map(async (host) => {
    const hostReason = await guard('Announcing the reload', host.logger, () => host.onReload?.(selection))
    return toReasons(hostReason, host, selection)
  })
  return (await Promise.all(hostReasons)).flat()
}

/** It evicts before it returns, and resolves once the server is fresh. The hosts may still be telling the browser then. */
export async function apply(
  { reasons, evict: selection, checks }: Plan,
  { hosts, startedAt, sources }: StepContext,
): Promise<void> {
  const main = hosts[0]!
  if (!selection) return escalate(reasons, main)

  const { report, hostReasons } = evictEverywhere(selection)
  for (const error of await report.disposed) main.logger.error(`Dispose failed: ${describeError(error)}`)
  const elapsed = performance.now() - startedAt
  const called = callOnInvalidate(hosts, report)
  if (checks.some(({ holder }) => holder.mayLetGo)) await called
  const listRemaining = (needsRequest: boolean): RestartReason[] =>
    withImportsPaused(() =>
      checks.filter((check) => Boolean(check.needsRequest) === needsRequest && check.remains()),
    )
  const failures = [...reasons, ...hostReasons, ...listRemaining(false)]
  escalate(failures, main, selection)
  if (checks.some(({ needsRequest }) => needsRequest))
    afterNextRequest(() => escalate(listRemaining(true), main, selection))

  // Node does not have the modules that a bundler runs, so the report leaves those out.
  const count = new Set([
    ...report.evicted,
    ...selection.changes.flatMap(({ readers }) => readers ?? []).filter((file) => selection.files.has(file)),
  ]).size
  void notifyHosts(sources ? [] : hosts, selection).then((late) => {
    if (late.length > 0) escalate(late, main, selection)
    else if (failures.length === 0 && count > 0)
      main.logger.info(describeSuccess(sources ?? selection.causes, count, elapsed))
  })
}
