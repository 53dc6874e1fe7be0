// Node keeps no record of what an ES module imports. For modules that loaded before the hooks did, or
// past them, the edges come from the source.
import { isBuiltin } from 'node:module'
import path from 'node:path'
import { pathToFileURL } from 'node:url'
import { types } from 'node:util'
import { getCached } from '../node/internals.ts'
import { canHookRequire, getEntryPoint, preservesSymlinks } from '../node/process.ts'
import { fileOfUrl } from '../node/module-url.ts'
import { findInstalled } from '../packages/locate.ts'
import { entriesOf, findManifestDir } from '../packages/manifest.ts'
import { tryResolve } from '../resolve/resolver.ts'
import { getState } from '../state.ts'
import { readText, realPath, stat } from '../utils/disk.ts'
import { installedPackageOf, isPathSpecifier, packageNameOf } from '../utils/paths.ts'
import { readSyntax } from '../utils/syntax.ts'
import { addEdge, getNode, type ModuleNode, syncGraph } from './graph.ts'
import { isFollowed, isLoaded } from './status.ts'

function resolveImport(specifier: string, importer: string): string | undefined {
  if (isBuiltin(specifier)) return undefined
  const dir = path.dirname(importer)
  if (isPathSpecifier(specifier) || specifier.startsWith('file:')) {
    const file = fileOfUrl(new URL(specifier, pathToFileURL(importer)).href)
    if (!file || !stat(file)?.isFile()) return undefined
    return preservesSymlinks() ? file : realPath(file)
  }
  const installed = findInstalled(packageNameOf(specifier), dir)
  if (installed && !isFollowed(path.join(realPath(installed), 'package.json'))) return undefined
  return tryResolve({ specifier, dir, kind: 'import' })
}

function readImports(node: ModuleNode): void {
  node.scanned = true
  if (/\.(?:json|node|wasm)$/.test(node.file)) return
  const { isModule, imports } = readSyntax(readText(node.file) ?? '')
  node.esm ||= isModule
  for (const specifier of imports) {
    const file = resolveImport(specifier, node.file)
    if (file) addEdge(node, getNode(file))
  }
}

/** Adds the static imports of `files`, transitively, where the hooks have seen none. */
export function scanImports(files: Iterable<string>): Set<ModuleNode> {
  syncGraph()
  const roots = new Set([...files].map(getNode))
  const reached = new Set(roots)
  for (const node of reached) {
    if (!node.scanned && (roots.has(node) || node.imports.size === 0)) readImports(node)
    if (!node.scanned || !node.esm) continue
    const cached = getCached(node.file)
    const isRequired = Boolean(cached && (node.required || types.isModuleNamespaceObject(cached.exports)))
    const pins = !canHookRequire && (isRequired || node.pinned)
    const loads = !pins && (isLoaded(node.file) || node.file === getEntryPoint())
    for (const imported of node.imports) {
      // A module that turns out to be loaded has to pass that on, even if it was visited before.
      if ((pins && !imported.pinned) || (loads && !imported.imported)) reached.delete(imported)
      imported.pinned ||= pins
      imported.imported ||= loads
      const isOwn = installedPackageOf(imported.file) === installedPackageOf(node.file)
      if (isOwn || isFollowed(imported.file)) reached.add(imported)
    }
  }
  return reached
}

/** Fills the gaps in the graph in the packages that hold `dirs`. Each file is read once. */
export function completeGraph(dirs: Iterable<string>): void {
  const { unscanned, scannedDirs } = getState()
  const roots: string[] = []
  const entryPoint = getEntryPoint()
  if (entryPoint && !getNode(entryPoint).scanned) roots.push(entryPoint)
  for (const dir of dirs) {
    if (scannedDirs.has(dir)) continue
    const packageDir = findManifestDir(dir)
    if (packageDir && !scannedDirs.has(packageDir)) roots.push(...entriesOf(packageDir))
    scannedDirs.add(dir).add(packageDir ?? dir)
  }
  for (const node of unscanned) {
    if ((node.scanned || node.imports.size === 0) && isFollowed(node.file)) roots.push(node.file)
  }
  unscanned.clear()
  scanImports(roots)
}
