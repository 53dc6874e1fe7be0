import path from 'node:path'
import { completeGraph, scanImports } from '../graph/scan.ts'
import { isLoaded } from '../graph/status.ts'
import { getCached, listCached } from '../node/internals.ts'
import { preservesSymlinks } from '../node/process.ts'
import { findManifestDir } from '../packages/manifest.ts'
import { markStale } from '../resolve/staleness.ts'
import { getState } from '../state.ts'
import { realPath, stat } from '../utils/disk.ts'
import { isInside, spellingsOf } from '../utils/paths.ts'
import { checkLayout, findMended, findShadowed, followMoves } from './layout.ts'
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
  return [...files, ...hot.keys()]
}

/** Turns changed files and targets into the modules that they stand for. */
export function match(changed: string[], { places, patterns }: Selector): Match {
  const state = getState()
  const result: Match = { seeds: new Set(), relayout: false, hits: new Set() }
  const files = changed.flatMap((file) => spellingsOf(file))
  const dirs: string[] = []

  for (const place of places) {
    const left = followMoves(place).map((previous) => previous.path)
    result.relayout ||= left.length > 0
    dirs.push(...left)
    if (stat(place.path)?.isFile()) {
      files.push(...spellingsOf(place.path))
      continue
    }
    dirs.push(place.path, place.link)
    const isPackage =
      place.name || state.manifests.has(place.path) || stat(path.join(place.path, 'package.json'))
    const layout = isPackage ? checkLayout(place.path) : 'same'
    result.relayout ||= layout === 'changed'
    if (layout !== 'same' && place.name) markStale({ names: [place.name] })
  }
  for (const file of files) {
    const layout = path.basename(file) === 'package.json' ? checkLayout(path.dirname(file)) : 'same'
    result.relayout ||= layout === 'changed'
    if (layout !== 'same') dirs.push(path.dirname(file))
  }

  const unloaded = files.filter((file) => !isLoaded(file))
  const parents = new Set([...dirs, ...files.map((file) => path.dirname(file))])
  completeGraph([...parents].flatMap((dir) => findManifestDir(dir) ?? []))
  // Before the hooks, only a file's source tells whether the ES module loader may have it.
  if (!state.esm) scanImports(unloaded.filter((file) => SCRIPT.test(file)))

  const add = (file: string): unknown => result.seeds.add(file)
  files.filter((file) => SCRIPT.test(file) || state.nodes.has(file) || isLoaded(file)).forEach(add)
  unloaded
    .filter((file) => stat(file))
    .flatMap(findShadowed)
    .forEach(add)
  if (unloaded.length > 0 || dirs.length > 0 || files.length === 0) findMended().forEach(add)

  // With --preserve-symlinks, Node knows a file by the link that it came through.
  const byRealPath = preservesSymlinks()
  if (dirs.length > 0 || (byRealPath && files.length > 0)) {
    const wanted = new Set(files)
    for (const file of new Set([...state.nodes.keys(), ...listModules()])) {
      const real = byRealPath ? realPath(file) : file
      if (wanted.has(real) || dirs.some((dir) => isInside(file, dir) || isInside(real, dir))) add(file)
    }
  }
  const modules = patterns.length > 0 ? listModules() : []
  for (const { source, test } of patterns) {
    for (const file of modules) {
      if (!test(file) && !(byRealPath && test(realPath(file)))) continue
      add(file)
      result.hits.add(source)
    }
  }
  return result
}
