// Turns what the hooks see loading into inputs.
import path from 'node:path'
import { type Edge, getGraph, getNode, type ModuleNode } from '../graph/graph.ts'
import { scanImports, takeUnscanned } from '../graph/scan.ts'
import { withImportsPaused } from '../hooks/import.ts'
import { getLoads } from '../hooks/record.ts'
import { isOurCode } from '../packages/ours.ts'
import { isFollowed, roleOf } from '../project/host.ts'
import { stat } from '../utils/disk.ts'
import { debug } from '../utils/log.ts'
import { type Snapshot, UNKNOWN, wasWrittenSince } from '../utils/snapshot.ts'
import { TIMES } from '../utils/times.ts'
import { listLoaded } from './change.ts'
import { followFile } from './files.ts'
import { createHostSideTest } from './host-side.ts'
import type { Inputs } from './inputs.ts'
import { createManifestFollower } from './manifests.ts'
import { isBundled, listRead, noteRead, settle, wasRead } from './readings.ts'
import { followRequest } from './requests.ts'
import { addHolder, listOrphans, markAsLoaded } from './unseen.ts'

export interface Loads {
  /** Takes up what was loaded before a session began, and these ES modules, which no hook has seen. */
  adopt(configs: string[]): void
  stop(): void
}

const isHost = (file: string): boolean => roleOf(file) === 'host'

/** A data file is followed for the sake of the module that has read it. */
function isWanted({ file, importers }: ModuleNode): boolean {
  if (isFollowed(file) || isBundled(file)) return true
  if (roleOf(file) === 'output') return false
  return [...importers].some(({ kind, importer }) => kind === 'read' && isFollowed(importer.file))
}

export function followLoads(inputs: Inputs): Loads {
  const followManifestsAbove = createManifestFollower(inputs)
  const isHostSide = createHostSideTest()

  /** Finds the ES modules under `files` that loaded unseen, no later than `since`. */
  function scan(files: string[], since: number, configs?: string[]): void {
    // The plugin is among the imports of every config, and reading it would slow each start for nothing.
    const isEditable = (file: string): boolean => !isHost(file) && !isOurCode(file)
    const reached = withImportsPaused(() =>
      scanImports(files.filter(isEditable), (file) => isFollowed(file) && isEditable(file), configs),
    )
    for (const node of reached) {
      if (!node.imported && !node.pinned) continue
      for (const edge of node.imports.values()) onEdge(edge)
      if (wasRead(node.file)) continue
      const isEdited = (stat(node.file)?.mtimeMs ?? 0) > since - TIMES.clockSlack
      onLoad(node, isEdited ? UNKNOWN : undefined)
    }
  }

  function onLoad(node: ModuleNode, snapshot?: Snapshot): void {
    if (!isHostSide(node) || wasRead(node.file)) return addLoaded(node, snapshot)
    const since = Date.now()
    inputs.muchLater(() => {
      if (wasRead(node.file)) return
      addLoaded(node, snapshot ?? (wasWrittenSince(node.file, since) ? UNKNOWN : undefined))
    })
  }

  function addLoaded(node: ModuleNode, snapshot?: Snapshot): void {
    const { file } = node
    if (!path.isAbsolute(file) || !isWanted(node)) return
    if (!wasRead(file)) debug('watching %s', file)
    followFile(inputs, file, noteRead(file, false, snapshot))
    followManifestsAbove(path.dirname(file))
    const since = Date.now()
    if (node.version === 0) inputs.later(() => takeUnscanned(node) && scan([file], since))
  }

  function onEdge(edge: Edge): void {
    const { imported, importer, specifier } = edge
    if (specifier === '' || (isHost(imported.file) && isHost(importer.file))) return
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

  function adopt(configs: string[]): void {
    const since = Date.now()
    const { nodes, entryPoint } = getGraph()
    for (const file of listRead()) if (!inputs.has(file) && isFollowed(file)) followFile(inputs, file, false)
    for (const file of listLoaded()) {
      if (wasRead(file)) followManifestsAbove(path.dirname(file))
      else onLoad(getNode(file))
    }
    for (const node of nodes.values()) for (const edge of node.imports.values()) onEdge(edge)
    inputs.later(() => {
      markAsLoaded(configs)
      scan(entryPoint ? [entryPoint, ...configs] : configs, since, configs)
      if (!configs[0]) return
      const orphans = listOrphans().filter(
        (file) => isFollowed(file) && !isHost(file) && !configs.includes(file),
      )
      for (const file of orphans) addHolder(configs[0], file)
      scan(orphans, since)
    })
  }

  const onLoaded = ({ file }: ModuleNode): boolean => settle(file, true)
  getLoads().on('load', onLoad).on('loaded', onLoaded).on('edge', onEdge)
  return { adopt, stop: () => getLoads().off('load', onLoad).off('loaded', onLoaded).off('edge', onEdge) }
}
