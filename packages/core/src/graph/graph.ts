import type { CjsModule } from '../node/internals.ts'
import type { ResolveRequest } from '../resolve/resolver.ts'
import { getState } from '../state.ts'

/** One file, in either module system. Nodes hold no exports, so the graph keeps no module alive. */
export interface ModuleNode {
  file: string
  importers: Set<ModuleNode>
  imports: Set<ModuleNode>
  /** The ES module loader has it, or its failure to load. */
  imported: boolean
  /** It is known to be an ES module. */
  esm: boolean
  /** `require()` has loaded it as one. */
  required?: boolean
  /** Its imports were read from its source. */
  scanned: boolean
  /** An ES module that `require()` loaded has it among its imports, where no hook can reach it. */
  pinned: boolean
  /** The file's stamp when it was loaded. Taken for tracked files and native addons. */
  stamp?: string
  /** What it asked for in vain. */
  unresolved?: Map<string, ResolveRequest>
  /** `Module` objects that require on its behalf from outside the cache, as `createRequire` makes. */
  requirers?: Set<WeakRef<CjsModule>>
}

export function getNode(file: string): ModuleNode {
  const { nodes } = getState()
  let node = nodes.get(file)
  if (!node) {
    node = {
      file,
      importers: new Set(),
      imports: new Set(),
      imported: false,
      esm: false,
      scanned: false,
      pinned: false,
    }
    nodes.set(file, node)
  }
  return node
}

export function addEdge(importer: ModuleNode, imported: ModuleNode): void {
  importer.imports.add(imported)
  imported.importers.add(importer)
}

const BACKLOG_LIMIT = 100_000

/** `addEdge` for the path of every `require()`, which should not wait for the index. */
export function noteEdge(importer: string, file: string): void {
  if (getState().backlog.push(importer, file) > BACKLOG_LIMIT) syncGraph()
}

/** Takes in all that the hooks have seen. Call it before reading edges. */
export function syncGraph(): void {
  const { backlog, esm } = getState()
  for (let i = 0; i < backlog.length; i += 2) addEdge(getNode(backlog[i]!), getNode(backlog[i + 1]!))
  backlog.length = 0
  esm?.receive()
}

export function addUnresolved(node: ModuleNode, request: ResolveRequest): void {
  node.unresolved ??= new Map()
  node.unresolved.set(`${request.dir}\0${request.specifier}`, request)
  getState().incomplete.add(node)
}

/** Forgets what a module imports. Its next run says so anew. */
export function dropImports(node: ModuleNode): void {
  if (node.imports.size > 0) {
    for (const imported of node.imports) imported.importers.delete(node)
    node.imports.clear()
  }
  node.scanned = false
  if (node.unresolved) {
    node.unresolved = undefined
    getState().incomplete.delete(node)
  }
}

/** A module that survives a failed `require` depends on all that the failure did. */
export function inheritImports(heir: ModuleNode, failed: ModuleNode): void {
  for (const imported of failed.imports) addEdge(heir, imported)
  for (const request of failed.unresolved?.values() ?? []) addUnresolved(heir, request)
}
