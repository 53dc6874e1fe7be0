// Which new entries of a listed folder are the program's own, though no hook has seen it write them?
import path from 'node:path'
import { isScript } from '../utils/paths.ts'

/** As `app.db-wal` is of `app.db`. Databases and editors make such files. */
export function isCompanion(name: string, siblings: string[]): boolean {
  return siblings.some(
    (other) =>
      other !== name &&
      path.extname(other) !== '' &&
      name.startsWith(other) &&
      !isScript(name) &&
      /^[-._]/.test(name.slice(other.length)),
  )
}

/** Whether the entry differs in kind from those others. A name with no extension is mostly a folder, which may hold any. */
export function isOtherKind(name: string, others: string[]): boolean {
  const extension = path.extname(name)
  return extension !== '' && !isScript(name) && !others.some((other) => path.extname(other) === extension)
}
