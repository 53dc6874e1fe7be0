// Turns what the hooks see loading into inputs.
import path from 'node:path'
import { type Edge, getGraph, getNode, isLoaded, type ModuleNode } from '../graph/graph.ts'
import { scanImports, takeUnscanned } from '../graph/scan.ts'
import { withImportsPaused } from '../record/import.ts'
import { getLoads } from '../record/graph.ts'
import { recordCache } from '../record/requirers.ts'
import { isOurCode } from '../packages/ours.ts'
import { isFollowed, isHost, isWithinHost } from '../project/host.ts'
import { traitsOf } from '../project/place.ts'
import { stat } from '../utils/disk.ts'
import { isInNodeModules } from '../utils/paths.ts'
import { type Snapshot, UNKNOWN, wasWrittenSince } from '../utils/snapshot.ts'
import { TIMES } from '../utils/times.ts'
import { listLoaded } from './change.ts'
import { followPath } from './files.ts'
import type { Inputs } from './inputs.ts'
import { createManifestFollower } from './manifests.ts'
import { isWanted, noteLoad, noteLoaded } from './own-loads.ts'
import { followRequest } from './requests.ts'
import { findOwnLoad, listUsedPaths } from './uses.ts'

export interface Loads {
  /** Takes up what Node has loaded so far, for a session that began at `since`. */
  adopt(since: number): void
  /** Follows these files and the ES modules under them, which have loaded unseen no later than `since`. */
  scan(files: string[], since: number): void
  stop(): void
}

/**
 * Tests whether a module is the host's, or is from a registry and was first required for the host alone. Those are most
 * of what a dev server loads, and are hardly ever edited. So they are left alone until it has started.
 */
function createHostSideTest(): (node: ModuleNode) => boolean {
  const libraries = new Set<ModuleNode>()
  const isKnown = (node: ModuleNode): boolean => isHost(node.file) || libraries.has(node)
  // An `import` does not count, since that is how Vite's runner loads the app's externals.
  const isForHost = ({ kind, importer }: Edge): boolean =>
    (kind === 'require' || kind === 'call') && isKnown(importer)

  return (node) => {
    if (isKnown(node)) return true
    const { file, importers, request } = node
    if (request || importers.size === 0 || !isInNodeModules(file)) return false
    if ([...importers].every(isForHost) && !traitsOf(file).isEdited) libraries.add(node)
    return libraries.has(node)
  }
}

export function followLoads(inputs: Inputs): Loads {
  const followManifestsAbove = createManifestFollower(inputs)
  const isHostSide = createHostSideTest()

  function scan(files: string[], since: number): void {
    // The plugin is among the imports of every config, and nobody edits it.
    const isEditable = (file: string): boolean => !isHost(file) && !isOurCode(file)
    const reached = withImportsPaused(() =>
      scanImports(files.filter(isEditable), (file) => isFollowed(file) && isEditable(file)),
    )
    for (const node of reached) {
      if (!isLoaded(node.file) && !node.pinned) continue
      for (const edge of node.imports.values()) onEdge(edge)
      if (findOwnLoad(node.file)) continue
      const isEdited = (stat(node.file)?.mtimeMs ?? 0) > since - TIMES.clockSlack
      onLoad(node, isEdited ? UNKNOWN : undefined)
    }
  }

  function onLoad(node: ModuleNode, snapshot?: Snapshot, since = Date.now()): void {
    if (!isHostSide(node) || findOwnLoad(node.file)) return addLoaded(node, snapshot)
    inputs.muchLater(() => {
      if (findOwnLoad(node.file)) return
      addLoaded(node, snapshot ?? (wasWrittenSince(node.file, since) ? UNKNOWN : undefined))
    })
  }

  function addLoaded(node: ModuleNode, snapshot?: Snapshot): void {
    if (isWanted(node)) followNoted(node, noteLoad(node, snapshot))
  }

  /** @param since A time before it loaded, unless it is loading now. */
  function followNoted(node: ModuleNode, isMixed: boolean, since?: number): void {
    const { file } = node
    followPath(inputs, file, isMixed)
    followManifestsAbove(path.dirname(file), since)
    const loadedAt = since ?? Date.now()
    if (node.version === 0) inputs.later(() => takeUnscanned(node) && scan([file], loadedAt))
  }

  function onEdge(edge: Edge): void {
    const { imported, importer, specifier } = edge
    if (specifier === '' || isWithinHost(importer.file, imported.file)) return
    const isToHost = isHostSide(imported)
    function follow(): void {
      const counts = imported.request
        ? isFollowed(importer.file) || isFollowed(path.join(imported.request.dir, 'node_modules', specifier))
        : findOwnLoad(imported.file) || (isToHost && isFollowed(imported.file))
      if (counts) followRequest(inputs, edge)
    }
    // A file that a reload misses is about to come back, and its return has to be seen in the same batch.
    if (imported.request && importer.version > 0) follow()
    else if (isToHost) inputs.muchLater(follow)
    else inputs.later(follow)
  }

  function adopt(since: number): void {
    const { nodes, entryPoint } = getGraph()
    recordCache()
    for (const file of listUsedPaths(({ path: item }) => !inputs.has(item))) {
      const node = nodes.get(file)
      if (!findOwnLoad(file) || (!node && isFollowed(file))) followPath(inputs, file)
      if (!node || !findOwnLoad(file) || !isWanted(node)) continue
      if (isHostSide(node)) inputs.muchLater(() => followNoted(node, false, since))
      else followNoted(node, false, since)
    }
    for (const file of listLoaded()) if (!findOwnLoad(file)) onLoad(getNode(file), undefined, since)
    for (const node of nodes.values()) for (const edge of node.imports.values()) onEdge(edge)
    if (entryPoint) inputs.later(() => scan([entryPoint], since))
  }

  const listeners = Object.entries({ load: onLoad, loaded: noteLoaded, edge: onEdge })
  const emitter: NodeJS.EventEmitter = getLoads()
  for (const [event, listener] of listeners) emitter.on(event, listener)
  return { adopt, scan, stop: () => listeners.forEach(([event, listener]) => emitter.off(event, listener)) }
}
