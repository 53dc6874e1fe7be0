// What can be known only after an eviction: whether those who were expected to let go of the old code have done so.
import type { Change } from '../check/change.ts'
import { type Edge, isLoaded } from '../graph/graph.ts'
import type { Host } from '../project/host.ts'
import type { GlobalInstance } from './exports.ts'
import { listGlobals } from './globals.ts'
import type { Holder } from './verdict.ts'
import { type Holding, toHolder } from './holders.ts'
import { findRestarter, type RestartReason } from './reasons.ts'
import type { Selection } from './select.ts'

/** A holder that may have let go once the dispose handlers and `onInvalidate` have run. */
export interface PostEvictionCheck extends RestartReason {
  remains(): boolean
  /** It shows only once the server has answered another request. */
  needsRequest?: boolean
}

function checkGlobal(instance: GlobalInstance, change: Change, hosts: Host[]): PostEvictionCheck {
  const holder = toHolder(instance)
  const remains = (): boolean => listGlobals().some((visit) => visit.value === instance.value)
  return { change, holder, restarter: findRestarter(holder, hosts), remains }
}

/** The entry point has let go if it has come back for the module that it held. Of a tool, that cannot be seen. */
function checkHolder(reason: RestartReason): PostEvictionCheck {
  const { kind, chain } = reason.holder
  return { ...reason, remains: () => kind === 'tool' || !isLoaded(chain[1]!.file) }
}

function checkImporter(edge: Edge, above: Holder, change: Change, hosts: Host[]): PostEvictionCheck {
  const holder = { ...above, chain: [...above.chain, edge.imported] }
  const remains = (): boolean => edge.imported.importers.has(edge) && edge.version !== edge.imported.version
  return { change, holder, restarter: findRestarter(holder, hosts), remains, needsRequest: true }
}

/** @param saved The change to name if a check fails. There is none for an emit alone. */
export function listChecks(
  reasons: RestartReason[],
  { disposable, unproven, held }: Holding,
  evict: Selection,
  saved: Change | undefined,
  hosts: Host[],
): PostEvictionCheck[] {
  const checks = reasons.filter(({ holder }) => holder.mayLetGo).map(checkHolder)
  if (!saved) return checks
  for (const instance of disposable) checks.push(checkGlobal(instance, saved, hosts))
  for (const edge of unproven.filter(({ imported }) => evict.files.has(imported.file)))
    checks.push(checkImporter(edge, held.get(edge.importer)!, saved, hosts))
  return checks
}
