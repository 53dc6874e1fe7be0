import { isBuiltin } from 'node:module'
import path from 'node:path'
import { findInstalled } from '../packages/locate.ts'
import { getState } from '../state.ts'
import { realPath } from '../utils/disk.ts'
import { ancestorsOf, isInside, isPathSpecifier, packageNameOf } from '../utils/paths.ts'
import { resolveFromDisk, type ResolveRequest } from './resolver.ts'

/** What Node's resolver can no longer be trusted with. It stays in charge of all the rest. */
export interface Staleness {
  names: Set<string>
  /** Package folders, and paths without an extension. */
  paths: Set<string>
  /** Answers since the last invalidation; an empty one leaves the request to Node. */
  resolved: Map<string, string>
}

export interface StaleKeys {
  names?: string[]
  paths?: string[]
}

export function addStale(stale: Staleness, { names = [], paths = [] }: StaleKeys): void {
  for (const name of names) stale.names.add(name)
  for (const file of paths) stale.paths.add(file)
  stale.resolved.clear()
}

export function markStale(keys: StaleKeys): void {
  const { stale, esm } = getState()
  addStale(stale, keys)
  esm?.send(keys)
}

export function isInStalePackage({ paths }: Staleness, dir: string): boolean {
  return paths.size > 0 && ancestorsOf(dir).some((ancestor) => paths.has(ancestor) && isInside(dir, ancestor))
}

function isStale(stale: Staleness, specifier: string, dir: string): boolean {
  if (isPathSpecifier(specifier)) return stale.paths.has(path.resolve(dir, specifier))
  if (specifier.startsWith('#')) return isInStalePackage(stale, dir)
  if (isBuiltin(specifier) || specifier.includes(':')) return false
  const name = packageNameOf(specifier)
  if (stale.names.has(name)) return true
  // A package may be installed under a second name. Turbopack does so for every external.
  const installed = stale.paths.size > 0 && findInstalled(name, dir)
  return installed ? stale.paths.has(realPath(installed)) : false
}

/** The file for a request that Node might get wrong. */
export function resolveIfStale(
  stale: Staleness,
  specifier: string,
  dir: string,
  kind: ResolveRequest['kind'],
): string | undefined {
  if (stale.names.size === 0 && stale.paths.size === 0) return undefined
  const key = `${kind}\0${dir}\0${specifier}`
  let file = stale.resolved.get(key)
  if (file !== undefined) return file
  try {
    file = isStale(stale, specifier, dir) ? resolveFromDisk({ specifier, dir, kind }) : ''
  } catch (error) {
    // Another loader may know the specifier, and Node words the error best. But it would serve a removed export.
    if ((error as NodeJS.ErrnoException).code?.startsWith('ERR_PACKAGE')) throw error
    return undefined
  }
  stale.resolved.set(key, file)
  return file
}
