// The second question for each change: does the one who has used the old content need anything from us?
// All evidence here is about one user and one path.
import type { Actor } from '../check/activity.ts'
import type { Change, Difference, HiddenUser } from '../check/change.ts'
import { isWrittenByUser } from '../check/notes.ts'
import { isOwnLoad, listUses, type Thread, type Use } from '../check/uses.ts'
import { findNode, getGraph } from '../graph/graph.ts'
import { fileOfUrl } from '../node/module-url.ts'
import { hasBundler, type Host, roleOf } from '../project/host.ts'
import { findOriginal } from '../project/originals.ts'
import { placeOf } from '../project/place.ts'
import { NODE_ITSELF } from '../record/flags.ts'
import { realPath, stat } from '../utils/disk.ts'
import { codeOf, installedPackageOf, isEnvFile, isInNodeModules, isInside } from '../utils/paths.ts'
import { type Evidence, findOwnData } from './own-data.ts'
import { hasUsedAgain } from './reloads.ts'
import type { Dismissal, Harmless } from './verdict.ts'

/** The code that has used the path: for a module its importers, and for data those on the stack. */
function listCode(use: Use): string[] {
  if (isOwnLoad(use)) return [...(findNode(use.path)?.importers ?? [])].map(({ importer }) => importer.file)
  return use.kind === 'load' ? [use.by.module ?? []].flat() : use.by.callers
}

/** Whether no code of the user's has had a hand in it. */
function isByTool(use: Use): boolean {
  const code = listCode(use)
  return code.length > 0 && !code.some(isWrittenByUser) && !use.isBundled
}

/** The packages among these files. The app's own code, which has no name here, counts only if there is none. */
function listPackages(files: string[]): (string | undefined)[] {
  const packages = files.flatMap((file) => installedPackageOf(file) ?? [])
  return packages.length > 0 || files.length === 0 ? packages : [undefined]
}

function hasImported(thread: Thread, importer: string | undefined, imported: string | undefined): boolean {
  if (!thread.isLocal) return thread.imports.get(importer)?.has(imported) ?? false
  return [...getGraph().nodes.values()].some(
    ({ file, importers }) =>
      installedPackageOf(file) === imported &&
      [...importers].some((edge) => installedPackageOf(edge.importer.file) === importer),
  )
}

/** The one that has the watcher: the user's package, or one that this has imported. */
function findWatchingCode({ by }: Use, watchers: Actor[]): string | undefined {
  const watching = watchers
    .filter(({ thread }) => thread === by.thread)
    .flatMap(({ callers }) => listPackages(callers))
  const isWatching = (own: string | undefined): boolean =>
    watching.some((other) => own === other || (other !== undefined && hasImported(by.thread, own, other)))
  const packages = listPackages(by.callers)
  return packages.some(isWatching) ? (packages.find(isWatching) ?? by.module) : undefined
}

function isWatched(file: string, { activity }: Evidence, hosts: Host[]): boolean {
  return hosts.some((host) => host.watches?.(file)) || activity.listWatchers(file).length > 0
}

/** A tool that runs a config from a temporary file has mostly deleted that file by the time that we look. */
function isTemporary({ use, now }: Difference, hosts: Host[]): boolean {
  if (!isOwnLoad(use) || now?.stamp !== '' || isInNodeModules(use.path) || !isByTool(use)) return false
  const { path: file } = use
  // A tool may give its folder in the project a package.json, which nothing links to.
  const isInApp = ({ project }: Host): boolean =>
    project.placeOf(file) === 'app'
      ? project.isLeftToHost(file)
      : isInside(file, project.dir) && !project.packageOf(file)
  return !use.isChecked || hosts.every(isInApp)
}

/** Where evidence is missing, a tool is trusted with what the host watches: it hears of that from the host. */
function isLeftToHost({ use, path: file }: Difference, hosts: Host[]): boolean {
  const { kind, by, isLate } = use
  if (kind === 'list' && isLate && !isWrittenByUser(by.callers[0]!)) return true
  // Tools list the project's folder to find their configs.
  if (kind === 'list' && isByTool(use) && hosts.some(({ project }) => isInside(project.dir, use.path)))
    return true
  if (by.isLoading) return false
  if (!hasBundler(hosts)) {
    // A dev server with no plugin reads its sources in requests, and may watch them in a way that we cannot see.
    const tool =
      by.thread.entry && installedPackageOf(realPath(fileOfUrl(by.thread.entry) ?? by.thread.entry))
    return Boolean(isLate && tool && installedPackageOf(by.callers[0]!) === tool)
  }
  if (kind === 'list' && !by.thread.isLocal) return true
  const isHostWatching = hosts.some((host) => host.watches?.(file) || host.watches?.(use.path))
  // A file that has gone cannot be read again, so silence says nothing of it.
  const isGoneContent = !stat(file) && placeOf(file, hosts) === 'app'
  return isHostWatching && isByTool(use) && (kind === 'list' || isGoneContent)
}

