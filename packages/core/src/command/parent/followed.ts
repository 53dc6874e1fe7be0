// Turns the reports of a run into inputs. One that differs takes a new process, unless the program deals with it.
import path from 'node:path'
import type { Change } from '../../inputs/change.ts'
import { hasOtherName } from '../../inputs/files.ts'
import type { Inputs } from '../../inputs/inputs.ts'
import { differs } from '../../inputs/readings.ts'
import { createRequestInput } from '../../inputs/requests.ts'
import { type ResolveRequest, tryResolve } from '../../resolve/resolver.ts'
import { getOrCreate } from '../../utils/collections.ts'
import { readDir, stat } from '../../utils/disk.ts'
import { isFirstTime, shortPath } from '../../utils/log.ts'
import { ancestorsOf, isInNodeModules, isInside, isNoise } from '../../utils/paths.ts'
import { type Snapshot, stampOf, takeSnapshot, UNKNOWN, wasWrittenSince } from '../../utils/snapshot.ts'
import { TIMES } from '../../utils/times.ts'
import type { FileNote, JournalEntry } from '../protocol.ts'
import { createDoings, type Thread } from './doings.ts'
import { listImports } from './imports.ts'

/** A file or a request, and who has used it in the present run. */
interface Use {
  /** For each thread: whether a session there would see to it. */
  users: Map<Thread, boolean>
  /** When it was last used. */
  at: number
}

interface FileUse extends Use {
  isModule: boolean
  /** The program wrote it before it loaded it. */
  isGenerated: boolean
  reading?: Snapshot & { isSettled: boolean }
}

export interface Followed {
  /** For a new run. */
  begin(): void
  add(entry: JournalEntry): void
  /** For a program that has ended. From now on each save counts, also of what earlier runs have used. */
  onEnd(): void
  wasLoaded(file: string): boolean
  /** Whether a worker thread has the file. */
  isInWorker(file: string): boolean
  /** Leaves a change to the sessions in the program, unless none of them answers. */
  leaveToSessions(change: Change): void
}

export interface FollowedEvents {
  isIgnored(file: string): boolean
  /** Gets each change, also one that takes no new process. */
  onAnyChange(file: string): void
  onSilence(change: Change): void
}

const changeOf = (file: string): Change => ({ path: file, files: [file] })

