// A bundler watches folders, and so misses a write to a file through its other name, as in pnpm's injected packages.
import { spawnSync } from 'node:child_process'
import { chmodSync, statSync } from 'node:fs'
import fs from 'node:fs/promises'
import path from 'node:path'
import { isInNodeModules, type Project } from '@require-cache/core/internal'

/** Setting the mode that a file has already changes nothing, and sends an event to its folder's watchers. */
export function announceHardLinks(changed: string[]): void {
  for (const file of changed.filter(isInNodeModules)) {
    try {
      const stats = statSync(file)
      if (stats.isFile() && stats.nlink > 1) chmodSync(file, stats.mode)
    } catch {
      // It has gone again, which the bundler sees by itself.
    }
  }
}

/**
 * Turbopack heeds only events for a file's content. Linux sends one if the time of the last write is set
 * alone, which Node cannot do. Returns false if Turbopack could not be told.
 */
export function touchHardLinks(files: string[]): boolean {
  if (files.length === 0) return true
  return process.platform === 'linux' && spawnSync('touch', ['-c', '-m', '--', ...files]).status === 0
}

/** Turbopack does not tell what it has bundled. So this lists the sources of local copies that have a second name. */
export async function listHardLinks(project: Project): Promise<string[]> {
  const found: string[] = []
  const dirs = project.locations
    .filter(({ name, path: dir }) => name && isInNodeModules(dir))
    .map((location) => location.path)
  for (const dir of dirs) {
    for (const entry of await fs.readdir(dir, { withFileTypes: true }).catch(() => [])) {
      const file = path.join(dir, entry.name)
      if (entry.isDirectory() && entry.name !== 'node_modules') dirs.push(file)
      if (!/(?<!\.d)\.(?:[cm]?[jt]sx?|json|s?css)$/.test(entry.name)) continue
      if (((await fs.stat(file).catch(() => undefined))?.nlink ?? 0) > 1) found.push(file)
    }
  }
  return found
}
