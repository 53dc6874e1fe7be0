import path from 'node:path'
import { readDir } from '../utils/disk.ts'
import { isScript } from '../utils/paths.ts'
import { getHosts } from './host.ts'

/**
 * A tool may run a config from a copy that it names after the original, as `vite.config.ts.timestamp-1.mjs`.
 * Returns the script with the longest such name, beside the copy or in a project.
 */
export function findOriginal(copy: string): string | undefined {
  const name = path.basename(copy)
  const dirs = [
    path.dirname(copy),
    ...getHosts().flatMap(({ project }) => [project.root, project.dir]),
    process.cwd(),
  ]
  const files = [...new Set(dirs)].flatMap((dir) => readDir(dir).map((entry) => path.join(dir, entry.name)))
  const stemOf = (file: string): string => path.parse(file).name
  const isOriginal = (file: string): boolean =>
    file !== copy &&
    isScript(file) &&
    name.startsWith(stemOf(file)) &&
    /^[._-]/.test(name.slice(stemOf(file).length))
  return files.filter(isOriginal).sort((a, b) => stemOf(b).length - stemOf(a).length)[0]
}
