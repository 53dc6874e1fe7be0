// Node keeps no record of what an ES module imports. For modules that loaded before the hooks did, or
// out of their sight, the edges come from the source.
import { isBuiltin } from 'node:module'
import path from 'node:path'
import { pathToFileURL } from 'node:url'
import { types } from 'node:util'
import { getCached } from '../node/internals.ts'
import { fileOfUrl } from '../node/module-url.ts'
import { canHookRequire, getEntryPoint, preservesSymlinks } from '../node/process.ts'
import { findInstalled } from '../packages/locate.ts'
import { resolveLoosely, tryResolve } from '../resolve/resolver.ts'
import { readText, realPath, stat } from '../utils/disk.ts'
import { installedPackageOf, isPathSpecifier, packageNameOf } from '../utils/paths.ts'
import { readSyntax } from '../utils/syntax.ts'
import { addEdge, findEdge } from './edges.ts'
import { getGraph, getNode, isLoaded, type ModuleNode } from './graph.ts'

/** Whether a scan should go on into the package that holds `file`. */
export type ShouldEnter = (file: string) => boolean

export function resolveImport(
  specifier: string,
  importer: string,
  shouldEnter: ShouldEnter = () => true,
): string | undefined {
  if (isBuiltin(specifier)) return undefined
  const dir = path.dirname(importer)
  if (isPathSpecifier(specifier) || specifier.startsWith('file:')) {
    const file = fileOfUrl(new URL(specifier, pathToFileURL(importer)).href)
    if (!file || !stat(file)?.isFile()) return file && resolveLoosely(file, dir)
    return preservesSymlinks() ? file : realPath(file)
  }
  const installed = findInstalled(packageNameOf(specifier), dir)
  if (installed && !shouldEnter(path.join(realPath(installed), 'package.json'))) return undefined
  return tryResolve({ specifier, dir, kind: 'import' })
}

function readImports(node: ModuleNode, shouldEnter: ShouldEnter): void {
  node.scanned = true
  const cached = getCached(node.file)
  const isCommonJs = cached?.loaded && !node.required && !types.isModuleNamespaceObject(cached.exports)
  // A loader may have compiled TypeScript to CommonJS, and left some of its imports to Node.
  if ((isCommonJs && !/\.m?ts$/.test(node.file)) || /\.(?:json|node|wasm|cjs)$/.test(node.file)) return
  const { isModule, imports } = readSyntax(readText(node.file) ?? '')
  node.esm ||= isModule && !isCommonJs
  for (const specifier of imports) {
    const file = !findEdge(node, 'import', specifier) && resolveImport(specifier, node.file, shouldEnter)
    if (file) addEdge(node, getNode(file), { kind: 'import', specifier, phase: 'load' })
  }
}

/** Whether the hooks have seen the module link. They see all of its static imports then, or none. */
function hasImports({ imports }: ModuleNode): boolean {
  for (const edge of imports.values()) if (edge.kind === 'import') return true
  return false
}

/** Adds the static imports of `files`, transitively, where the hooks have seen none. Returns all it reached. */
export function scanImports(files: Iterable<string>, shouldEnter: ShouldEnter): Set<ModuleNode> {
  const roots = new Set([...files].map(getNode))
  const reached = new Set(roots)
  for (const node of reached) {
    if (!node.scanned && (roots.has(node) || !hasImports(node))) readImports(node, shouldEnter)
    if (!node.scanned) continue
    const cached = getCached(node.file)
    const isRequired = Boolean(cached && (node.required || types.isModuleNamespaceObject(cached.exports)))
    const pins = !canHookRequire && (isRequired || node.pinned)
    const loads = !pins && (isLoaded(node.file) || node.file === getEntryPoint())
    for (const { imported, kind } of node.imports.values()) {
      if (kind !== 'import' || imported.request) continue
      // A module that turns out to be loaded has to pass that on, even if it was visited before.
      if ((pins && !imported.pinned) || (loads && !imported.imported)) reached.delete(imported)
      imported.pinned ||= pins
      imported.imported ||= loads
      const isOwn = installedPackageOf(imported.file) === installedPackageOf(node.file)
      if (isOwn || shouldEnter(imported.file)) reached.add(imported)
    }
  }
  return reached
}

/** Whether the hooks may have missed the module's imports. The module is taken off that list, so the answer is yes only once. */
export function takeUnscanned(node: ModuleNode): boolean {
  return getGraph().unscanned.delete(node) && (node.scanned || node.required || !hasImports(node))
}
