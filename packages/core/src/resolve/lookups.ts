// The paths that decide where a request leads. Watching them shows a moved link or a new file.
import { isBuiltin } from 'node:module'
import path from 'node:path'
import { listExtensions } from '../node/internals.ts'
import { fileOfUrl } from '../node/module-url.ts'
import { findInstalled, listInstallPaths } from '../packages/locate.ts'
import { findManifestDir, listPaths, readManifest } from '../packages/manifest.ts'
import { stat } from '../utils/disk.ts'
import { isInNodeModules, isPathSpecifier, packageNameOf } from '../utils/paths.ts'
import { isObject } from '../utils/validate.ts'
import type { ResolveRequest } from './resolver.ts'

export interface Lookups {
  /** Where the package is installed, after the nearer places where it could be. */
  installs: string[]
  /** One list for each file that may be meant. Node takes the first path in a list that exists. */
  files: string[][]
}

function withExtensions(base: string): string[] {
  const extensions = listExtensions()
  return [base, ...[base, path.join(base, 'index')].flatMap((stem) => extensions.map((end) => stem + end))]
}

/** What an `exports` or `imports` map offers for `key`, under every condition. */
function lookUp(map: unknown, key: string): string[] {
  if (!isObject(map) || !/^[.#]/.test(Object.keys(map)[0] ?? '')) return key === '.' ? listPaths(map) : []
  if (key in map) return listPaths(map[key])
  return Object.entries(map).flatMap(([pattern, value]) => {
    const [start = '', end] = pattern.split('*')
    if (end === undefined || !key.startsWith(start) || !key.endsWith(end)) return []
    return listPaths(value).map((file) =>
      file.replaceAll('*', key.slice(start.length, key.length - end.length)),
    )
  })
}

function listPackageFiles(dir: string, subpath: string): string[][] {
  const { exports, main } = readManifest(dir) ?? {}
  if (exports) return lookUp(exports, subpath).map((file) => [path.join(dir, file)])
  if (subpath !== '.') return [withExtensions(path.join(dir, subpath))]
  return [
    [typeof main === 'string' ? main : [], 'index']
      .flat()
      .flatMap((file) => withExtensions(path.join(dir, file))),
  ]
}

export function listLookups({ specifier, dir }: ResolveRequest): Lookups {
  const file = isPathSpecifier(specifier) ? path.resolve(dir, specifier) : fileOfUrl(specifier)
  if (file) return { installs: [], files: [withExtensions(file)] }
  if (isBuiltin(specifier) || specifier.includes(':')) return { installs: [], files: [] }
  if (specifier.startsWith('#')) {
    const own = findManifestDir(dir) ?? dir
    return {
      installs: [],
      files: lookUp(readManifest(own)?.imports, specifier).map((to) => [path.join(own, to)]),
    }
  }

  const name = packageNameOf(specifier)
  const all = listInstallPaths(name, dir)
  const installed = findInstalled(name, dir)
  // A package gets installed in a node_modules that is there already, or in a new one in the user's own package.
  const installs = all.slice(0, installed ? all.indexOf(installed) + 1 : undefined).filter((link) => {
    const owner = path.dirname(link.slice(0, -name.length))
    return (
      stat(path.join(owner, 'node_modules')) ??
      (!isInNodeModules(owner) && stat(path.join(owner, 'package.json')))
    )
  })
  return { installs, files: installed ? listPackageFiles(installed, `.${specifier.slice(name.length)}`) : [] }
}
