// What the hooks write into the graph, and whom they tell.
import { EventEmitter } from 'node:events'
import { addEdge, type Ask } from '../graph/edges.ts'
import { type Edge, getGraph, getMissingNode, getNode, type ModuleNode, type Reload } from '../graph/graph.ts'
import { fileOfFrame } from '../node/module-url.ts'
import { cameAfter, currentRequest, getServing, hasStarted, isLate } from '../node/serving.ts'
import { listInstallPaths } from '../packages/locate.ts'
import { rememberManifest } from '../resolve/manifests.ts'
import type { ResolveRequest } from '../resolve/resolver.ts'
import { realPath, stat } from '../utils/disk.ts'
import { isInNodeModules, isPathSpecifier, packageNameOf } from '../utils/paths.ts'
import { shared } from '../utils/shared.ts'
import { type Snapshot, stampOf } from '../utils/snapshot.ts'
import { captureStack, STACK_LIMIT } from '../utils/stack.ts'
import { TIMES } from '../utils/times.ts'

export interface LoadEvents {
  /** Node is about to read the file. The hooks thread, which runs ahead, brings its own snapshot. */
  load: [node: ModuleNode, snapshot?: Snapshot]
  /** Node has read it. */
  loaded: [node: ModuleNode]
  /** An importer has got a run of a module, or has failed to find one. */
  edge: [edge: Edge]
  /** A module has turned out to ask on each use. */
  repeat: []
}

export const getLoads: () => EventEmitter<LoadEvents> = shared('loads', () => new EventEmitter<LoadEvents>())

/** How files looked when they were loaded, before any session followed them. */
export const getEarlySnapshots: () => Map<string, Snapshot> = shared('early snapshots', () => new Map())

/** Whether anyone follows what is loaded. `track` and `invalidate` need only the graph. */
export function isFollowing(): boolean {
  return getLoads().listenerCount('load') > 0
}

/** The phase of an ask that is not known to come from a loading module. */
export function currentPhase(): Edge['phase'] {
  return isLate() ? 'later' : 'start-up'
}

/** A number that stays the same for the start, or for one request. */
export function currentTurn(): number {
  return (currentRequest() ?? (hasStarted() ? getServing().newest : undefined))?.id ?? 0
}

/** The positions of the calls that have led to an ask, up to the top level of a module. */
function describeCalls({ importer }: Edge): string {
  const frames = captureStack(describeCalls, STACK_LIMIT)
  const start = frames.findIndex((frame) => fileOfFrame(frame) === importer.file)
  const end = frames.findIndex((frame, index) => index > start && (frame.isAsync() || !fileOfFrame(frame)))
  const calls = start === -1 ? [] : frames.slice(start, end === -1 ? undefined : end)
  return calls.map((frame) => `${frame.getFileName()}:${frame.getPosition()}\n`).join('')
}

/** To read the stack is slow, so it is done only where `isLoop` can come to ask. */
function mayBeLoop({ importer, phase, kind }: Edge): boolean {
  return phase !== 'later' && (kind === 'require' || kind === 'import') && !isInNodeModules(importer.file)
}

function isRepeat(edge: Edge): boolean {
  const request = currentRequest()
  if (request) {
    const { firstRequest } = edge
    Object.assign(edge, { firstRequest: firstRequest ?? request, lastRequest: request })
    return !firstRequest || cameAfter(request, firstRequest)
  }
  // After an eviction, a second ask may come from a start-up that runs again.
  const { generation } = getGraph()
  if (edge.generation !== generation) Object.assign(edge, { generation, askedAt: Date.now() })
  return Date.now() - edge.askedAt >= TIMES.repeatGap
}

function noteRepeat(edge: Edge): void {
  if (!isRepeat(edge)) return
  const repeated = currentRequest() ? 'in a request' : 'in time'
  if (edge.repeated === repeated) return
  edge.repeated = repeated
  // After an `await` or a timer, the calls that have started a loop are no longer on the stack.
  edge.isSameCall = repeated === 'in time' && edge.callStack?.startsWith(describeCalls(edge))
  getLoads().emit('repeat')
}

export function recordAsk(importer: ModuleNode, imported: ModuleNode, ask: Ask): Edge {
  const known = imported.importers.size
  const edge = addEdge(importer, imported, ask)
  const isNew = imported.importers.size > known
  if (isNew && mayBeLoop(edge)) edge.callStack = describeCalls(edge)
  if (!isNew && edge.repeated !== 'in a request' && ask.phase !== 'load') noteRepeat(edge)
  if (isNew || edge.version !== imported.version) {
    edge.version = imported.version
    getLoads().emit('edge', edge)
  }
  return edge
}

export function describeReload(file: string): Reload {
  return { at: Date.now(), stamp: stampOf(stat(file)) }
}

/** @param isReload The importer has put a query in the URL that makes Node run the file anew. */
export function recordImport(
  importer: string | undefined,
  specifier: string,
  file: string,
  isReload: boolean,
  snapshot?: Snapshot,
): void {
  const node = getNode(file)
  // A wrapper that another hook has put around a module imports that module under the same file.
  if (importer !== undefined && importer !== file) {
    const from = getNode(importer)
    const phase = from.loadedIn === currentTurn() ? 'start-up' : currentPhase()
    const edge = recordAsk(from, node, { kind: 'import', specifier, phase })
    if (isReload) edge.reload = describeReload(file)
  }
  if (node.imported) return
  node.imported = true
  node.loadedIn = currentTurn()
  // Without a version in its URL, it may have been loaded before the hooks were.
  if (node.version === 0) getGraph().unscanned.add(node)
  getLoads().emit('load', node, snapshot)
}

/** On Node 20, no hook has seen what such a module imports. */
export function recordRequiredEsm(node: ModuleNode): void {
  node.esm = node.required = true
  if (node.version === 0) getGraph().unscanned.add(node)
}

export function recordUnresolved(
  importer: ModuleNode,
  request: ResolveRequest,
  phase: Edge['phase'] = currentPhase(),
): void {
  const { specifier, dir, kind } = request
  recordAsk(importer, getMissingNode(request), { kind, specifier, phase })
  // Node now remembers each package.json that it looked for, even as missing.
  if (!isPathSpecifier(specifier) && !/^#|:/.test(specifier)) {
    for (const link of listInstallPaths(packageNameOf(specifier), dir)) rememberManifest(realPath(link))
  }
}
