import path from 'node:path'
import { currentRequest } from '../node/serving.ts'
import type { ResolveRequest } from '../resolve/resolver.ts'
import { type Edge, getGraph, type ModuleNode } from './graph.ts'

export type Ask = Pick<Edge, 'kind' | 'specifier' | 'phase' | 'cause'>

/** For an importer that keeps a module in a way that no hook has seen. */
export const UNSEEN: Ask = { kind: 'bundler', specifier: '', phase: 'load' }

export function createEdge(
  importer: ModuleNode,
  imported: ModuleNode,
  { kind, specifier, phase, cause }: Ask,
): Edge {
  const { generation } = getGraph()
  const request = currentRequest()
  return {
    importer,
    imported,
    kind,
    specifier,
    phase,
    cause,
    version: imported.version,
    askedAt: Date.now(),
    generation,
    firstRequest: request,
    lastRequest: request,
  }
}

function keyOf(kind: Edge['kind'], specifier: string): string {
  return kind === 'require' ? specifier : `${kind}\0${specifier}`
}

export function findEdge(importer: ModuleNode, kind: Edge['kind'], specifier: string): Edge | undefined {
  return importer.imports.get(keyOf(kind, specifier))
}

/** Returns the new edge, or the one that the importer had for this request. */
export function addEdge(importer: ModuleNode, imported: ModuleNode, ask: Ask): Edge {
  const key = keyOf(ask.kind, ask.specifier || imported.file)
  const known = importer.imports.get(key)
  if (known?.imported === imported) return known
  // The specifier leads elsewhere now, but the importer may still hold what it got before.
  if (known) {
    const oldKey = `${key}\0${known.imported.file}`
    const older = importer.imports.get(oldKey)
    older?.imported.importers.delete(older)
    importer.imports.set(oldKey, Object.assign(known, { specifier: '' }))
  }
  const edge = createEdge(importer, imported, ask)
  getGraph().edgesAdded++
  importer.imports.set(key, edge)
  imported.importers.add(edge)
  return edge
}

/** What the importer asked Node's resolver for, if that is known. */
export function requestOf({ importer, kind, specifier }: Edge): ResolveRequest | undefined {
  const isResolved = specifier !== '' && (kind === 'require' || kind === 'import')
  return isResolved ? { specifier, kind, dir: path.dirname(importer.file) } : undefined
}

/** Forgets what a module imports. Its next run records that anew. */
export function dropImports(node: ModuleNode): void {
  node.scanned = false
  if (node.imports.size === 0) return
  for (const edge of node.imports.values()) edge.imported.importers.delete(edge)
  node.imports.clear()
}
