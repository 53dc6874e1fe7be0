// Turns notes into uses: what the code of any thread has read, listed or looked for, and what other threads have loaded.
import { getHosts, hasBundler, isFollowed, isHost, roleOf } from '../project/host.ts'
import { getMemory } from '../project/memory.ts'
import { placeOf, traitsOf } from '../project/place.ts'
import type { Caller, DataNote, Entry } from '../record/notes.ts'
import { realPath } from '../utils/disk.ts'
import { debug } from '../utils/log.ts'
import { isEnvFile, isInNodeModules, isInside, isNeverEdited } from '../utils/paths.ts'
import { hash } from '../utils/snapshot.ts'
import { isUpToDate, stampOfLook } from './compare.ts'
import { followPath } from './files.ts'
import type { Inputs } from './inputs.ts'
import { followThreadModules } from './threads.ts'
import { addUse, listUses, type Seen, type Thread, type User, versionOf } from './uses.ts'

/** Tools read these as text to scan or to compile them, and the bundler calls those tools again after a save. */
const SOURCE = /\.(?:[cm]?[jt]sx?|vue|svelte|astro|mdx|css|s[ac]ss|less|styl)$/

export function isInProject(file: string): boolean {
  const place = placeOf(file)
  if (place !== 'loose') return place === 'app' || place === 'local-package'
  return getHosts().some(({ project }) => isInside(file, project.workspace))
}

/** A config may run from a temporary copy in node_modules. */
export const isWrittenByUser = (code: string): boolean => !isInNodeModules(code) || roleOf(code) === 'config'

/** The recorder may have run before any host could tell its own files. */
function withoutHost(caller: Caller): Caller {
  const end = caller.files.findIndex((file) => isHost(file))
  return end === -1 ? caller : { ...caller, files: caller.files.slice(0, end), module: undefined }
}

function toUser({ files, module, site, isInlined }: Caller, thread: Thread): User {
  const reader = module ?? files[0]!
  const isInBundle = Boolean(isInlined && hasBundler()) || roleOf(reader) === 'output'
  // A package from a registry runs again well enough, but a cache that it fills later may lie with anyone.
  const canRunAgain = isInBundle || (isFollowed(reader) && (module !== undefined || !isInNodeModules(reader)))
  return {
    thread,
    module: reader,
    callers: files,
    isLoading: module !== undefined,
    isInBundle,
    version: canRunAgain && thread.isLocal ? versionOf(reader) : undefined,
    site: module ? undefined : site,
  }
}

/**
 * Tools read and look for thousands of paths that are the bundler's business or nobody's. Each would cost a watcher,
 * so they are left out here, and whether a change to any other path matters is for `plan/` to say.
 */
function isWorthFollowing({ type, file: spelling, caller }: DataNote, by: User): boolean {
  const file = realPath(spelling)
  const { thread, callers, isLoading } = by
  if (isHost(file) || roleOf(file) === 'output' || (isLoading && file === by.module)) return false
  // What a followed module reads as it loads, such as a template or a query, is a part of it wherever it lies.
  if (!isFollowed(file))
    return type === 'read' && Boolean(isLoading) && by.version !== undefined && !isNeverEdited(file)
  // In a bundler's worker, the output that runs is the bundler's own runtime.
  if (!thread.isLocal && !thread.isReplaced && roleOf(callers[0]!) === 'output') return false

  if (type === 'read') {
    if (isLoading) return true
    if (caller.isLate && !isInProject(file)) return false
    if (!hasBundler() || (thread.isLocal && by.isInBundle)) return true
    // Env files and each package.json are inputs of their own, which go by what they say.
    return !isEnvFile(file) && !file.endsWith('package.json') && traitsOf(file).isEdited && !SOURCE.test(file)
  }
  if (!isInProject(file)) return isWrittenByUser(callers[0]!) && !caller.isLate && !isInNodeModules(file)
  if (type === 'list' || isLoading || callers.some(isWrittenByUser)) return true
  const isBundlers = getHosts().some((host) => host.watches?.(file) || host.bundles?.(file, []))
  return !isBundlers && (thread.isLocal || !hasBundler())
}

function toSeen(entry: Entry<DataNote>): Seen {
  const { at } = entry
  if (entry.type === 'read') return { ...entry.snapshot, at }
  return entry.type === 'list'
    ? { at, stamp: '', names: entry.names }
    : { at, stamp: stampOfLook(entry.exists) }
}

/** Evidence that a reader keeps nothing is about one place in the code and one path. */
const keyOfRepeat = (site: string | undefined, file: string): string => hash(`${site} ${file}`)

function addData(inputs: Inputs, entry: Entry<DataNote>): void {
  const { type: kind, file } = entry
  const caller = withoutHost(entry.caller)
  const by = caller.files.length > 0 && toUser(caller, inputs.activity.threadOf(entry))
  if (!by || !isWorthFollowing(entry, by)) return

  const saw = toSeen(entry)
  const glob = entry.type === 'list' ? entry.glob : undefined
  // A tool may come back from another line, or in another of its workers.
  const earlier = listUses(file).filter(
    (use) =>
      use.kind === kind &&
      !use.isGuess &&
      use.by.module === by.module &&
      use.by.thread.entry === by.thread.entry,
  )
  const repeats = by.site !== undefined && getMemory().repeats.has(keyOfRepeat(by.site, file))
  // A call that comes in each request says nothing of what another call has kept.
  const cameBack = repeats ? [] : earlier.filter((use) => !isUpToDate(use.again ?? use.saw, saw))
  for (const use of cameBack) use.again = { ...saw }

  const isKnown = earlier.some(
    (use) => use.by.thread === by.thread && use.by.site === by.site && use.glob === glob,
  )
  if (!isKnown) {
    if (listUses(file).length === 0) debug('watching %s', file)
    const isLate = caller.isLate && !by.isLoading
    const isGenerated = isLate && inputs.activity.listWriters(file, 0).length > 0
    addUse({ path: file, kind, by, saw, glob, repeats, isLate, isGenerated })
  }
  if (!isKnown || cameBack.length > 0) followPath(inputs, file)
}

function addRepeat({ file, site, repeats }: Entry & { type: 'repeat' }): void {
  const uses = listUses(file).filter(({ by }) => by.site === site)
  for (const use of uses) use.repeats = repeats
  // The next process would take a restart to learn this again.
  if (repeats && uses.some(({ isGenerated }) => !isGenerated))
    getMemory().repeats.add(keyOfRepeat(site, file))
  else getMemory().repeats.delete(keyOfRepeat(site, file))
}

/** Returns the function that takes the notes of one run of the program. */
export function followNotes(inputs: Inputs): (entry: Entry) => void {
  const addModule = followThreadModules(inputs)
  return (entry) => {
    inputs.activity.add(entry)
    if (entry.type === 'module') addModule(entry)
    else if (entry.type === 'repeat') addRepeat(entry)
    else if (entry.type === 'read' || entry.type === 'list' || entry.type === 'look') addData(inputs, entry)
  }
}
