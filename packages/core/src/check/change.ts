// What has happened on the disk, in terms of the modules that it puts out of date.
import path from 'node:path'
import { getGraph, type Graph, isLoaded, type ModuleNode, nodeIn, spellingsOf } from '../graph/graph.ts'
import { listHotFiles } from '../hot/dispose.ts'
import { getCached, listCached, listExtensions } from '../node/internals.ts'
import { preservesSymlinks } from '../node/process.ts'
import { findInstalled, type Location } from '../packages/locate.ts'
import { acceptTarget, findOldTarget } from '../resolve/links.ts'
import { compareManifest } from '../resolve/manifests.ts'
import type { OutdatedUpdate } from '../resolve/outdated.ts'
import { tryResolve } from '../resolve/resolver.ts'
import { realPath } from '../utils/disk.ts'
import { isInNodeModules, isInside, isPathSpecifier, packageNameOf } from '../utils/paths.ts'
import type { Seen, Use } from './uses.ts'

/** One who has used the old content, and whom the graph does not show. */
export type HiddenUser =
  /** A library or a tool in this thread, which may keep what it has made of the file anywhere. */
  | { kind: 'reader'; name: string }
  /** Another process or thread, by its entry point. */
  | { kind: 'thread'; name: string | undefined }
  /** For the command, which knows no other kind: a process of the program. */
  | { kind: 'program' }
  /** One that the host replaces by itself. */
  | { kind: 'replaced-thread' }
  /** The values of an env file are in `process.env`. With `parent-env`, they came from a parent and cannot be worked out anew. */
  | { kind: 'env' | 'parent-env' }

/** A use that differs from the disk. */
export interface Difference {
  use: Use
  /** The path of the use, or for a listing the entry that has come or gone. */
  path: string
  /** There is none if the change is only supposed. */
  now?: Seen
  /** From then on, the use counts as having found this. */
  accept(): void
}

export interface Change {
  /** The file or link that changed. */
  path: string
  /** The path was not there before. */
  isAdded?: boolean
  /** The file that the user has saved, if a tool has made this change of that. */
  source?: string
  /** The modules that are out of date. */
  files: string[]
  /** Set if a specifier may lead somewhere new. It lists what Node's resolver remembers wrongly. */
  outdated?: OutdatedUpdate
  /** A package has new entry points, or its link was pointed elsewhere. */
  movesPackage?: boolean
  /** Called on the eviction. From then on the input is as the check has found it. */
  accept?(): void
  /** The uses that are out of date. `plan/` makes `files`, `readers` and `users` of those that need something. */
  differences?: Difference[]
  /** The modules that have read `files` as data, and so count as their importers. */
  readers?: string[]
  users?: HiddenUser[]
  /** A tool in the program has made the change, so no restart may follow. */
  isGenerated?: boolean
  /** The program watches the path too, so one of its tools may be about to use the file again. */
  isWatched?: boolean
  /** It comes from the option `clear` or from an emit, and is evicted whoever holds it. */
  isForced?: boolean
  /** The number of the batch of events that brought it. */
  batch?: number
  /** An earlier step could not apply it, and has warned of that. */
  isReported?: boolean
}

export function acceptChange(change: Change): void {
  for (const difference of change.differences ?? []) difference.accept()
  change.accept?.()
}

export function seedsOf(changes: Change[], graph: Graph = getGraph()): ModuleNode[] {
  const seeds: ModuleNode[] = []
  for (const { files } of changes) for (const file of files) seeds.push(nodeIn(graph, file))
  return seeds
}

/** Every file that either loader has. */
export function listLoaded(): string[] {
  const files = listCached()
  for (const node of getGraph().nodes.values())
    if (node.imported && !getCached(node.file)) files.push(node.file)
  return files.concat(listHotFiles())
}

/** The known files at or under these paths. */
export function listKnownUnder(dirs: string[]): string[] {
  const lowerDirs = dirs.map((dir) => dir.toLowerCase())
  function isUnder(file: string): boolean {
    return dirs.some((dir, index) => {
      if (isInside(file, dir)) return true
      if (!isInside(file.toLowerCase(), lowerDirs[index]!)) return false
      return spellingsOf(dir + file.slice(dir.length)).includes(file)
    })
  }
  const known = [...getGraph().nodes.values()].filter((node) => !node.request).map((node) => node.file)
  const byRealPath = preservesSymlinks()
  return [...new Set([...known, ...listLoaded()])].filter(
    (file) => isUnder(file) || (byRealPath && isUnder(realPath(file))),
  )
}

/** A package.json that resolves in a new way stands for its whole package. */
export function checkPackage(dir: string): Change | undefined {
  const difference = compareManifest(dir)
  return (
    difference && {
      path: path.join(dir, 'package.json'),
      files: difference.onlyAdds ? [] : listKnownUnder([dir]),
      outdated: { packages: [dir] },
      // A bundler watches the package.json of a linked package, and so finds a new entry by itself.
      movesPackage: difference.hasNewEntries && !(difference.onlyAdds && !isInNodeModules(dir)),
      accept: difference.accept,
    }
  )
}

export function checkMove(location: Location): Change | undefined {
  const before = findOldTarget(location)
  if (before === undefined) return undefined
  return {
    path: location.link,
    files: listKnownUnder([before, location.link]),
    outdated: { paths: [location.link], oldTargets: [before], packages: [location.path] },
    movesPackage: true,
    accept: () => acceptTarget(location),
  }
}

/** A new `x.js` takes `require('./x')` away from `x.json` and `x/index.js`. */
export function checkShadowing(file: string): Change | undefined {
  const extensions = listExtensions()
  const rank = extensions.indexOf(path.extname(file))
  if (rank === -1) return undefined
  const stem = file.slice(0, -extensions[rank]!.length)
  const files = [
    ...extensions.slice(rank + 1).map((extension) => stem + extension),
    ...extensions.map((extension) => path.join(stem, `index${extension}`)),
  ].filter(isLoaded)
  return files.length > 0
    ? { path: file, isAdded: true, files, outdated: { paths: [stem], oldTargets: files } }
    : undefined
}

/** Whether a request that failed can be resolved now. */
export function checkMissing(node: ModuleNode): Change | undefined {
  const { specifier, dir } = node.request!
  const isPackage = !isPathSpecifier(specifier) && !/^#|:/.test(specifier)
  const installed = isPackage ? findInstalled(packageNameOf(specifier), dir) : undefined
  const file = (installed || !isPackage) && tryResolve(node.request!)
  if (!file) return undefined
  // Node may remember the package as missing, or as it was.
  const outdated = installed ? { paths: [installed], packages: [realPath(installed)] } : {}
  return { path: file, isAdded: true, files: [node.file], outdated }
}
