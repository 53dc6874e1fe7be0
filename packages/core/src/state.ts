import type { ModuleNode } from './graph/graph.ts'
import type { HotRecord } from './hot.ts'
import type { EsmBridge } from './node/esm-hooks.ts'
import type { Staleness } from './resolve/staleness.ts'
import type { Scope } from './track.ts'
import type { Hub } from './watch/hub.ts'

export interface State {
  nodes: Map<string, ModuleNode>
  /** Edges that are yet to be indexed: importer, imported, importer, ... */
  backlog: string[]
  /** Counts invalidations. */
  generation: number
  /** The generation in which a file was last evicted. It goes into the file's ES module URL. */
  versions: Map<string, number>
  stale: Staleness
  /** The fields that steer resolution, as last read from each package.json. */
  manifests: Map<string, string>
  /** Modules that asked for something that could not be resolved. */
  incomplete: Set<ModuleNode>
  /** ES modules whose imports the hooks may have missed. */
  unscanned: Set<ModuleNode>
  /** Folders whose package has been read for imports. */
  scannedDirs: Set<string>
  scopes: Set<Scope>
  hot: Map<string, HotRecord>
  said: Set<string>
  cjsHooked: boolean
  esm?: EsmBridge
  hub?: Hub
}

// Every copy of core in a process finds the same state here, so fields may be added but never changed.
const KEY = Symbol.for('require-cache.state')
let state: State | undefined

export function getState(): State {
  return (state ??= (globalThis as { [KEY]?: State })[KEY] ??=
    {
      nodes: new Map(),
      backlog: [],
      generation: 0,
      versions: new Map(),
      stale: { names: new Set(), paths: new Set(), resolved: new Map() },
      manifests: new Map(),
      incomplete: new Set(),
      unscanned: new Set(),
      scannedDirs: new Set(),
      scopes: new Set(),
      hot: new Map(),
      said: new Set(),
      cjsHooked: false,
    })
}
