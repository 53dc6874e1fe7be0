import fs from 'node:fs/promises'
import path from 'node:path'
import { isInNodeModules, type Project } from '@require-cache/core/internal'

/**
 * Turbopack does not tell what it has bundled, and misses a write through another hard link. So for the
 * local copies, such as pnpm's injected packages, this lists the sources that have a second name.
 */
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
