// Outside its root, Vite watches only the files that it has read. So it never learns that a missing import is there now.
import fs from 'node:fs'
import path from 'node:path'
import type { Session } from '@require-cache/core/internal'

export interface Misses {
  /** For a fetch that has failed. Vite leaves a URL relative only if it could not resolve it. */
  note(url: string, importer: string, extensions: string[]): void
  /** The importers that were waiting for one of these files. */
  take(files: string[]): string[]
}

function listCandidates(base: string, extensions: string[]): string[] {
  const typed = ['ts', 'tsx'].map((end) => base.replace(/\.([cm]?)jsx?$/, `.$1${end}`))
  const completed = [base, path.join(base, 'index')].flatMap((stem) => extensions.map((end) => stem + end))
  return [...new Set([base, ...typed, ...completed])]
}

export function followMisses(getSession: () => Session): Misses {
  const importers = new Map<string, Set<string>>()

  return {
    note(url, importer, extensions) {
      if (!url.startsWith('.') || !getSession().follows(importer)) return
      const base = path.resolve(path.dirname(importer), url.replace(/\?.*/, ''))
      for (const file of listCandidates(base, extensions)) {
        // A file that has appeared since Vite looked counts as changed. It does so only once, or a file that Vite
        // cannot resolve for another reason would reload the tab for ever.
        getSession().follow([file], !importers.has(file) && fs.existsSync(file) ? 0 : undefined)
        importers.set(file, (importers.get(file) ?? new Set<string>()).add(importer))
      }
    },
    take(files) {
      const waiting = new Set(files.flatMap((file) => [...(importers.get(file) ?? [])]))
      for (const file of files) importers.get(file)?.clear()
      return [...waiting]
    },
  }
}
