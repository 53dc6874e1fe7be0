// The sessions in a process share their inputs, so a save is one step however many compilers run.
import { wasJustWrittenHere } from '../hooks/reads.ts'
import { getRecording } from '../hooks/record.ts'
import type { Change } from '../inputs/change.ts'
import { createChecks } from '../inputs/checks.ts'
import { createInputs, type Inputs, type Scope } from '../inputs/loads.ts'
import { getHosts, type OpenHost } from '../reload/host.ts'
import { stat } from '../utils/disk.ts'
import { guard, type Logger, shortPath, warnOnce } from '../utils/log.ts'
import { shared } from '../utils/shared.ts'
import { stampOf } from '../utils/snapshot.ts'
import { type Batch, takeStep } from './step.ts'

export interface Following extends Inputs {
  /** Settles once the steps so far are done. */
  idle(): Promise<unknown>
}

const getState = shared('following', () => ({ following: undefined as Following | undefined }))

function someHost(test: (host: OpenHost) => boolean | undefined): boolean {
  for (const host of getHosts()) if (!host.isPassive && test(host)) return true
  return false
}

const scope: Scope = {
  follows: (file) => someHost((host) => host.follows(file)),
  isHost: (file) => someHost((host) => host.isHost(file)),
  isOutput: (file) => someHost((host) => host.isOutput(file)),
  isLocal: (file) => someHost((host) => host.project.isLocal(file)),
}

function createFollowing(logger: Logger): Following {
  /** The changes that no step could take. They are judged again each time, and warned of once. */
  let left = new Map<string, { stamp: string; batch: number }>()
  const selfWritten = new Set<string>()
  let batches = 0
  let steps: Promise<unknown> = Promise.resolve()
  let isDeciding = false

  /** A server that runs again on each change would loop on a file that it writes itself. That gets one reload. */
  function isEcho(change: Change): boolean {
    const { path } = change
    const isOwnWrite = wasJustWrittenHere(path) && someHost((host) => host.rerunsEntry)
    if (!isOwnWrite) selfWritten.delete(path)
    else if (!selfWritten.has(path)) selfWritten.add(path)
    else {
      change.accept?.()
      const remedy = 'Pass it to --keep.'
      warnOnce(
        logger,
        `${shortPath(path)} is written by the server itself, and is not reloaded for that. ${remedy}`,
      )
      return true
    }
    return false
  }

  function onChanges(all: Change[]): void {
    const changes = all.filter((change) => !isEcho(change))
    if (changes.length === 0) return
    const now = ++batches
    const seen: typeof left = new Map()
    for (const { path } of changes) {
      const stamp = stampOf(stat(path))
      seen.set(path, left.get(path)?.stamp === stamp ? left.get(path)! : { stamp, batch: now })
    }
    const batch: Batch = {
      changes,
      batchOf: ({ path }) => seen.get(path)!.batch,
      isNew: ({ path }) => seen.get(path)!.batch === now,
      onLeft: (rest) => (left = new Map(rest.map(({ path }) => [path, seen.get(path)!]))),
      isOutdated: ({ path }) => checks.listChanges().some((change) => change.path === path),
    }
    isDeciding = true
    const done = guard('The reload', logger, () => takeStep(batch))
    isDeciding = false
    steps = Promise.all([steps, done]).then(() => {})
  }

  const checks = createChecks(onChanges, logger)
  const inputs = createInputs(checks, scope, logger)
  getRecording().listener = {
    ...scope,
    ...inputs,
    // A supposed holder has turned out to ask on each use.
    onRepeat: () => left.size > 0 && !isDeciding && onChanges(checks.listChanges()),
  }
  return { ...inputs, idle: () => steps }
}

export function startFollowing(logger: Logger): Following {
  return (getState().following ??= createFollowing(logger))
}

/** Ends it, unless another session is still open. */
export function stopFollowing(): void {
  const state = getState()
  if (someHost(() => true)) return
  state.following?.checks.close()
  state.following = getRecording().listener = undefined
}
