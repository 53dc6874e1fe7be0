// The sessions in a process share one watcher, so a save is one eviction however many compilers run.
import { wasJustWrittenHere } from '../hooks/reads.ts'
import { getRecording } from '../hooks/record.ts'
import type { Change } from '../reload/change.ts'
import { guard, type Logger, shortPath, warnOnce } from '../utils/log.ts'
import { shared } from '../utils/shared.ts'
import { isAsLoaded } from './files.ts'
import { createFollower, type Follower } from './follower.ts'
import type { Member } from './host.ts'
import { reload } from './reload.ts'

export interface Hub {
  members: Set<Member>
  follower: Follower
  /** Settles once the reloads so far are done. */
  idle(): Promise<unknown>
}

const getState = shared('hub', () => ({ hub: undefined as Hub | undefined }))

function createHub(logger: Logger): Hub {
  const members = new Set<Member>()
  /** Changes that a holder kept out. They get another try if it turns out to ask on each use after all. */
  const stale = new Map<string, Change>()
  const selfWritten = new Set<string>()
  let reloading: Promise<unknown> = Promise.resolve()
  let isDeciding = false

  function apply(changes: Change[], isRetry: boolean): void {
    const everyone = [...members]
    const concerned = everyone.filter((member) =>
      changes.some(({ path, files }) => [path, ...files].some(member.follows)),
    )
    for (const { path } of changes) stale.delete(path)
    const onLeft = (left: Change[]): void => left.forEach((change) => stale.set(change.path, change))
    // A data file is followed for the sake of its reader, and may concern no session by its own path.
    const batch = { changes, members: concerned.length > 0 ? concerned : everyone, everyone, isRetry, onLeft }
    isDeciding = true
    const done = guard('The reload', logger, () => reload(batch))
    isDeciding = false
    reloading = Promise.all([reloading, done]).then(() => {})
  }

  function onRepeat(): void {
    for (const { path } of stale.values()) if (isAsLoaded(path)) stale.delete(path)
    if (stale.size > 0 && !isDeciding) apply([...stale.values()], true)
  }

  /** A server that runs again on each change would loop on a file that it writes itself. That gets one reload. */
  function isEcho({ path }: Change): boolean {
    const host = [...members].find((member) => member.host.rerunsEntry)?.host
    if (!host || !wasJustWrittenHere(path)) return (selfWritten.delete(path), false)
    if (!selfWritten.has(path)) return (selfWritten.add(path), false)
    warnOnce(
      host.logger,
      `${shortPath(path)} is written by the server itself, and is not reloaded for that. Pass it to --keep.`,
    )
    return true
  }

  const follower = createFollower(
    members,
    (changes) => {
      const due = changes.filter((change) => !isEcho(change))
      if (due.length > 0) apply(due, false)
    },
    logger,
  )
  const { onLoad, onEdge, follows, isHost } = follower
  getRecording().observer = { onLoad, onEdge, onRepeat, follows, isHost }
  return { members, follower, idle: () => reloading }
}

export function joinHub(member: Member): Hub {
  const hub = (getState().hub ??= createHub(member.host.logger))
  hub.members.add(member)
  return hub
}

export function leaveHub(member: Member): void {
  const { hub } = getState()
  if (!hub?.members.delete(member) || hub.members.size > 0) return
  hub.follower.monitor.close()
  getState().hub = getRecording().observer = undefined
}
