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
import { readManifest } from '../packages/manifest.ts'
import { type Change, checkPackage, listLoaded } from '../reload/change.ts'
import { rememberManifest } from '../resolve/manifests.ts'
import { getOrCreate } from '../utils/collections.ts'
import { lstat, stat } from '../utils/disk.ts'
import { debug, describeError, warnOnce } from '../utils/log.ts'
import { installedPackageOf, isInNodeModules } from '../utils/paths.ts'
import { createQueue } from '../utils/queue.ts'
import { CLOCK_SLACK_MS, type Snapshot } from '../utils/snapshot.ts'
import { warnIfBroken } from './advice.ts'
import { checkFile, confirm, isRecorded, listRecorded, recordLoad } from './files.ts'
import type { Member } from './host.ts'
import { createMonitor, type Monitor } from './monitor.ts'
import { watchRequest } from './requests.ts'

export interface Follower extends Omit<Observer, 'onRepeat'> {
  monitor: Monitor
  /** Takes up what was loaded before a session began. */
  adopt(member: Member): void
  /** Watches a file that has been recorded: soon, or at once. */
  watchFile(file: string, now?: boolean): void
  watchManifest(dir: string): void
  /** Catches up with all that is waiting to be watched. */
  drain(): void
  close(): void
}

export function createFollower(members: Set<Member>, onChanges: (changes: Change[]) => void): Follower {
  const some = (test: (member: Member) => boolean): boolean => [...members].some(test)
  const logger = (): Member['host']['logger'] => [...members][0]!.host.logger
  const onError = (error: unknown): void => logger().error(`Watching failed: ${describeError(error)}`)
  const onLimit = (_: string, code: string): void =>
    warnOnce(
      logger(),
      `The system has no file watchers left (${code}), so some folders are polled. Raise fs.inotify.max_user_watches or the limit of open files.`,
    )
  const monitor = createMonitor(onChanges, onLimit, onError)
  const watched = new Set<string>()
  const manifestDirs = new Map<string, void>()
  const queue = createQueue<() => void>((job) => {
    try {
      job()
    } catch (error) {
      onError(error)
    }
  })

  const follows = (file: string): boolean => some((member) => member.follows(file))
  const isHost = (file: string): boolean => some((member) => member.isHost(file))

  function isWanted(node: ModuleNode): boolean {
    if (follows(node.file)) return true
    if (some((member) => member.isOutput(node.file))) return false
    return [...node.importers].some(({ kind, importer }) => kind === 'read' && follows(importer.file))
  }

  function watchManifest(dir: string): void {
    rememberManifest(dir)
    const check = (): Change | undefined => (warnIfBroken(dir, logger()), checkPackage(dir))
    queue.add(() => {
      monitor.listen(`manifest ${dir}`, [path.join(dir, 'package.json')], check)
      monitor.report(checkPackage(dir))
    })
  }

  /** Watches each package.json from `dir` up to that of its package. */
  function watchManifestsAbove(dir: string): void {
    getOrCreate(manifestDirs, dir, () => {
      const hasManifest = stat(path.join(dir, 'package.json'))
      if (hasManifest && follows(path.join(dir, 'package.json'))) watchManifest(dir)
      const installed = installedPackageOf(dir)
      const isTop = installed ? installed === dir : hasManifest && readManifest(dir)?.name !== undefined
      if (!isTop && path.dirname(dir) !== dir) watchManifestsAbove(path.dirname(dir))
    })
  }

  function attach(file: string): void {
    if (watched.has(file) || !isRecorded(file)) return
    watched.add(file)
    const stats = lstat(file)
    // A folder's watcher misses a write through another name. pnpm hard-links every package, but only local
    // ones have a source that people edit.
    const hasOtherName =
      stats &&
      (stats.isSymbolicLink() ||
        (stats.nlink > 1 && (!isInNodeModules(file) || some((member) => member.project.isLocal(file)))))
    monitor.listen(
      file,
      [file],
      () => (isStore(file) && !isLoaded(file) ? undefined : checkFile(file)),
      hasOtherName,
    )
    // A tool that compiles a config into a temporary file has deleted that file by now.
    const askers = [...(findNode(file)?.importers ?? [])].map(({ importer }) => importer.file)
    const isTemporary = !stats && !isInNodeModules(file) && askers.length > 0 && askers.every(isInNodeModules)
    if (!isTemporary && !confirm(file)) void monitor.watcher.touch(file)
  }

  /** Finds the ES modules under `files` that loaded unseen. */
  function scan(files: string[], since: number): void {
    const reached = withImportsPaused(() => scanImports(files, (file) => follows(file) && !isHost(file)))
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
    watchManifestsAbove(path.dirname(file))
    if (watched.has(file) && version > 0) return
    const since = Date.now()
    queue.add(() => {
      attach(file)
      if (takeUnscanned(node) && !isHost(file)) scan([file], since)
    })
  }

  function onEdge(edge: Edge): void {
    const { imported, importer, specifier } = edge
    if (specifier === '') return
    queue.add(() => {
      const isOfInterest = imported.request
        ? follows(importer.file) || follows(path.join(imported.request.dir, 'node_modules', specifier))
        : isRecorded(imported.file)
      if (isOfInterest && !(isHost(importer.file) && isHost(imported.file))) watchRequest(monitor, edge)
    })
  }

  return {
    monitor,
    follows,
    isHost,
    onLoad,
    onEdge,
    watchManifest,
    watchFile: (file, now) => (now ? attach(file) : queue.add(() => attach(file))),
    drain: queue.drain,
    adopt({ host }) {
      const since = Date.now()
      for (const file of listLoaded()) onLoad(getNode(file))
      for (const file of listRecorded())
        if (!watched.has(file) && follows(file)) queue.add(() => attach(file))
      for (const node of getGraph().nodes.values()) for (const edge of node.imports.values()) onEdge(edge)
      const entryPoint = getEntryPoint()
      const roots = [
        ...(entryPoint && !isHost(entryPoint) ? [entryPoint] : []),
        ...(host.loadedEarlier ?? []),
      ]
      queue.add(() => {
        // After a restart they may import something else.
        for (const node of (host.loadedEarlier ?? []).map(getNode))
          if (!getCached(node.file)) dropImports(Object.assign(node, { imported: true }))
        scan(roots, since)
      })
    },
    close() {
      queue.clear()
      monitor.watcher.close()
    },
  }
}
