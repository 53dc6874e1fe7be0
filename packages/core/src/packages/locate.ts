import path from 'node:path'
import { fileURLToPath } from 'node:url'
import { readDir, realPath, stat } from '../utils/disk.ts'
import { ancestorsOf, isInside, isPathSpecifier, packageNameOf } from '../utils/paths.ts'
import { nearest } from '../utils/suggest.ts'

/** Where a package name or a path leads. */
export interface Location {
  /** The target as it was written, and the folder that it resolves from. */
  id: string
  from: string
  /** Set if the target is a whole package. */
  name?: string
  /** The path before links are followed, and after. */
  link: string
  path: string
  exists: boolean
}

/** Where Node looks for `id`, nearest first. */
export function listInstallPaths(id: string, from: string): string[] {
  return ancestorsOf(from).map((dir) => path.join(dir, 'node_modules', id))
}

/** The entry in `node_modules` that Node finds for `id`. */
export function findInstalled(id: string, from: string): string | undefined {
  for (const dir of ancestorsOf(from)) {
    const link = path.join(dir, 'node_modules', id)
    if (stat(link)) return link
  }
  return undefined
}

export function locate(id: string, from: string): Location {
  const local = id.startsWith('file:') ? fileURLToPath(id) : path.resolve(from, id)
  const isBare = !id.startsWith('file:') && !isPathSpecifier(id)
  const installed = isBare ? findInstalled(id, from) : undefined
  const isPackage = isBare && (installed !== undefined || !stat(local))
  const link = installed ?? (isPackage ? path.join(from, 'node_modules', id) : local)
  const name = isPackage && packageNameOf(id) === id ? id : undefined
  return { id, from, name, link, path: realPath(link), exists: (installed ?? stat(link)) !== undefined }
}

/** Whether `file` is the located file, or lies in the located folder. */
export function contains(location: Location, file: string): boolean {
  return isInside(file, location.path) || (location.link !== location.path && isInside(file, location.link))
}

/** What the `node_modules` of `dir` holds. */
export function listInstalled(dir: string): { name: string; isLink: boolean }[] {
  const list = (scope: string): { name: string; isLink: boolean }[] =>
    readDir(path.join(dir, 'node_modules', scope)).flatMap((entry) => {
      if (entry.name.startsWith('.')) return []
      if (!scope && entry.name.startsWith('@')) return list(`${entry.name}/`)
      return [{ name: scope + entry.name, isLink: entry.isSymbolicLink() }]
    })
  return list('')
}

/** What a target that leads nowhere was probably meant to be. */
export function suggestFor({ id, from, name, link }: Location): string | undefined {
  const limit = path.basename(id).length > 4 || id.startsWith('@') ? 2 : 1
  if (name) {
    const installed = ancestorsOf(from).flatMap(listInstalled)
    return nearest(
      name,
      installed.map((entry) => entry.name),
      limit,
    )
  }
  const siblings = readDir(path.dirname(link)).map((entry) => entry.name)
  const sibling = nearest(path.basename(link), siblings, limit)
  return sibling && id.slice(0, id.lastIndexOf(path.basename(link))) + sibling
}
