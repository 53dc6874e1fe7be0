// The files that a run has loaded and read, as inputs.
import path from 'node:path'
import type { Change } from '../../check/change.ts'
import { hasOtherName } from '../../check/files.ts'
import { differs } from '../../check/readings.ts'
import { getOrCreate } from '../../utils/collections.ts'
import { stat } from '../../utils/disk.ts'
import { isFirstTime, shortPath } from '../../utils/log.ts'
import {
  type Snapshot,
  stampOf,
  takeSnapshot,
  UNKNOWN,
  wasWrittenAfter,
  wasWrittenSince,
} from '../../utils/snapshot.ts'
import { TIMES } from '../../utils/times.ts'
import type { FileNote, JournalEntry } from '../protocol.ts'
import type { Following, Use } from './uses.ts'

interface FileUse extends Use {
  isModule: boolean
  /** The program wrote it before it loaded it. */
  isGenerated: boolean
  reading?: Snapshot & { isSettled: boolean }
}

export interface Files {
  add(entry: FileNote & JournalEntry, hadSession: boolean): void
  /** Watches a file that no run may have used, for when the program has ended. */
  mention(file: string): void
  get(file: string): Use | undefined
  /** Forgets the uses, for a new run. */
  clear(): void
  /** Looks again at the files whose change was left to a session. */
  checkLeft(): void
}

export function followFiles(following: Following): Files {
  const { inputs } = following
  const uses = new Map<string, FileUse>()
  /** How the files of all runs looked when they were last compared. */
  const known = new Map<string, Snapshot>()
  /** The files that a run may have read out of the hooks' sight, as a bundler does. */
  const mentioned = new Set<string>()
  // The fix for a start that fails may come while that start is still under way.
  const isSavedInRun = (file: string): boolean =>
    mentioned.has(file) &&
    !following.doings.hasAnswered &&
    stat(file) !== undefined &&
    wasWrittenAfter(file, following.doings.startedAt)

  function isProgramsAffair(file: string, use: FileUse): boolean {
    const { doings } = following
    const users = [...use.users.keys()]
    const hasSession = users.some((thread) => thread.hasSession)
    if (doings.isOutput(file, users)) return true
    if (doings.hasWritten(file, use.isModule ? users : undefined)) {
      const loadedAt = use.at
      const warning = `${shortPath(file)} is written by the server itself, which is not restarted for that. Pass it to --ignore.`
      if (use.isModule && !use.isGenerated && !hasSession)
        setTimeout(
          () => uses.get(file)?.at === loadedAt && stat(file) && inputs.logger.warnOnce(warning),
          TIMES.reread,
        ).unref()
      return true
    }
    if (use.isModule || hasSession || !doings.watches(file)) return false
    if (doings.claimedAt === 0 && isFirstTime('watched'))
      inputs.logger.info(
        `${shortPath(file)} changed: left to the program, as is each file that it reads and watches. --watch-path overrides that.`,
      )
    return true
  }

  function check(file: string): Change | undefined {
    const now = takeSnapshot(file)
    const isSaved = (known.has(file) && now.stamp !== known.get(file)!.stamp) || isSavedInRun(file)
    if (following.hasEnded && isSaved && !following.doings.hasWritten(file))
      return { path: file, files: [file] }
    known.set(file, now)
    const use = uses.get(file)
    if (!use) return undefined
    const isWrittenSince = now.stamp === '' ? use.isModule : wasWrittenSince(file, use.at)
    use.reading ??= { ...(isWrittenSince ? UNKNOWN : now), isSettled: false }
    if (differs(use.reading, now) && !isProgramsAffair(file, use)) return following.judge(file, use)
    use.reading = { ...now, isSettled: true }
    return undefined
  }

  function watch(file: string): void {
    inputs.add(file, { paths: [file], check: () => check(file), watchesItself: hasOtherName })
  }

  return {
    get: (file) => uses.get(file),
    clear: () => uses.clear(),
    mention(file) {
      if (following.isIgnored(file)) return
      if (!following.hasEnded) mentioned.add(file)
      if (!known.has(file)) watch(file)
    },
    add(entry, hadSession) {
      const { type, file, at, snapshot } = entry
      if (!path.isAbsolute(file) || following.isIgnored(file)) return
      const { doings } = following
      const thread = doings.threadOf(entry)
      const isFirst = !uses.has(file)
      const use = getOrCreate(uses, file, (): FileUse => ({
        users: new Map(),
        at,
        isModule: false,
        isGenerated: doings.hasWritten(file),
      }))
      // A session knows of every module and its package.json, and of the files that were read since it began.
      const isKnown =
        type === 'load' || (type === 'read' && (hadSession || path.basename(file) === 'package.json'))
      const isReload = type === 'load' && hadSession && use.users.size === 1 && use.users.get(thread)
      use.users.set(thread, isKnown && use.users.get(thread) !== false)
      use.isModule ||= type !== 'read'
      if (use.reading || isReload) use.at = at
      if (!isFirst && !isReload) return
      const before = known.get(file)
      // A file that has stayed as it was since an earlier run need not be read again.
      const isAsBefore =
        before && before.stamp === stampOf(stat(file)) && !wasWrittenSince(file, at - TIMES.youngFile)
      use.reading = isAsBefore
        ? { ...before, isSettled: true }
        : snapshot && { ...snapshot, isSettled: false }
      if (!isAsBefore) watch(file)
    },
    checkLeft() {
      for (const file of mentioned) if (isSavedInRun(file)) void inputs.watcher.touch(file)
      for (const [file, { reading }] of uses)
        if (reading?.stamp !== known.get(file)?.stamp) void inputs.watcher.touch(file)
    },
  }
}
