// Watches what the hooks see loading, for all sessions in the process.
import path from 'node:path'
import { dropImports } from '../graph/edges.ts'
import { type Edge, findNode, getGraph, getNode, isLoaded, type ModuleNode } from '../graph/graph.ts'
import { scanImports, takeUnscanned } from '../graph/scan.ts'
import { withImportsPaused } from '../hooks/import.ts'
import { isStore } from '../hooks/reads.ts'
import type { Observer } from '../hooks/record.ts'
import { getCached } from '../node/internals.ts'
import { getEntryPoint } from '../node/process.ts'
import { isOurCode } from '../packages/ours.ts'
import { type Change, listLoaded } from '../reload/change.ts'
import { lstat, stat } from '../utils/disk.ts'
import { debug, type Logger } from '../utils/log.ts'
import { isInNodeModules } from '../utils/paths.ts'
import { CLOCK_SLACK_MS, type Snapshot } from '../utils/snapshot.ts'
import { checkFile, confirm, isRecorded, listRecorded, recordLoad } from './files.ts'
import type { Member } from './host.ts'
import { createManifests, type Manifests } from './manifests.ts'
import { createMonitor, type Monitor } from './monitor.ts'
import { watchRequest } from './requests.ts'

export interface Follower extends Omit<Observer, 'onRepeat'> {
  monitor: Monitor
  manifests: Manifests
  /** Takes up what was loaded before a session began. */
  adopt(member: Member): void
  /** Watches a file that has been recorded. */
  watchFile(file: string): void
}

/** A tool that runs a config from a temporary file has deleted that file by the time that we look. */
function isTemporary(file: string): boolean {
  const askers = [...(findNode(file)?.importers ?? [])].map(({ importer }) => importer.file)
  return !isInNodeModules(file) && askers.length > 0 && askers.every(isInNodeModules) && !stat(file)
}

export function createFollower(
  members: Set<Member>,
  onChanges: (changes: Change[]) => void,
  logger: Logger,
): Follower {
  function some(test: (member: Member) => boolean): boolean {
    for (const member of members) if (test(member)) return true
    return false
  }
  const follows = (file: string): boolean => some((member) => member.follows(file))
  const isHost = (file: string): boolean => some((member) => member.isHost(file))
  const monitor = createMonitor(onChanges, logger)
  const manifests = createManifests(monitor, follows, logger)
  const watched = new Set<string>()

  function isWanted({ file, importers }: ModuleNode): boolean {
    if (follows(file)) return true
    if (some((member) => member.isOutput(file))) return false
    return [...importers].some(({ kind, importer }) => kind === 'read' && follows(importer.file))
  }

  /** A folder's watcher misses a write through another name. pnpm hard-links every package, but people edit only local ones. */
  function hasOtherName(file: string): boolean {
    if (isInNodeModules(file) && !some((member) => member.project.isLocal(file))) return false
    const stats = lstat(file)
    return stats !== undefined && (stats.isSymbolicLink() || stats.nlink > 1)
  }

  function watchFile(file: string): void {
    if (watched.has(file) || !isRecorded(file)) return
    watched.add(file)
    const check = (): Change | undefined => (isStore(file) && !isLoaded(file) ? undefined : checkFile(file))
    monitor.listen(file, [file], check, hasOtherName(file))
    if (!confirm(file) && !isTemporary(file)) void monitor.watcher.touch(file)
  }

  /** Finds the ES modules under `files` that loaded unseen, no later than `since`. */
  function scan(files: string[], since: number): void {
    // The plugin is among the imports of every config, and reading it would slow each start for nothing.
    const isEditable = (file: string): boolean => !isHost(file) && !isOurCode(file)
    const reached = withImportsPaused(() =>
      scanImports(files.filter(isEditable), (file) => follows(file) && isEditable(file)),
    )
    for (const node of reached) {
      if (!node.imported && !node.pinned) continue
      for (const edge of node.imports.values()) onEdge(edge)
      if (isRecorded(node.file)) continue
      const isEdited = (stat(node.file)?.mtimeMs ?? 0) > since - CLOCK_SLACK_MS
      onLoad(node, isEdited ? { stamp: 'unknown' } : undefined)
    }
  }

  function onLoad(node: ModuleNode, snapshot?: Snapshot): void {
    const { file, version } = node
    if (!path.isAbsolute(file) || !isWanted(node)) return
    if (!isRecorded(file)) debug('watching %s', file)
    recordLoad(file, snapshot)
    manifests.watchAbove(path.dirname(file))
    if (watched.has(file) && version > 0) return
    const since = Date.now()
    monitor.later(() => {
      watchFile(file)
      if (takeUnscanned(node)) scan([file], since)
    })
  }

  function onEdge(edge: Edge): void {
    const { imported, importer, specifier } = edge
    if (specifier === '') return
    function watch(): void {
      const isFollowed = imported.request
        ? follows(importer.file) || follows(path.join(imported.request.dir, 'node_modules', specifier))
        : isRecorded(imported.file)
      if (isFollowed && !(isHost(importer.file) && isHost(imported.file))) watchRequest(monitor, edge)
    }
    // A file that a reload misses is about to come back. Both have to be noticed in one batch.
    if (imported.request && importer.version > 0) watch()
    else monitor.later(watch)
  }

  function adopt({ host: { loadedEarlier = [] } }: Member): void {
    const since = Date.now()
    for (const file of listLoaded()) onLoad(getNode(file))
    for (const file of listRecorded())
      if (!watched.has(file) && follows(file)) monitor.later(() => watchFile(file))
    for (const node of getGraph().nodes.values()) for (const edge of node.imports.values()) onEdge(edge)
    monitor.later(() => {
      for (const node of loadedEarlier.filter((file) => !getCached(file)).map(getNode)) {
        node.imported = true
        // After a restart in this process, a config may import something else.
        dropImports(node)
      }
      const entryPoint = getEntryPoint()
      scan(entryPoint ? [entryPoint, ...loadedEarlier] : loadedEarlier, since)
    })
  }

  return { monitor, manifests, follows, isHost, onLoad, onEdge, watchFile, adopt }
}
