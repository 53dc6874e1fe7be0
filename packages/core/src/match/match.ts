import path from 'node:path'
import { completeGraph, scanImports } from '../graph/scan.ts'
import { isLoaded } from '../graph/status.ts'
import { forgetResolvedPaths, getCached, listCached } from '../node/internals.ts'
import { preservesSymlinks } from '../node/process.ts'
import { markStale } from '../resolve/staleness.ts'
import { getState } from '../state.ts'
import { realPath, stat } from '../utils/disk.ts'
import { isInside } from '../utils/paths.ts'
import { expand } from './expand.ts'
import { findMended, findShadowed } from './layout.ts'
import type { Selector } from './selector.ts'

export interface Match {
  /** The files that the walk starts from. */
  seeds: Set<string>
  /** A link or a package.json leads somewhere new. */
  relayout: boolean
  /** The patterns that matched a module. */
  hits: Set<RegExp>
}

const SCRIPT = /\.(?:[cm]?[jt]s|json)$/

function listModules(): string[] {
  const { nodes, hot, esm } = getState()
  const files = listCached()
  for (const node of esm ? nodes.values() : [])
    if (node.imported && !getCached(node.file)) files.push(node.file)
  for (const file of hot.keys()) files.push(file)
  return files
}

/** The known files under `dirs`. With --preserve-symlinks, also those that are `files` under another name. */
function search(files: string[], dirs: string[]): string[] {
  const byRealPath = preservesSymlinks()
  if (dirs.length === 0 && !byRealPath) return []
  const wanted = new Set(files)
  return [...new Set([...getState().nodes.keys(), ...listModules()])].filter((file) => {
    const real = byRealPath ? realPath(file) : file
    return wanted.has(real) || dirs.some((dir) => isInside(file, dir) || isInside(real, dir))
  })
}

/** Turns changed files and targets into the modules that they stand for. */
export function match(changed: string[], { places, patterns }: Selector): Match {
  const state = getState()
  const { files, dirs, relayout } = expand(changed, places)
  const unloaded = files.filter((file) => !isLoaded(file))

  completeGraph([...dirs, ...files.map((file) => path.dirname(file))])
  // Before the hooks, only a file's source tells whether the ES module loader may have it.
  if (!state.esm) scanImports(unloaded.filter((file) => SCRIPT.test(file)))

  const known = files.filter((file) => SCRIPT.test(file) || state.nodes.has(file) || isLoaded(file))
  const seeds = new Set([...known, ...search(files, dirs)])

  // An edit to loaded files moves nothing. Anything else may make a specifier lead elsewhere.
  const isEdit =
    files.length > 0 && unloaded.length + dirs.length + patterns.length === 0 && files.every(stat)
  if (!isEdit) {
    forgetResolvedPaths()
    markStale({})
    for (const file of [...unloaded.filter(stat).flatMap(findShadowed), ...findMended()]) seeds.add(file)
  }

  const hits = new Set<RegExp>()
  const modules = patterns.length > 0 ? listModules() : []
  const byRealPath = preservesSymlinks()
  for (const { source, test } of patterns) {
    const matched = modules.filter(byRealPath ? (file) => test(file) || test(realPath(file)) : test)
    if (matched.length > 0) hits.add(source)
    for (const file of matched) seeds.add(file)
  }
  return { seeds, relayout, hits }
}
