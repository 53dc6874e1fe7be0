import path from 'node:path'
import { type Change, seedsOf } from '../check/change.ts'
import { createEdge, UNSEEN } from '../graph/edges.ts'
import { type Edge, type Graph, isLoaded, type ModuleNode, nodeIn } from '../graph/graph.ts'
import type { Host } from '../project/host.ts'
import { getOrCreate } from '../utils/collections.ts'
import { readText } from '../utils/disk.ts'

export interface Walk<Reason> {
  /** The modules that it passed through, each after its importers. */
  order: ModuleNode[]
  /** Those at which it stopped. */
  stops: Map<ModuleNode, Reason>
  /** For each module that it has come to by way of an import, that import. */
  via: Map<ModuleNode, ModuleNode>
}

export interface Route<Reason> {
  shouldFollow(edge: Edge): boolean
  reasonToStop(node: ModuleNode, isSeed: boolean): Reason | undefined
}

/** What a foreign module imports is unknown, so each one that mentions the file's name is taken to import it. */
function guessForeignImporters(node: ModuleNode, { foreign }: Graph): string[] {
  const { name, dir } = path.parse(node.file)
  const files = [...foreign].filter((other) => other !== node).map((other) => other.file)
  const isNamed = (source = ''): boolean =>
    source.includes(name) || (name === 'index' && source.includes(path.basename(dir)))
  return files.filter((file) => isNamed(readText(file)))
}

/** A module that has read a changed file counts as its importer. */
function listReadEdges(changes: Change[], graph: Graph): Map<ModuleNode, Edge[]> {
  const edges = new Map<ModuleNode, Edge[]>()
  for (const { files, readers = [] } of changes) {
    for (const node of readers.length > 0 ? files.map((file) => nodeIn(graph, file)) : []) {
      const ask = { kind: 'read', specifier: node.file, phase: 'load' } as const
      getOrCreate(edges, node, () => []).push(
        ...readers.map((file) => createEdge(nodeIn(graph, file), node, ask)),
      )
    }
  }
  return edges
}

function listImporters(
  node: ModuleNode,
  reads: Edge[] | undefined,
  graph: Graph,
  hosts: Host[],
): Iterable<Edge> {
  const toEdge = (item: Edge | string): Edge =>
    typeof item === 'string' ? createEdge(nodeIn(graph, item), node, UNSEEN) : item
  const isBorrowed = node.requirers !== undefined && !isLoaded(node.file)
  let edges: Iterable<Edge> = reads ? [...node.importers, ...reads] : node.importers
  for (const host of hosts) edges = host.importersOf?.(node.file, edges, isBorrowed)?.map(toEdge) ?? edges
  return graph.foreign.has(node) ? [...edges, ...guessForeignImporters(node, graph).map(toEdge)] : edges
}

/** Goes depth first from the changed modules up through their importers. The route must not start another walk. */
export function walk<Reason>(
  changes: Change[],
  graph: Graph,
  hosts: Host[],
  route: Route<Reason>,
): Walk<Reason> {
  const result: Walk<Reason> = { order: [], stops: new Map(), via: new Map() }
  // A mark on each node is much quicker than a set of them.
  const mark = ++graph.walks
  const reads = listReadEdges(changes, graph)
  const stack: { node: ModuleNode; rest: Iterator<Edge, undefined> }[] = []

  function enter(node: ModuleNode, from: ModuleNode | undefined): void {
    if (node.visitedBy === mark) return
    node.visitedBy = mark
    if (from) result.via.set(node, from)
    const reason = route.reasonToStop(node, !from)
    if (reason) result.stops.set(node, reason)
    else stack.push({ node, rest: listImporters(node, reads.get(node), graph, hosts)[Symbol.iterator]() })
  }

  for (const seed of seedsOf(changes, graph)) {
    enter(seed, undefined)
    for (let top = stack.at(-1); top; top = stack.at(-1)) {
      const edge = top.rest.next().value
      if (!edge) result.order.push(stack.pop()!.node)
      else if (route.shouldFollow(edge)) enter(edge.importer, top.node)
    }
  }
  return result
}
