// The first question for each change: is it a save, or has the program made it?
//
// | the change                                                        | answer                       |
// | ----------------------------------------------------------------- | ---------------------------- |
// | The app has made it through `fs`                                  | No                           |
// | A tool has, in the same process or in one that watches nothing    | Evict if that can be done    |
// | A compiler beside the server has, in a process of its own         | Yes                          |
// | Native code has, in a folder that the program has made for output | No                           |
// | The path appears right after the program has looked for it        | No                           |
// | The path was first used after the start, and git ignores it       | No, bar in a local package   |
// | It is a README that git ignores, and that only a tool has read    | No                           |
// | Any other                                                         | Yes                          |
import path from 'node:path'
import type { Activity, Actor } from '../check/activity.ts'
import type { Difference } from '../check/change.ts'
import { listUses, type Use } from '../check/uses.ts'
import { findNode } from '../graph/graph.ts'
import { type Host, roleOf } from '../project/host.ts'
import { placeOf } from '../project/place.ts'
import { isBinary, realPath, stat } from '../utils/disk.ts'
import { isInNodeModules, isInside } from '../utils/paths.ts'
import { TIMES } from '../utils/times.ts'
import { isCompanion, isOtherKind } from './listings.ts'
import type { Harmless } from './verdict.ts'

/** What is known of the program besides its uses and its graph. */
export interface Evidence {
  activity: Pick<Activity, 'hasSession' | 'listWriters' | 'findMadeFolder' | 'listWatchers'>
  isIgnoredByGit(file: string): boolean
}

/** Whether the way up from a module ends in the app. That of a tool ends in a config, a loader or the host. */
function isPartOfApp(file: string, hosts: Host[]): boolean {
  const above = new Set([file])
  for (const item of above) {
    const [role, node] = [roleOf(item, hosts), findNode(item)]
    if (role === 'runner' || role === 'output') return true
    if (role || node?.runsOnce) continue
    if (!node?.importers.size && /^(?:app|local-package)$/.test(placeOf(item, hosts))) return true
    for (const { importer } of node?.importers ?? []) above.add(importer.file)
  }
  return false
}

function classifyWriter(
  { thread, callers }: Actor,
  { kind, by }: Use,
  hosts: Host[],
): 'app' | 'tool' | 'compiler' {
  if (thread.isLocal) {
    // A helper such as fs-extra serves both, so a package counts only as the outermost caller.
    const own = callers.filter((file, index) => !isInNodeModules(file) || index === callers.length - 1)
    return own.some((file) => isPartOfApp(file, hosts)) ? 'app' : 'tool'
  }
  if ([by.thread.pid, ...by.thread.ancestors].includes(thread.pid)) return 'tool'
  if (kind === 'load' || thread.watches) return 'compiler'
  return thread.isJob ? 'app' : 'tool'
}

/** The app's own code does not use a bundler's output. */
function isOutput({ use, path: file }: Difference, { activity }: Evidence): boolean {
  const folder = activity.findMadeFolder(file)
  const user = use.kind === 'load' ? use.by.module : use.by.callers[0]
  return folder !== undefined && user !== undefined && (isInNodeModules(user) || isInside(user, folder))
}

function hasJustAppeared({ use, path: file }: Difference): boolean {
  const stats = stat(file)
  const delay = stats && (stats.birthtimeMs || stats.ctimeMs) - use.saw.at
  return delay !== undefined && delay > -TIMES.clockSlack && delay < TIMES.ownPath
}

/** As a database beside its migrations is: of another kind than the entries that the program goes by. */
function isStrayEntry(difference: Difference, { isIgnoredByGit }: Evidence): boolean {
  const { use, path: file, now } = difference
  const [name, names] = [path.basename(file), use.saw.names!]
  if (isCompanion(name, [...names, ...(now?.names ?? [])])) return true
  const used = names.filter((other) =>
    listUses(path.join(use.path, other)).some(({ kind }) => kind !== 'look'),
  )
  if (!isOtherKind(name, used.length > 0 ? used : names)) return false
  if (hasJustAppeared(difference) || (used.length > 0 && (!stat(file) || isBinary(file)))) return true
  return isIgnoredByGit(realPath(file)) && !isIgnoredByGit(realPath(use.path))
}

/** A generator may read its whole output back at the start. The README in that is for people, and formatters reach it. */
function isGeneratorsReadme({ kind, path: file, by }: Use): boolean {
  return kind === 'read' && /^readme\b/i.test(path.basename(file)) && by.callers.every(isInNodeModules)
}

/** Nothing if it is a save. `generated` is one too, but one that no restart may follow. */
export function findOwnData(difference: Difference, evidence: Evidence, hosts: Host[]): Harmless | undefined {
  const { use, path: file, now } = difference
  // A change that is only supposed has no writer.
  const writers = now ? evidence.activity.listWriters(file, use.saw.at) : []
  const kinds = writers.map((writer) => classifyWriter(writer, use, hosts))
  if (kinds.includes('app')) return { kind: 'own-write' }
  if (kinds.includes('tool')) return { kind: 'generated' }

  if (kinds.length === 0) {
    if (isOutput(difference, evidence)) return { kind: 'output' }
    if (use.kind === 'look' && hasJustAppeared(difference)) return { kind: 'appeared' }
    if (use.kind === 'list' && isStrayEntry(difference, evidence)) return { kind: 'stray-entry' }
  }
  const real = realPath(file)
  const mayBeData = use.isLate || isGeneratorsReadme(use)
  const isIgnored = mayBeData && placeOf(real, hosts) !== 'local-package' && evidence.isIgnoredByGit(real)
  return isIgnored ? { kind: 'ignored' } : undefined
}
