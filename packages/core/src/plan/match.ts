import path from 'node:path'
import { findNode, getGraph, isLoaded, spellingsOf } from '../graph/graph.ts'
import { hasImportHooks } from '../record/import.ts'
import { preservesSymlinks } from '../node/process.ts'
import type { Location } from '../packages/locate.ts'
import type { Target, Targets } from '../packages/targets.ts'
import { isManifestKnown } from '../resolve/manifests.ts'
import { realPath, stat } from '../utils/disk.ts'
import { isScript } from '../utils/paths.ts'
import {
  type Change,
  checkMissing,
  checkMove,
  checkPackage,
  checkShadowing,
  listKnownUnder,
  listLoaded,
} from '../check/change.ts'
import { listReaders } from '../check/uses.ts'
import { completeGraph } from './complete.ts'

export interface Match {
  changes: Change[]
  /** The patterns that matched a module. */
  hits: Set<Target>
}

function matchFile(file: string): (Change | undefined)[] {
  const spellings = preservesSymlinks() ? [file, ...listKnownUnder([file])] : spellingsOf(file)
  const readers = listReaders(file)
  const files = spellings.filter(
    (name) =>
      readers.length > 0 || isScript(name) || name.endsWith('.json') || findNode(name) || isLoaded(name),
  )
  // An edit to a loaded file moves nothing. A new file may make a specifier lead elsewhere.
  if (path.basename(file) !== 'package.json' && files.some(isLoaded)) return [{ path: file, files, readers }]
  const isManifest = path.basename(file) === 'package.json'
  return [
    { path: file, files, readers, outdated: {} },
    isManifest ? checkPackage(path.dirname(file)) : checkShadowing(file),
  ]
}

function matchFolder({ name, link, path: dir }: Location): (Change | undefined)[] {
  const isPackage = name || isManifestKnown(dir) || stat(path.join(dir, 'package.json'))
  const wasManifest = path.basename(dir) === 'package.json'
  return [
    { path: link, files: listKnownUnder([dir, link]), outdated: {} },
    isPackage || wasManifest ? checkPackage(wasManifest ? path.dirname(dir) : dir) : undefined,
  ]
}

/** Turns the targets of `invalidate` or `clear`, and files that a bundler has written, into changes. */
export function match({ locations, patterns }: Targets, written: string[] = []): Match {
  const folders = locations.filter((location) => !stat(location.path)?.isFile())
  const files = [...written, ...locations.filter((item) => !folders.includes(item)).map((item) => item.path)]
  // Before the hooks are there, only a file's source tells whether the ES module loader may have it.
  const unseen = hasImportHooks() ? [] : files.filter((file) => isScript(file) && !isLoaded(file))
  completeGraph([...folders.map((folder) => folder.path), ...files.map((file) => path.dirname(file))], unseen)

  const changes = [...locations.map(checkMove), ...files.flatMap(matchFile), ...folders.flatMap(matchFolder)]
  const hits = new Set<Target>()
  const loaded = patterns.length > 0 ? listLoaded() : []
  for (const { source, test } of patterns) {
    const matched = loaded.filter(preservesSymlinks() ? (file) => test(file) || test(realPath(file)) : test)
    if (matched.length > 0) hits.add(source)
    changes.push({ path: String(source), files: matched, outdated: {} })
  }
  if (changes.some((change) => change?.outdated)) changes.push(...[...getGraph().missing].map(checkMissing))
  return { changes: changes.filter((change) => change !== undefined), hits }
}
