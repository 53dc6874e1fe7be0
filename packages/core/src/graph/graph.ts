import path from 'node:path'
import { type CjsModule, getCached } from '../node/internals.ts'
import { getEntryPoint } from '../node/process.ts'
import type { Request } from '../node/serving.ts'
import type { ResolveRequest } from '../resolve/resolver.ts'
import { isSameFile } from '../utils/disk.ts'
import { shared } from '../utils/shared.ts'

/** A load by which the program has got past Node's cache on its own. */
export interface Reload {
  at: number
  /** That of the file then. */
  stamp: string
}

/** One file, in either module system. Nodes hold no exports, so the graph keeps no module alive. */
export interface ModuleNode {
  file: string
  importers: Set<Edge>
  /** By kind and specifier. */
  imports: Map<string, Edge>
  /** The generation in which it was last evicted, or 0. It goes into the file's ES module URL. */
  version: number
  /** The ES module loader has it, or has its failure to load. */
  imported: boolean
  /** It is known to be an ES module. */
  esm: boolean
  /** `require()` has loaded it as an ES module. */
  required: boolean
  /** Its imports were read from its source. */
  scanned: boolean
  /** On Node 20: an ES module that `require()` loaded imports it, where no hook can reach it. */
  pinned: boolean
  /** The number of the last walk that came to it. */
  visitedBy: number
  /** It ran before the hooks were there, for an importer that is not known. */
  runsOnce?: boolean
  /** The `currentTurn` when it last loaded. */
  loadedIn?: number
  /** It threw when it was last required. */
  failed?: boolean
  /** For a native addon: when the file that was loaded had been written. */
  builtAt?: number
  /** Set if this is no file, but stands for a request that could not be resolved. */
  request?: ResolveRequest
  /** `Module` objects that require on its behalf from outside the cache, as `createRequire` makes. */
  requirers?: Set<WeakRef<CjsModule>>
}

export interface Edge {
  importer: ModuleNode
  imported: ModuleNode
  /**
   * `read`: it read the file with `fs`. Such an edge is made for one walk, from the uses of the file.
   * `call`: it called a function of another module, which required the file.
   * `bundler`: it keeps the file's exports in a cache of its own.
   */
  kind: 'require' | 'import' | 'read' | 'call' | 'bundler'
  /** Empty if it is not known. */
  specifier: string
  /**
   * When the importer first asked: while it loaded, while the server started, or after that. An `import()`
   * counts as part of the start until the first request after its module has loaded.
   */
  phase: 'load' | 'start-up' | 'later'
  /** The version of the imported module that it got last. */
  version: number
  askedAt: number
  generation: number
  /** The first and the last of the requests that it has asked in. */
  firstRequest?: Request
  lastRequest?: Request
  /** It has asked again: in a later request, or after a while and outside any. */
  repeated?: 'in a request' | 'in time'
  /** Where its first ask came from, innermost call first. It is noted only in a program that has had no request. */
  callStack?: string
  /** It has asked again from those same calls, as a loop does. */
  isSameCall?: boolean
  reload?: Reload
  /** For a `call`: the `require` that it led to. */
  cause?: Edge
}

export interface Graph {
  /** The file that Node was started with. */
  entryPoint?: string
  nodes: Map<string, ModuleNode>
  /** The nodes whose path has capitals, by that path in lower case. */
  capitalized: Map<string, ModuleNode[]>
  /** Counts evictions. */
  generation: number
  /** Counts the edges and the reads of modules that were ever added, so that an answer about them can be kept until the next. */
  edgesAdded: number
  /** Counts walks. */
  walks: number
  /** The nodes that stand for unresolved requests. */
  missing: Set<ModuleNode>
  /** Modules that a loader such as jiti ran without Node, so that their imports are unknown. */
  foreign: Set<ModuleNode>
  /** ES modules whose imports the hooks may have missed. */
  unscanned: Set<ModuleNode>
}

export function createGraph(entryPoint?: string): Graph {
  return {
    entryPoint,
    nodes: new Map(),
    capitalized: new Map(),
    generation: 0,
    edgesAdded: 0,
    walks: 0,
    missing: new Set(),
    foreign: new Set(),
    unscanned: new Set(),
  }
}

export const getGraph: () => Graph = shared('graph', () => createGraph(getEntryPoint()))

export function findNode(file: string): ModuleNode | undefined {
  return getGraph().nodes.get(file)
}

export function getNode(file: string): ModuleNode {
  return nodeIn(getGraph(), file)
}

export function nodeIn({ nodes, capitalized }: Graph, file: string): ModuleNode {
  let node = nodes.get(file)
  if (node) return node
  node = {
    file,
    importers: new Set(),
    imports: new Map(),
    version: 0,
    imported: false,
    esm: false,
    required: false,
    scanned: false,
    pinned: false,
    visitedBy: 0,
  }
  nodes.set(file, node)
  const lower = file.toLowerCase()
  if (lower !== file) capitalized.set(lower, [...(capitalized.get(lower) ?? []), node])
  return node
}

export function getMissingNode(request: ResolveRequest): ModuleNode {
  const node = getNode(`${request.dir}${path.sep}${request.specifier}?${request.kind}`)
  getGraph().missing.add(node)
  return Object.assign(node, { request })
}

/** Node knows a module by its path as it was typed. Where the disk ignores case, one file can have several. */
export function spellingsOf(file: string): string[] {
  const lower = file.toLowerCase()
  const others = [findNode(lower) ?? [], getGraph().capitalized.get(lower) ?? []].flat()
  return [
    file,
    ...others.map((node) => node.file).filter((other) => other !== file && isSameFile(file, other)),
  ]
}

export function isLoaded(file: string): boolean {
  return getCached(file) !== undefined || Boolean(findNode(file)?.imported)
}