export function createFollowed(inputs: Inputs, projectDir: string, events: FollowedEvents): Followed {
  const { logger } = inputs
  let doings = createDoings()
  let files = new Map<string, FileUse>()
  let others = new Map<string, Use>()
  /** How the files of all runs looked when they were last compared. */
  const known = new Map<string, Snapshot>()
  let hasEnded = false

  function leaveToSessions(change: Change): void {
    const [own, since] = [doings, Date.now()]
    const isSilent = (): boolean => own === doings && !hasEnded && own.claimedAt < since
    setTimeout(() => isSilent() && events.onSilence(change), TIMES.sessionLimit).unref()
  }

  function judge(change: Change, { users }: Use): Change | undefined {
    events.onAnyChange(change.path)
    if (hasEnded || [...users].some(([thread, isClaimable]) => !(isClaimable && thread.hasSession)))
      return change
    leaveToSessions(change)
    return undefined
  }

  function isProgramsAffair(file: string, use: FileUse): boolean {
    const users = [...use.users.keys()]
    const hasSession = users.some((thread) => thread.hasSession)
    if (doings.isOutput(file, users)) return true
    if (doings.hasWritten(file, use.isModule ? users : undefined)) {
      const loadedAt = use.at
      const warning = `${shortPath(file)} is written by the server itself, which is not restarted for that. Pass it to --ignore.`
      if (use.isModule && !use.isGenerated && !hasSession)
        setTimeout(() => files.get(file)?.at === loadedAt && logger.warnOnce(warning), TIMES.ownWrite).unref()
      return true
    }
    if (use.isModule || hasSession || !doings.watches(file)) return false
    if (isFirstTime('watched'))
      logger.info(
        `${shortPath(file)} changed: left to the program, as is each file that it reads and watches. --watch-path overrides that.`,
      )
    return true
  }

  function checkFile(file: string): Change | undefined {
    const use = files.get(file)
    const now = takeSnapshot(file)
    if (hasEnded && now.stamp !== known.get(file)?.stamp && known.has(file) && !doings.hasWritten(file))
      return changeOf(file)
    known.set(file, now)
    if (!use) return undefined
    const isWrittenSince = now.stamp === '' ? use.isModule : wasWrittenSince(file, use.at)
    use.reading ??= { ...(isWrittenSince ? UNKNOWN : now), isSettled: false }
    if (differs(use.reading, now) && !isProgramsAffair(file, use)) return judge(changeOf(file), use)
    use.reading = { ...now, isSettled: true }
    return undefined
  }

  function addFile(entry: FileNote & JournalEntry): void {
    const { type, file, at, snapshot } = entry
    if (!path.isAbsolute(file) || events.isIgnored(file)) return
    const thread = doings.threadOf(entry)
    const isFirst = !files.has(file)
    const use = getOrCreate(files, file, (): FileUse => ({
      users: new Map(),
      at,
      isModule: false,
      isGenerated: doings.hasWritten(file),
    }))
    // A session knows of the files that were read since it began, and of every module.
    const isClaimable = type === 'load' || (type === 'read' && Boolean(thread.hasSession))
    const isReload = type === 'load' && thread.hasSession && use.users.size === 1 && use.users.get(thread)
    use.users.set(thread, isClaimable && use.users.get(thread) !== false)
    use.isModule ||= type !== 'read'
    if (isFirst || isReload) use.reading = snapshot && { ...snapshot, isSettled: false }
    if (use.reading || isReload) use.at = at
    if (entry.isUnscanned) addImports({ ...entry, at: use.at })
    if (!isFirst && !isReload) return
    if (type === 'load') addManifests(entry)

    function follow(): void {
      const before = known.get(file)
      // A file that has stayed as it was since an earlier run need not be read again.
      if (before && before.stamp === stampOf(stat(file)) && !wasWrittenSince(file, at - TIMES.youngFile))
        use.reading = { ...before, isSettled: true }
      else inputs.add(file, { paths: [file], check: () => checkFile(file), watchesItself: hasOtherName })
    }
    if (isInNodeModules(file)) inputs.later(follow)
    else follow()
  }

  function addManifests(entry: FileNote & JournalEntry): void {
    for (const dir of ancestorsOf(path.dirname(entry.file))) {
      const file = path.join(dir, 'package.json')
      if (!isNew(`above ${entry.by} ${dir}`, entry)) return
      // Node may have read it at any time since it has booted.
      const at = doings.startedAt + TIMES.clockSlack
      if (stat(file)) return addFile({ type: entry.type, by: entry.by, at, file })
    }
  }

  function addImports(entry: FileNote & JournalEntry): void {
    if (!isNew(`imports ${entry.by} ${entry.type} ${entry.file} ${entry.snapshot?.stamp}`, entry)) return
    const own = doings
    function scan(): void {
      for (const { specifier, file, isDynamic } of own === doings ? listImports(entry.file) : []) {
        const request: ResolveRequest = { specifier, dir: path.dirname(entry.file), kind: 'import' }
        addRequest({ ...entry, type: 'request', request, file })
        if (file && !isDynamic) addFile({ ...entry, file, snapshot: undefined })
      }
    }
    inputs.later(scan)
  }

  /** Notes the use, and says whether it is the first in this run. */
  function isNew(key: string, entry: JournalEntry): boolean {
    const isFirst = !others.has(key)
    getOrCreate(others, key, () => ({ users: new Map(), at: entry.at })).users.set(
      doings.threadOf(entry),
      true,
    )
    return isFirst
  }

  function addRequest(entry: JournalEntry & { type: 'request' }): void {
    const { request, file, at } = entry
    const key = [request.kind, request.dir, request.specifier, file].join('\0')
    if (!isNew(key, entry) || events.isIgnored(request.dir) || (file && events.isIgnored(file))) return
    const use = others.get(key)!
    const input = createRequestInput(request, file, {
      isCurrent: () => others.get(key) === use,
      since: () => at,
      onDifference(attempt) {
        const now = attempt.found[0] && tryResolve(request)
        const users = [...use.users.keys()]
        if (!now || events.isIgnored(now) || doings.hasWritten(now, users) || doings.isOutput(now, users))
          return undefined
        // A bundler also asks Node's resolver, for files that it reads and watches itself.
        return file && !files.has(file) ? undefined : judge(changeOf(now), use)
      },
    })
    if (isInNodeModules(request.dir) || file) inputs.later(() => inputs.add(key, input))
    else inputs.add(key, input)
  }

  /** An autoloader lists a folder, so a file that is new there counts. Tools list the project's own to find their configs. */
  function addListing(entry: JournalEntry & { type: 'list' }): void {
    const { file: dir, names } = entry
    const key = `list ${dir}`
    if (
      dir === projectDir ||
      !isInside(dir, projectDir) ||
      doings.threadOf(entry).hasSession ||
      !isNew(key, entry)
    )
      return
    const use = others.get(key)!
    function check(): Change | undefined {
      if (others.get(key) !== use || doings.watches(dir)) return undefined
      const added = readDir(dir).filter(
        ({ name }) => !names.includes(name) && !name.startsWith('.') && !isNoise(name),
      )
      const file = added
        .map(({ name }) => path.join(dir, name))
        .find((item) => !events.isIgnored(item) && !doings.hasWritten(item))
      return file && !doings.isOutput(file, [...use.users.keys()]) ? changeOf(file) : undefined
    }
    inputs.add(key, { paths: [dir], check, watchesItself: () => true })
  }

  return {
    leaveToSessions,
    begin() {
      doings = createDoings()
      files = new Map()
      others = new Map()
      hasEnded = false
    },
    add(entry) {
      doings.add(entry)
      if (entry.type === 'load' || entry.type === 'read' || entry.type === 'flag') addFile(entry)
      if (entry.type === 'request') addRequest(entry)
      if (entry.type === 'list') addListing(entry)
    },
    onEnd() {
      hasEnded = true
      // A session may have had a change that it could not finish.
      for (const [file, { reading }] of files)
        if (reading && reading.stamp !== known.get(file)?.stamp) void inputs.watcher.touch(file)
    },
    wasLoaded: (file) => files.has(file),
    isInWorker: (file) => [...(files.get(file)?.users.keys() ?? [])].some((thread) => thread.isWorker),
  }
}
