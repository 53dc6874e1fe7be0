// Turns what the hooks see loading, and what a bundler reads, into inputs.
import path from 'node:path'
import { type Edge, findNode, getGraph, getNode, isLoaded, type ModuleNode } from '../graph/graph.ts'
import { scanImports, takeUnscanned } from '../graph/scan.ts'
import { withImportsPaused } from '../hooks/import.ts'
import { isStore } from '../hooks/reads.ts'
import type { LoadListener } from '../hooks/record.ts'
import { getEntryPoint } from '../node/process.ts'
import { isOurCode } from '../packages/ours.ts'
import { lstat, stat } from '../utils/disk.ts'
import { debug, type Logger } from '../utils/log.ts'
import { isInNodeModules } from '../utils/paths.ts'
import { CLOCK_SLACK_MS, type Snapshot } from '../utils/snapshot.ts'
import { type Change, listLoaded } from './change.ts'
import type { Checks } from './checks.ts'
import { checkFile, listRead, noteOutdated, noteRead, settle, wasRead } from './files.ts'
import { createHostSideTest, wasWrittenSince } from './host-side.ts'
import { followManifests, type Manifests } from './manifests.ts'
import { followRequest } from './requests.ts'
import { addHolder, listOrphans, markAsLoaded } from './unseen.ts'

/** What the sessions in a process say of a file. */
export interface Scope extends Pick<LoadListener, 'follows' | 'isHost'> {
  isOutput(file: string): boolean
  isLocal(file: string): boolean
}

export interface Inputs extends Pick<LoadListener, 'onLoad' | 'onLoaded' | 'onEdge'> {
  checks: Checks
  manifests: Manifests
  /** Takes up what was loaded before a session began, and these ES modules, which no hook has seen. */
  adopt(loadedEarlier: string[]): void
  /**
   * For a file that is in use outside Node's loaders.
   * @param since When it was read, unless that is about to happen.
   */
  addBundled(file: string, since?: number): void
  /** Watches a file now, if that was put off. */
  watchFile(file: string): void
}

/** For a file that has been written since it was read. It differs from any content. */
const UNKNOWN: Snapshot = { stamp: 'unknown' }

/** A tool that runs a config from a temporary file has deleted that file by the time that we look. */
function isTemporary(file: string): boolean {
  const askers = [...(findNode(file)?.importers ?? [])].map(({ importer }) => importer.file)
  return !isInNodeModules(file) && askers.length > 0 && askers.every(isInNodeModules) && !stat(file)
}

