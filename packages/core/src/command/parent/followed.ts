// Turns the journal of a run into inputs. One that differs takes a new process, unless the program deals with it.
import path from 'node:path'
import type { Change } from '../../check/change.ts'
import type { Inputs } from '../../check/inputs.ts'
import { hasMovedSince } from '../../check/requests.ts'
import type { ResolveRequest } from '../../resolve/resolver.ts'
import { getOrCreate } from '../../utils/collections.ts'
import { readDir, stat } from '../../utils/disk.ts'
import { ancestorsOf, isInNodeModules, isInside } from '../../utils/paths.ts'
import { TIMES } from '../../utils/times.ts'
import type { FileNote, JournalEntry } from '../protocol.ts'
import { createDoings } from './doings.ts'
import { followFiles } from './files.ts'
import { listImports } from './imports.ts'
import { createListingOf, createRequestOf } from './paths.ts'
import { type Following, isLeftToSessions, type Use } from './uses.ts'

export interface Followed {
  /** For a new run. */
  begin(): void
  add(entry: JournalEntry): void
  /** For a program that has ended. From now on each save counts, also of what earlier runs have used. */
  onEnd(): void
  hasEnded(): boolean
  hasAnswered(): boolean
  listLoaded(): string[]
}

export interface FollowedEvents {
  isIgnored(file: string): boolean
  onSilence(change: Change): void
}

export function createFollowed(inputs: Inputs, projectDir: string, events: FollowedEvents): Followed {
  const following: Following = {
    inputs,
    doings: createDoings(),
    hasEnded: false,
    isIgnored: events.isIgnored,
    judge,
  }
  const files = followFiles(following)
  const loaded = new Set<string>()
  /** The uses of all that is no file, by a key. */
  const others = new Map<string, Use>()

  function leaveToSessions(change: Change): void {
    const [{ doings }, since] = [following, Date.now()]
    const isSilent = (): boolean =>
      doings === following.doings && !following.hasEnded && doings.claimedAt < since
    setTimeout(() => isSilent() && events.onSilence(change), TIMES.sessionLimit).unref()
  }

  function judge(file: string, use: Use): Change | undefined {
    const change = { path: file, files: [file] }
    if (following.hasEnded || !isLeftToSessions(file, use)) return change
    leaveToSessions(change)
    return undefined
  }

  /** Notes a use, and returns it if it is the first in this run. */
  function noteUse(key: string, entry: JournalEntry): Use | undefined {
    const isFirst = !others.has(key)
    const use = getOrCreate(others, key, () => ({ users: new Map(), at: entry.at }))
    use.users.set(following.doings.threadOf(entry), true)
    return isFirst ? use : undefined
  }

  /** The new server needs the CPU first. */
  function later(job: () => void): void {
    const { doings } = following
    inputs.later(() => doings === following.doings && job())
  }

  function addManifest({ type, by, file }: FileNote & JournalEntry): void {
    // Node may have read it at any time since it has booted.
    const entry = { type, by, file, at: following.doings.startedAt + TIMES.clockSlack }
    for (const dir of ancestorsOf(path.dirname(file))) {
      if (!noteUse(`above ${by} ${dir}`, entry)) return
      const manifest = path.join(dir, 'package.json')
      if (stat(manifest)) return files.add({ ...entry, file: manifest }, false)
    }
  }

  function addImports(entry: FileNote & JournalEntry, hadSession: boolean): void {
    const at = files.get(entry.file)?.at ?? entry.at
    for (const { specifier, file, isDynamic } of listImports(entry.file)) {
      const request: ResolveRequest = { specifier, dir: path.dirname(entry.file), kind: 'import' }
      // Node may have followed a link before it moved, and then the answer of now is not the one that it got.
      addRequest({
        type: 'request',
        by: entry.by,
        at,
        request,
        file: hasMovedSince(request, at) ? undefined : file,
      })
      if (file && !isDynamic && !files.get(file)?.users.has(following.doings.threadOf(entry)))
        addFile({ ...entry, at, file, snapshot: undefined }, hadSession)
    }
  }

  function addFile(entry: FileNote & JournalEntry, hadSession: boolean): void {
    files.add(entry, hadSession)
    if (entry.type === 'load') addManifest(entry)
    if (entry.isUnscanned && noteUse(`imports ${entry.by} ${entry.file} ${entry.snapshot?.stamp}`, entry))
      later(() => addImports(entry, hadSession))
  }

  function addRequest(entry: JournalEntry & { type: 'request' }): void {
    const { request, file } = entry
    const key = [request.kind, request.dir, request.specifier, file].join('\0')
    const use = !events.isIgnored(file ?? request.dir) && noteUse(key, entry)
    if (use)
      inputs.add(
        key,
        createRequestOf(entry, use, following, (other) => files.get(other) !== undefined),
      )
  }

  function addListing(entry: JournalEntry & { type: 'list' }): void {
    // Tools list the project's own folder to find their configs.
    const counts = entry.file !== projectDir && isInside(entry.file, projectDir)
    const use = counts && noteUse(`list ${entry.file}`, entry)
    if (use) inputs.add(`list ${entry.file}`, createListingOf(entry, use, following))
  }

  return {
    begin() {
      Object.assign(following, { doings: createDoings(), hasEnded: false })
      for (const uses of [files, loaded, others]) uses.clear()
    },
    add(entry) {
      following.doings.add(entry)
      const hasSession = Boolean(following.doings.threadOf(entry).hasSession)
      if (entry.type === 'load') loaded.add(entry.file)
      if (entry.type === 'request') later(() => addRequest(entry))
      else if (entry.type === 'list' && !hasSession) addListing(entry)
      else if (entry.type === 'mention') entry.files.forEach(files.mention)
      else if (entry.type !== 'load' && entry.type !== 'read' && entry.type !== 'flag') return
      else if (isInNodeModules(entry.file)) later(() => addFile(entry, hasSession))
      else addFile(entry, hasSession)
    },
    onEnd() {
      following.hasEnded = true
      files.checkLeft()
      // A tool may have failed on a config that it has read out of our sight.
      for (const entry of readDir(projectDir))
        if (entry.isFile() && /^\.env|\.(?:[cm]?[jt]s|json|ya?ml|toml)$/.test(entry.name))
          files.mention(path.join(projectDir, entry.name))
    },
    hasEnded: () => following.hasEnded,
    hasAnswered: () => following.doings.hasAnswered,
    listLoaded: () => [...loaded],
  }
}
