import path from 'node:path'
import { createEdge } from '../graph/edges.ts'
import { type Edge, getGraph, getNode, isLoaded, type ModuleNode } from '../graph/graph.ts'
import { readText } from '../utils/disk.ts'
import { getHosts } from './host.ts'

export interface Walk<Reason> {
  /** The modules that it passed through, each after its importers. */
  order: ModuleNode[]
  /** Those at which it stopped. */
  stops: Map<ModuleNode, Reason>
  /** For each module that it has come to by way of an import, that import. */
  via: Map<ModuleNode, ModuleNode>
}

export interface WalkRules<Reason> {
  shouldFollow(edge: Edge): boolean
  reasonToStop(node: ModuleNode, isSeed: boolean): Reason | undefined
}

/** What such a module imports is unknown, so each one that mentions the file's name is taken to. */
function guessForeignImporters(node: ModuleNode): string[] {
  const { foreign } = getGraph()
  const { name, dir } = path.parse(node.file)
  const files = [...foreign].filter((other) => other !== node).map((other) => other.file)
  const isNamed = (source = ''): boolean =>
    source.includes(name) || (name === 'index' && source.includes(path.basename(dir)))
  return files.filter((file) => isNamed(readText(file)))
}

function listImporters(node: ModuleNode): Iterable<Edge> {
  let edges: Iterable<Edge> = node.importers
  const holders = getGraph().foreign.has(node) ? guessForeignImporters(node) : []
  const isBorrowed = node.requirers !== undefined && !isLoaded(node.file)
  for (const { holdersOf, redirect } of getHosts()) {
    const own = holdersOf?.(node.file, isBorrowed)
    if (own) holders.push(...own)
    if (!redirect) continue
    edges = [...edges].filter(({ importer, specifier }) => {
      const others = redirect(importer.file, specifier)
      if (others) holders.push(...others)
      return !others
    })
  }
  const toEdge = (file: string): Edge =>
    createEdge(getNode(file), node, { kind: 'bundler', specifier: '', phase: 'load' })
  return holders.length === 0 ? edges : [...edges, ...holders.map(toEdge)]
}

/** Goes depth first from the seeds up through their importers. The rules must not start another walk. */
export function walk<Reason>(seeds: Iterable<ModuleNode>, rules: WalkRules<Reason>): Walk<Reason> {
  const result: Walk<Reason> = { order: [], stops: new Map(), via: new Map() }
  // A mark on each node is much quicker than a set of them.
  const mark = ++getGraph().walks
  const stack: { node: ModuleNode; rest: Iterator<Edge, undefined> }[] = []

  function enter(node: ModuleNode, from: ModuleNode | undefined): void {
    if (node.visitedBy === mark) return
    node.visitedBy = mark
    if (from) result.via.set(node, from)
    const reason = rules.reasonToStop(node, !from)
    if (reason) result.stops.set(node, reason)
    else stack.push({ node, rest: listImporters(node)[Symbol.iterator]() })
  }

  for (const seed of seeds) {
    enter(seed, undefined)
    for (let top = stack.at(-1); top; top = stack.at(-1)) {
      const edge = top.rest.next().value
      if (!edge) result.order.push(stack.pop()!.node)
      else if (rules.shouldFollow(edge)) enter(edge.importer, top.node)
    }
  }
  return result
}
