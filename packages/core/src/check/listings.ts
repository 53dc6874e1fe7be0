// Which new or deleted entries of a listed folder matter to the program?
import path from 'node:path'
import { isNoise, isScript } from '../utils/paths.ts'

const kindOf = (name: string): string => (isScript(name) ? 'script' : path.extname(name))

/** As `app.db-wal` is of `app.db`. Databases and editors make such files, and no hook sees them do it. */
function isCompanion(name: string, siblings: string[]): boolean {
  return siblings.some(
    (other) =>
      other !== name &&
      path.extname(other) !== '' &&
      name.startsWith(other) &&
      !isScript(name) &&
      /^[-._]/.test(name.slice(other.length)),
  )
}

/**
 * The names that are in only one of the two listings, and count.
 * @param isUsed Whether the program has read or loaded an entry. If it has some, other kinds of file do not count.
 */
export function diffListing(before: string[], now: string[], isUsed: (name: string) => boolean): string[] {
  const [old, present] = [new Set(before), new Set(now)]
  const different = [...now.filter((name) => !old.has(name)), ...before.filter((name) => !present.has(name))]
  if (different.length === 0) return []
  const usedKinds = new Set(before.filter(isUsed).map(kindOf))
  // A name with no extension is mostly a folder, which may hold any kind.
  const isOfUsedKind = (name: string): boolean =>
    usedKinds.size === 0 || kindOf(name) === '' || usedKinds.has(kindOf(name))
  return different.filter(
    (name) =>
      !name.startsWith('.') &&
      !isNoise(name) &&
      isOfUsedKind(name) &&
      !isCompanion(name, [...before, ...now]),
  )
}
