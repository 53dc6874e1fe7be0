// Turns what the hooks see loading into inputs.
import path from 'node:path'
import { type Edge, getGraph, getNode, isLoaded, type ModuleNode } from '../graph/graph.ts'
import { scanImports, takeUnscanned } from '../graph/scan.ts'
import { withImportsPaused } from '../record/import.ts'
import { getLoads } from '../record/graph.ts'
import { recordCache } from '../record/requirers.ts'
import { isOurCode } from '../packages/ours.ts'
import { isFollowed, isHost, isWithinHost } from '../project/host.ts'
import { stat } from '../utils/disk.ts'
import { type Snapshot, UNKNOWN, wasWrittenSince } from '../utils/snapshot.ts'
import { TIMES } from '../utils/times.ts'
import { listLoaded } from './change.ts'
import { followFile } from './files.ts'
import { createHostSideTest } from './host-side.ts'
import type { Inputs } from './inputs.ts'
import { createManifestFollower } from './manifests.ts'
import { isWanted, noteLoad } from './first-looks.ts'
import { listRead, settle, wasRead } from './readings.ts'
import { followRequest } from './requests.ts'

export interface Loads {
  /** Takes up what Node has loaded so far, for a session that began at `since`. */
  adopt(since: number): void
  /** Follows these files and the ES modules under them, which have loaded unseen no later than `since`. */
  scan(files: string[], since: number): void
  stop(): void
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
      if (wasRead(node.file)) continue
      const isEdited = (stat(node.file)?.mtimeMs ?? 0) > since - TIMES.clockSlack
      onLoad(node, isEdited ? UNKNOWN : undefined)
    }
  }

  function onLoad(node: ModuleNode, snapshot?: Snapshot, since = Date.now()): void {
    if (!isHostSide(node) || wasRead(node.file)) return addLoaded(node, snapshot)
    inputs.muchLater(() => {
      if (wasRead(node.file)) return
      addLoaded(node, snapshot ?? (wasWrittenSince(node.file, since) ? UNKNOWN : undefined))
    })
  }

  function addLoaded(node: ModuleNode, snapshot?: Snapshot): void {
    if (isWanted(node)) followNoted(node, noteLoad(node, snapshot))
  }

  /** @param since A time before it loaded, unless it is loading now. */
  function followNoted(node: ModuleNode, isMixed: boolean, since?: number): void {
    const { file } = node
    followFile(inputs, file, isMixed)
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
        : wasRead(imported.file) || (isToHost && isFollowed(imported.file))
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
    for (const file of listRead().filter((item) => !inputs.has(item))) {
      const node = nodes.get(file)
      if (!node && isFollowed(file)) followFile(inputs, file, false)
      if (!node || !isWanted(node)) continue
      if (isHostSide(node)) inputs.muchLater(() => followNoted(node, false, since))
      else followNoted(node, false, since)
    }
    for (const file of listLoaded()) if (!wasRead(file)) onLoad(getNode(file), undefined, since)
    for (const node of nodes.values()) {
      for (const edge of node.imports.values()) {
        if (edge.kind === 'read' && !wasRead(edge.imported.file)) onLoad(edge.imported)
        onEdge(edge)
      }
    }
    if (entryPoint) inputs.later(() => scan([entryPoint], since))
  }

  const onLoaded = ({ file }: ModuleNode): boolean => settle(file, true)
  const listeners = Object.entries({
    load: onLoad,
    loaded: onLoaded,
    edge: onEdge,
  })
  const emitter: NodeJS.EventEmitter = getLoads()
  for (const [event, listener] of listeners) emitter.on(event, listener)
  return { adopt, scan, stop: () => listeners.forEach(([event, listener]) => emitter.off(event, listener)) }
}
