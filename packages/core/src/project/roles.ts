import path from 'node:path'
import { contains, locate } from '../packages/locate.ts'
import { memoize } from '../utils/collections.ts'
import { realPath } from '../utils/disk.ts'
import { installedPackageOf, isInside } from '../utils/paths.ts'

/** What a file is to a host. The app's code and its libraries have no role. */
export type Role =
  /** Part of the dev server or the bundler, and never evicted. */
  | 'host'
  /** The same, and after an eviction it asks again for all that it has imported. */
  | 'runner'
  /** The bundler asks for it on each use, and builds the modules again that went through it. */
  | 'loader'
  /** Written by the bundler. It is evicted as an importer, and never watched. */
  | 'output'
  /** It runs only when the server starts. */
  | 'config'
  /** The same, and the host restarts by itself when it changes. */
  | 'watched-config'

export function findRoles(
  root: string,
  packages: string[],
  outputs: string[],
): (file: string) => Role | undefined {
  const locations = packages.map((name) => locate(name, root)).filter(({ name, exists }) => name && exists)
  // A framework may bring its own copy of the bundler, which the project cannot resolve.
  const endings = packages.map((name) => path.join(path.sep, 'node_modules', name))
  const folders = outputs.map(realPath).filter((dir) => !isInside(root, dir))

  return memoize((file) => {
    if (locations.some((location) => contains(location, file))) return 'host'
    const installed = installedPackageOf(file)
    if (endings.some((ending) => installed?.endsWith(ending))) return 'host'
    return folders.some((dir) => isInside(file, dir)) ? 'output' : undefined
  })
}
