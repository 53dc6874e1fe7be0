// The cases in which a file has changed since it was used, and yet nothing has to be done.
import { findNode, getGraph } from '../graph/graph.ts'
import { isAlive } from '../node/process.ts'
import { getHosts } from '../project/host.ts'
import type { Activity } from './activity.ts'
import { isIgnoredByGit } from './ignored.ts'
import { isFirstTime, type Logger, shortPath } from '../utils/log.ts'
import { realPath, stat } from '../utils/disk.ts'
import { TIMES } from '../utils/times.ts'
import { isInNodeModules, isInside, isScript } from '../utils/paths.ts'
import type { Inputs } from './inputs.ts'
import { hasBundler } from './readers.ts'
import { type Importer, wasLoadedAgain } from './reloads.ts'
import type { Use } from './use.ts'

export interface Evidence {
  inputs: Inputs
  /** The places in the code that have been seen to read a file anew for each request. */
  repeatingSites: Set<string>
  /** All uses of a path. */
  listUses(file: string): Use[]
  isStale(file: string, use: Use): boolean
}

export const isWatched = (file: string, activity: Activity): boolean =>
  getHosts().some((host) => host.watches?.(file)) || activity.listWatchers(file).length > 0

/** To restart for the program's own write would loop. */
function isOwnWrite(file: string, use: Use, { inputs: { activity } }: Evidence): boolean {
  const { thread, reader } = use
  const writers = activity.listWriters(file, use.at)
  // A compiler that runs beside the server writes for the user.
  if (writers.length > 0)
    return writers.some(
      (writer) =>
        [thread.pid, ...thread.ancestors].includes(writer.thread.pid) || (reader && !writer.thread.watches),
    )
  if (use.type === 'probe' && !use.exists && stat(file)!.birthtimeMs - use.at < TIMES.ownPath) return true
  // A bundler's native code writes its output, which the app's own code does not read.
  const folder = activity.findMadeFolder(file)
  const user = (use.type === 'module' ? use.from : reader?.callers[0]) ?? folder
  return folder !== undefined && (isInNodeModules(user!) || isInside(user!, folder))
}

function isIgnored(file: string): boolean {
  const real = realPath(file)
  return getHosts().every(({ project }) => !project.packageOf(real) && isIgnoredByGit(real, project.dir))
}

function warnUnlessReloaded(file: string, use: Use & { type: 'module' }, logger: Logger): void {
  const warning = `${shortPath(file)} is written by the server itself, so there is no restart and the old code stays in use. If that is as intended, pass the file to --ignore.`
  const since = Date.now() - TIMES.reread
  // A tool's output comes and goes, and is loaded again when it is needed.
  const staysOld = (): boolean => (use.reload?.at ?? 0) < since && stat(file) !== undefined
  if (!hasBundler()) setTimeout(() => staysOld() && logger.warnOnce(warning), TIMES.reread).unref()
}

/** The bundler's watcher serves all its tools, so it says nothing of one reader. */
function watchesItself(file: string, { thread }: Use, { inputs: { activity } }: Evidence): boolean {
  const watchers = activity.listWatchers(file).map((watcher) => watcher.thread)
  return hasBundler() ? !thread.isLocal && watchers.includes(thread) : watchers.length > 0
}

/** A watcher in the program has loaded the module again, or has replaced the process that had it. */
function wasReloaded(
  file: string,
  { thread }: Use,
  { inputs: { activity }, listUses, isStale }: Evidence,
): boolean {
  if (!isWatched(file, activity)) return false
  const listImporters = (module: string): Importer[] =>
    listUses(module).flatMap((use) =>
      use.type === 'module' && use.thread === thread ? { file: use.from, reload: use.reload } : [],
    )
  const isSuccessor = (use: Use): boolean => use.thread.entry === thread.entry && !isStale(file, use)
  return wasLoadedAgain(file, listImporters) || (!isAlive(thread.pid) && listUses(file).some(isSuccessor))
}

/** @param file The path that differs. For a listing, that is an entry. */
export function isExcused(file: string, use: Use, evidence: Evidence): boolean {
  const {
    inputs: { activity, logger },
    repeatingSites,
  } = evidence
  if (activity.hasSession(use.thread) || getHosts().some(({ project }) => project.isKept(file))) return true
  if (isOwnWrite(file, use, evidence)) {
    if (use.type === 'module' && !use.isGenerated && isScript(file) && !activity.findMadeFolder(file))
      warnUnlessReloaded(file, use, logger)
    return true
  }
  if (!use.reader) return wasReloaded(file, use, evidence)
  // A loader such as jiti has read it to run it as a module, and the graph has that.
  if (use.thread.isLocal && getGraph().foreign.has(findNode(file)!)) return true

  const { reader, repeats } = use
  if (use.isLate && isIgnored(file)) return true
  if (repeats ?? repeatingSites.has(reader.site!)) return true
  const isTool = !reader.isModule && !(use.thread.isLocal && reader.isInBundle)
  if (isTool && getHosts().some((host) => host.bundles?.(file))) return true
  if ((use.thread.isLocal && reader.isEditable) || !watchesItself(file, use, evidence)) return false
  if (!hasBundler() && isFirstTime('watched'))
    logger.info(
      `${shortPath(file)} changed: no restart is needed, since the program watches this file by itself.`,
    )
  return true
}
