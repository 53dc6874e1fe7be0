// How the uses of a path differ from the disk. Whether that matters is for `plan/` to say.
import path from 'node:path'
import { findNode, isLoaded } from '../graph/graph.ts'
import { preservesSymlinks } from '../node/process.ts'
import { readManifest } from '../packages/manifest.ts'
import { readFields } from '../resolve/manifests.ts'
import { memoize } from '../utils/collections.ts'
import { readDir, realPath, stat } from '../utils/disk.ts'
import { isNoise } from '../utils/paths.ts'
import { hash, takeSnapshot } from '../utils/snapshot.ts'
import type { Change, Difference } from './change.ts'
import { isOtherContent } from './own-loads.ts'
import { isOwnLoad, listUses, type Seen, type Use } from './uses.ts'

type Aspect = 'content' | 'list' | 'look' | 'resolve'

const aspectOf = ({ kind }: Use): Aspect => (kind === 'load' || kind === 'read' ? 'content' : kind)

export const stampOfLook = (exists: boolean): string => (exists ? 'there' : '')

function lookAt(file: string, aspect: Aspect): Seen {
  const now = { at: Date.now(), isSettled: true }
  if (aspect === 'list') return { ...now, stamp: '', names: readDir(file).map(({ name }) => name) }
  if (aspect === 'look') return { ...now, stamp: stampOfLook(stat(file) !== undefined) }
  if (aspect === 'resolve') return { ...now, stamp: readFields(path.dirname(file)) }
  const manifest = path.basename(file) === 'package.json' && readManifest(path.dirname(file))
  const essentials = manifest ? hash(JSON.stringify({ ...manifest, scripts: undefined })) : undefined
  return { ...now, ...takeSnapshot(file), essentials }
}

/** The names that are in only one of two listings. An editor's files do not count. */
export function diffNames(before: string[], now: string[]): string[] {
  const [old, present] = [new Set(before), new Set(now)]
  return [...now.filter((name) => !old.has(name)), ...before.filter((name) => !present.has(name))].filter(
    (name) => !name.startsWith('.') && !isNoise(name),
  )
}

export function isUpToDate(saw: Seen, now: Seen): boolean {
  return saw.names ? diffNames(saw.names, now.names!).length === 0 : !isOtherContent(saw, now)
}

/** From now on, a write of the same content is no change. */
function settle(use: Use, now: Seen): void {
  use.isChecked ||= now.stamp !== ''
  for (const saw of [use.saw, use.again ?? []].flat())
    if (saw.stamp === now.stamp && isUpToDate(saw, now)) Object.assign(saw, now, { at: saw.at })
}

function matchesGlob({ glob }: Use, entry: string): boolean {
  if (!glob) return true
  // A folder may hold a match, and one that has gone no longer shows what it was.
  const mayBeFolder = stat(entry)?.isDirectory() ?? path.extname(entry) === ''
  return mayBeFolder || path.matchesGlob(entry, glob)
}

/** Each entry is a change of its own, since one may be the program's doing and the next the user's. */
function compareListing(use: Use, now: Seen): Change[] {
  const dir = use.path
  return diffNames(use.saw.names!, now.names!)
    .filter((name) => matchesGlob(use, path.join(dir, name)))
    .map((name) => {
      const entry = path.join(dir, name)
      const isThere = now.names!.includes(name)
      function accept(): void {
        use.saw.names = [...use.saw.names!.filter((other) => other !== name), ...(isThere ? [name] : [])]
      }
      return {
        path: isThere ? entry : dir,
        isAdded: isThere,
        files: [],
        differences: [{ use, path: entry, now, accept }],
      }
    })
}

/** @param isDone The users have finished reading the file. */
export function compareUses(file: string, isDone = false): Change[] {
  const look = memoize((aspect: Aspect) => lookAt(file, aspect))
  const listings: Change[] = []
  const differences: Difference[] = []
  let outdated: Change['outdated']

  for (const use of listUses(file)) {
    const now = look(aspectOf(use))
    if (use.kind === 'list') {
      listings.push(...compareListing(use, now))
      continue
    }
    if (isDone) settle(use, now)
    const isLink = isOwnLoad(use) && findNode(file) && !preservesSymlinks() && realPath(file) !== file
    // A fresh start would know the module by another path, and resolve its imports from there, whatever it holds.
    const hasMoved = isLink && !use.isLink && isLoaded(file)
    if (!hasMoved && isUpToDate(use.saw, now) && isUpToDate(use.again ?? use.saw, now)) continue
    if (isOwnLoad(use)) outdated = isLink ? { paths: [file] } : now.stamp === '' ? {} : undefined
    const accept = (): unknown => Object.assign(use, { saw: { ...now }, again: undefined, isLink })
    differences.push({ use, path: file, now, accept })
  }
  const isAdded = differences.every(({ use }) => use.saw.stamp === '')
  return differences.length > 0
    ? [{ path: file, isAdded, files: [], outdated, differences }, ...listings]
    : listings
}

/** The change that a save of the file would be. For one that is not there, that is its first save. */
export function supposeSave(file: string): Change[] {
  const exists = stat(file) !== undefined
  const uses = [...new Set([file, realPath(file)])]
    .flatMap(listUses)
    .filter((use) => aspectOf(use) === 'content' || !exists)
  const listings = exists
    ? []
    : listUses(path.dirname(file)).filter((use) => use.kind === 'list' && matchesGlob(use, file))
  const differences = [...uses, ...listings].map((use) => ({ use, path: file, accept() {} }))
  return differences.length > 0 ? [{ path: file, files: [], differences }] : []
}
