// What the hooks of both module systems write down.
import { getState } from '../state.ts'
import type { ResolveRequest } from '../resolve/resolver.ts'
import { markStale } from '../resolve/staleness.ts'
import { stampOf, stat } from '../utils/disk.ts'
import { isPathSpecifier, packageNameOf } from '../utils/paths.ts'
import { addEdge, addUnresolved, getNode } from './graph.ts'
import { isFollowed, isTracked } from './status.ts'

export function recordImport(importer: string | undefined, file: string): void {
  const { versions, unscanned } = getState()
  const node = getNode(file)
  if (importer !== undefined) addEdge(getNode(importer), node)
  if (node.imported) return
  node.imported = true
  if (isTracked(file)) node.stamp ??= stampOf(stat(file))
  // Without a version in its URL, it may have been loaded before the hooks were.
  if (!versions.has(file)) unscanned.add(node)
}

export function recordUnresolved(importer: string, request: ResolveRequest): void {
  if (!isFollowed(importer)) return
  addUnresolved(getNode(importer), request)
  // Node remembers that a package.json was missing.
  if (!isPathSpecifier(request.specifier)) markStale({ names: [packageNameOf(request.specifier)] })
}
