// What the hooks write into the graph, and whom they tell.
import { subscribe } from 'node:diagnostics_channel'
import { addEdge, type Ask } from '../graph/edges.ts'
import { type Edge, getGraph, getMissingNode, getNode, type ModuleNode } from '../graph/graph.ts'
import { listInstallPaths } from '../packages/locate.ts'
import { rememberManifest } from '../resolve/manifests.ts'
import type { ResolveRequest } from '../resolve/resolver.ts'
import { realPath } from '../utils/disk.ts'
import { isPathSpecifier, packageNameOf } from '../utils/paths.ts'
import { shared } from '../utils/shared.ts'
import type { Snapshot } from '../utils/snapshot.ts'

export interface LoadListener {
  /** Node is about to read the file. The hooks thread, which runs ahead, brings its own snapshot. */
  onLoad(node: ModuleNode, snapshot?: Snapshot): void
  /** Node has read it. */
  onLoaded(node: ModuleNode): void
  /** An importer has got a run of a module, or has failed to find one. */
  onEdge(edge: Edge): void
  /** A module has turned out to ask on each use. */
  onRepeat(): void
  /** Whether an edit to the file is acted on. */
  follows(file: string): boolean
  /** Whether the file belongs to the dev server or the bundler. */
  isHost(file: string): boolean
  /** Whether a bundler writes the file. */
  isOutput(file: string): boolean
}

interface Recording {
  listener?: LoadListener
  hasServed: boolean
}

// A program that takes no connections has to be done starting at some point too.
const START_UP_LIMIT_S = 60
// Two asks this close together may belong to one start-up.
const REPEAT_AFTER_MS = 100

export const getRecording: () => Recording = shared('recording', () => {
  const recording: Recording = { hasServed: false }
  subscribe('net.server.socket', () => (recording.hasServed = true))
  return recording
})

/** The phase of an ask that is not known to come from a loading module. */
export function currentPhase(): Edge['phase'] {
  return getRecording().hasServed || process.uptime() > START_UP_LIMIT_S ? 'later' : 'start-up'
}

function noteRepeat(edge: Edge): void {
  const { generation } = getGraph()
  // After an eviction, a second ask may come from a start-up that runs again.
  if (edge.generation !== generation) Object.assign(edge, { generation, askedAt: Date.now() })
  if (Date.now() - edge.askedAt < REPEAT_AFTER_MS) return
  edge.repeated = true
  getRecording().listener?.onRepeat()
}

export function recordAsk(importer: ModuleNode, imported: ModuleNode, ask: Ask): Edge {
  const known = imported.importers.size
  const edge = addEdge(importer, imported, ask)
  const isNew = imported.importers.size > known
  if (!isNew && !edge.repeated && ask.phase !== 'load') noteRepeat(edge)
  if (isNew || edge.version !== imported.version) {
    edge.version = imported.version
    getRecording().listener?.onEdge(edge)
  }
  return edge
}

export function recordImport(
  importer: string | undefined,
  specifier: string,
  file: string,
  snapshot?: Snapshot,
): void {
  const node = getNode(file)
  // A wrapper that another hook has put around a module imports that module under the same file.
  if (importer !== undefined && importer !== file) {
    recordAsk(getNode(importer), node, { kind: 'import', specifier, phase: currentPhase() })
  }
  if (node.imported) return
  node.imported = true
  // Without a version in its URL, it may have been loaded before the hooks were.
  if (node.version === 0) getGraph().unscanned.add(node)
  getRecording().listener?.onLoad(node, snapshot)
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
