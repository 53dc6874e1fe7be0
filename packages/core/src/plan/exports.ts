// `globalThis.db ??= new Client({ schema })` keeps the old schema, though no class of that file is involved.
import { pathToFileURL } from 'node:url'
import { types } from 'node:util'
import type { Edge, ModuleNode } from '../graph/graph.ts'
import { isStaticImport } from '../graph/holding.ts'
import type { Visit } from '../node/heap.ts'
import { getInspector } from '../node/inspect.ts'
import { getCached } from '../node/internals.ts'
import { versionedUrl } from '../node/module-url.ts'
import { requireUrl } from '../node/require-url.ts'
import { formatOf } from '../packages/manifest.ts'
import { type Host, roleOf } from '../project/host.ts'
import { attempt } from '../utils/disk.ts'
import { isNative, isObjectLike, listProperties, peek } from '../utils/reflect.ts'

export interface GlobalInstance {
  /** Such as `globalThis.db`. */
  name: string
  value: object
  /** The module that its class comes from, or that has exported it. */
  node: ModuleNode
  isExport?: boolean
}

/** Each ES module takes a helper module to look into. A batch with more is an upgrade, whose classes tell enough. */
const MAX_ES_MODULES = 20

export function listExports(exports: unknown): unknown[] {
  return listProperties(exports).flatMap(({ enumerable, value }) => (enumerable ? [value] : []))
}

/** An import that was only resolved must not be run here. */
function hasRun(node: ModuleNode, hosts: Host[]): boolean {
  const isImport = (edge: Edge): boolean =>
    roleOf(edge.importer.file, hosts) === 'runner' || isStaticImport(edge)
  return node.imported && formatOf(node.file) === 'module' && [...node.importers].some(isImport)
}

function readObjects(node: ModuleNode, hosts: Host[], mayImport: boolean): unknown[] {
  const { file, version } = node
  const url = version > 0 ? versionedUrl(file, version) : pathToFileURL(file).href
  const own =
    getCached(file)?.exports ?? (mayImport && hasRun(node, hosts) && attempt(() => requireUrl(url, file)))
  const all = [own, ...hosts.flatMap((host) => host.exportsOf?.(file) ?? [])]
  return all.flatMap(listExportedObjects)
}

export function listExportedObjects(exports: unknown): object[] {
  return [exports, ...listExports(exports), ...listGetterValues(exports)].filter(isObjectLike)
}

/** Compilers turn the exports of an ES module into getters. CommonJS may have getters of its own, which can do anything. */
function listGetterValues(exports: unknown): unknown[] {
  if (!isObjectLike(exports) || types.isProxy(exports)) return []
  const isBundlers = peek(exports, Symbol.toStringTag) === 'Module'
  if (!isBundlers && !peek(exports, '__esModule')) return []
  return Object.keys(exports)
    .filter((key) => attempt(() => Reflect.getOwnPropertyDescriptor(exports, key)?.get))
    .map((key) =>
      isBundlers ? attempt(() => Reflect.get(exports, key)) : getInspector()?.readHarmlessly(exports, key),
    )
}

/** Finds the globals that have an object which one of `nodes` has exported. */
export function findGlobalExports(visits: Visit[], nodes: ModuleNode[], hosts: Host[]): GlobalInstance[] {
  // Node's own globals are functions.
  if (visits.every(({ value }) => typeof value === 'function')) return []
  const byValue = new Map<unknown, Visit>(visits.map((visit) => [visit.value, visit]))
  return nodes.flatMap((node, index) => {
    const found = readObjects(node, hosts, index < MAX_ES_MODULES).flatMap(
      (value) => byValue.get(value) ?? [],
    )
    if (found.length === 0) return []
    // What it only hands on from a module that stays is the same after a reload.
    const handedOn = new Set(
      [...node.imports.values()].flatMap(({ imported }) => readObjects(imported, hosts, true)),
    )
    const visit = found.find(
      ({ value }) => !handedOn.has(value) && !(typeof value === 'function' && isNative(value)),
    )
    return visit ? [{ name: visit.root, value: visit.value, node, isExport: true }] : []
  })
}