/** A read that was guessed from a module's text may be one that the hooks have seen since. Then that use tells. */
function isSeenToRead({ path: file, by: { module } }: Use): boolean {
  const isModule = (caller: string): boolean =>
    caller === module || (!stat(caller) && findOriginal(caller) === module)
  return listUses(file).some(({ isGuess, by }) => !isGuess && by.callers.some(isModule))
}

/** Nothing if the user keeps the old content. */
function findHarmless(difference: Difference, evidence: Evidence, hosts: Host[]): Harmless | undefined {
  const { use, path: file, now } = difference
  const { kind, by, saw } = use
  const name = by.module
  if (use.isGuess && isSeenToRead(use)) return { kind: 'unused' }
  if (use.repeats) return { kind: 'repeats', name }
  if (isWatched(file, evidence, hosts) && hasUsedAgain(difference)) return { kind: 'used-again', name }
  const isSameManifest = saw.essentials !== undefined && saw.essentials === now?.essentials
  const isByLibrary = kind === 'load' ? isByTool(use) : isInNodeModules(by.callers[0] ?? '')
  if (isSameManifest && isByLibrary && hasBundler(hosts)) return { kind: 'scripts' }
  if (kind === 'load' || kind === 'resolve') return undefined

  // A loader such as jiti has read it to run it as a module, and the graph has that.
  if (by.thread.isLocal && getGraph().foreign.has(findNode(file)!)) return { kind: 'run-as-module', name }
  const isForBuild = !by.isLoading && !(by.thread.isLocal && by.isInBundle)
  if (isForBuild && hosts.some((host) => host.bundles?.(file, by.callers.map(codeOf))))
    return { kind: 'bundled' }
  if (isLeftToHost(difference, hosts)) return { kind: 'left-to-host', name }
  // To run a module of the app again costs little, and is sure to help. A config takes a restart, also for its tools.
  const isForTool = by.isLoading ? isByLibrary && roleOf(name!, hosts)?.endsWith('config') : isByTool(use)
  const watcher =
    (by.version === undefined || isForTool) && findWatchingCode(use, evidence.activity.listWatchers(file))
  return watcher ? { kind: 'watcher', name: watcher } : undefined
}

function judge(difference: Difference, evidence: Evidence, hosts: Host[]): Harmless | undefined {
  const { use, path: file } = difference
  if (evidence.activity.hasSession(use.by.thread)) return { kind: 'session' }
  // A dev server may ask a global tool for something, as Next asks npm for its registry.
  if (hasBundler(hosts) && !use.by.thread.isLocal && !use.by.thread.runsProjectCode) return { kind: 'unused' }
  // The walk stops at a module in `keep`, and the report names it.
  if (!isOwnLoad(use) && hosts.some(({ project }) => project.isKept(file))) return { kind: 'kept' }
  if (isOwnLoad(use) && hosts.some(({ project }) => project.isRestartTarget(file))) return undefined
  if (isTemporary(difference, hosts)) return { kind: 'temporary' }
  // Git is asked only for what nothing else settles.
  return findHarmless(difference, evidence, hosts) ?? findOwnData(difference, evidence, hosts)
}

/** A user that no eviction reaches. */
function toHiddenUser({ path: file, by }: Use, hosts: Host[]): HiddenUser {
  const { thread, module } = by
  if (thread.isReplaced) return { kind: 'replaced-thread' }
  if (hosts.some((host) => host.isCommand)) return { kind: 'program' }
  if (!thread.isLocal) return { kind: 'thread', name: thread.entry }
  return module === NODE_ITSELF || isEnvFile(file) ? { kind: 'env' } : { kind: 'reader', name: module! }
}

/** Reading an env file again does not replace its values in `process.env`. */
const canRunAgain = ({ path: file, by }: Use): boolean => by.version !== undefined && !isEnvFile(file)

/** Takes out of a change the uses that need nothing. What is left names the modules and users that do. */
export function judgeUses(
  change: Change,
  evidence: Evidence,
  hosts: Host[],
): { dismissed: Dismissal[]; rest?: Change } {
  if (!change.differences) return { dismissed: [], rest: change }
  const dismissed: Dismissal[] = []
  const open: Difference[] = []
  let isSaved = false
  for (const difference of change.differences) {
    const { use } = difference
    const reason = judge(difference, evidence, hosts)
    const isEvictable = isOwnLoad(use) || (canRunAgain(use) && use.by.isLoading)
    if (reason && !(reason.kind === 'generated' && isEvictable)) dismissed.push({ difference, reason })
    else open.push(difference)
    isSaved ||= !reason
  }
  if (open.length === 0) return { dismissed }

  const uses = open.map(({ use }) => use)
  const others = uses.filter((use) => !isOwnLoad(use))
  const rest: Change = {
    ...change,
    differences: open,
    files: [...new Set(uses.filter((use) => isOwnLoad(use) || canRunAgain(use)).map((use) => use.path))],
    readers: others.filter(canRunAgain).map(({ by }) => by.module!),
    users: others.filter((use) => !canRunAgain(use)).map((use) => toHiddenUser(use, hosts)),
    isGenerated: !isSaved,
    isWatched: isWatched(open[0]!.path, evidence, hosts),
  }
  return { dismissed, rest }
}