export function createInputs(checks: Checks, scope: Scope, logger: Logger): Inputs {
  const { follows, isHost } = scope
  const manifests = followManifests(checks, follows, logger)

  const isHostSide = createHostSideTest(scope)

  function isWanted({ file, importers }: ModuleNode): boolean {
    if (follows(file)) return true
    if (scope.isOutput(file)) return false
    return [...importers].some(({ kind, importer }) => kind === 'read' && follows(importer.file))
  }

  /** A folder's watcher misses a write through another name. pnpm hard-links every package, but people edit only local ones. */
  function hasOtherName(file: string): boolean {
    if (isInNodeModules(file) && !scope.isLocal(file)) return false
    const stats = lstat(file)
    return stats !== undefined && (stats.isSymbolicLink() || stats.nlink > 1)
  }

  function watchFile(file: string): void {
    if (checks.has(file) || !wasRead(file)) return
    const isScratch = (): boolean =>
      (isStore(file) && !isLoaded(file)) || (!scope.isLocal(file) && isTemporary(file))
    const check = (): Change | undefined => (isScratch() ? undefined : checkFile(file))
    checks.add(file, [file], check, hasOtherName(file))
  }

  function addFile(file: string, isMixed: boolean): void {
    if (isMixed && checks.has(file)) void checks.watcher.touch(file)
    checks.later(() => {
      watchFile(file)
      if (!settle(file) && !isTemporary(file)) void checks.watcher.touch(file)
    })
  }

  /** Finds the ES modules under `files` that loaded unseen, no later than `since`. */
  function scan(files: string[], since: number, configs?: string[]): void {
    // The plugin is among the imports of every config, and reading it would slow each start for nothing.
    const isEditable = (file: string): boolean => !isHost(file) && !isOurCode(file)
    const reached = withImportsPaused(() =>
      scanImports(files.filter(isEditable), (file) => follows(file) && isEditable(file), configs),
    )
    for (const node of reached) {
      if (!node.imported && !node.pinned) continue
      for (const edge of node.imports.values()) onEdge(edge)
      if (wasRead(node.file)) continue
      const isEdited = (stat(node.file)?.mtimeMs ?? 0) > since - CLOCK_SLACK_MS
      onLoad(node, isEdited ? UNKNOWN : undefined)
    }
  }

  function onLoad(node: ModuleNode, snapshot?: Snapshot): void {
    if (!isHostSide(node) || wasRead(node.file)) return addLoaded(node, snapshot)
    const since = Date.now()
    checks.muchLater(() => {
      if (wasRead(node.file)) return
      addLoaded(node, snapshot ?? (wasWrittenSince(node.file, since) ? UNKNOWN : undefined))
    })
  }

  function addLoaded(node: ModuleNode, snapshot?: Snapshot): void {
    const { file } = node
    if (!path.isAbsolute(file) || !isWanted(node)) return
    if (!wasRead(file)) debug('watching %s', file)
    addFile(file, noteRead(file, false, snapshot))
    manifests.addAbove(path.dirname(file))
    const since = Date.now()
    if (node.version === 0) checks.later(() => takeUnscanned(node) && scan([file], since))
  }

  function onEdge(edge: Edge): void {
    const { imported, importer, specifier } = edge
    if (specifier === '') return
    if (isHost(imported.file) && isHost(importer.file)) return
    const isToHost = isHostSide(imported)
    function follow(): void {
      const isFollowed = imported.request
        ? follows(importer.file) || follows(path.join(imported.request.dir, 'node_modules', specifier))
        : wasRead(imported.file) || (isToHost && follows(imported.file))
      if (isFollowed) followRequest(checks, edge)
    }
    // A file that a reload misses is about to come back. Both have to be noticed in one batch.
    if (imported.request && importer.version > 0) follow()
    else if (isToHost) checks.muchLater(follow)
    else checks.later(follow)
  }

  function adopt(loadedEarlier: string[]): void {
    const since = Date.now()
    for (const file of listRead()) if (!checks.has(file) && follows(file)) addFile(file, false)
    for (const file of listLoaded()) {
      if (wasRead(file)) manifests.addAbove(path.dirname(file))
      else onLoad(getNode(file))
    }
    for (const node of getGraph().nodes.values()) for (const edge of node.imports.values()) onEdge(edge)
    checks.later(() => {
      markAsLoaded(loadedEarlier)
      const [config] = loadedEarlier
      const entryPoint = getEntryPoint()
      scan(entryPoint ? [entryPoint, ...loadedEarlier] : loadedEarlier, since, loadedEarlier)
      if (!config) return
      const orphans = listOrphans().filter(
        (file) => follows(file) && !isHost(file) && !loadedEarlier.includes(file),
      )
      for (const file of orphans) addHolder(config, file)
      scan(orphans, since)
    })
  }

  function addBundled(file: string, since?: number): void {
    let isMixed = noteRead(file, true)
    if (since !== undefined) settle(file, true)
    if (since !== undefined && (stat(file)?.mtimeMs ?? Infinity) > since) {
      noteOutdated(file)
      watchFile(file)
      isMixed = true
    }
    addFile(file, isMixed)
  }

  return {
    checks,
    manifests,
    onLoad,
    onLoaded: ({ file }) => void settle(file, true),
    onEdge,
    adopt,
    addBundled,
    watchFile,
  }
}
