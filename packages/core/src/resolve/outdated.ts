// Node never forgets a package.json or a link. For those that have changed, its answers are corrected here.
import { isBuiltin } from 'node:module'
import path from 'node:path'
import { findInstalled, listInstallPaths } from '../packages/locate.ts'
import { readManifest } from '../packages/manifest.ts'
import { getOrCreate } from '../utils/collections.ts'
import { realPath } from '../utils/disk.ts'
import { ancestorsOf, isInside, isPathSpecifier, packageNameOf } from '../utils/paths.ts'
import { shared } from '../utils/shared.ts'
import { inferConditions } from './conditions.ts'
import { firstManifestOf } from './manifests.ts'
import { resolveFromDisk, type ResolveRequest } from './resolver.ts'

export interface Outdated {
  /** The folders whose package.json has changed, each with the `exports` and `imports` that Node remembers. */
  packages: Map<string, unknown>
  /** Paths that lead somewhere new: a link that moved, or `./x` once there is an `x.js` beside `x/`. */
  paths: Set<string>
  /** Where those paths led before. */
  oldTargets: Set<string>
}

export interface OutdatedUpdate {
  packages?: string[]
  paths?: string[]
  oldTargets?: string[]
}

const getState = shared('outdated', () => ({
  outdated: { packages: new Map(), paths: new Set(), oldTargets: new Set() } as Outdated,
  /** Corrections since the last change. */
  answers: new Map<string, string | undefined>(),
}))

export function getOutdated(): Outdated {
  return getState().outdated
}

/** For the hooks thread, which gets a copy of the main thread's. */
export function setOutdated(outdated: Outdated): void {
  Object.assign(getState(), { outdated }).answers.clear()
}

export function markOutdated({ packages = [], paths = [], oldTargets = [] }: OutdatedUpdate): void {
  const { outdated, answers } = getState()
  for (const dir of packages) {
    const manifest = firstManifestOf(dir)
    outdated.packages.set(dir, [manifest?.exports, manifest?.imports])
  }
  for (const file of paths) outdated.paths.add(file)
  for (const file of oldTargets) outdated.oldTargets.add(file)
  answers.clear()
}

export function hasOutdated(): boolean {
  const { packages, paths } = getOutdated()
  return packages.size + paths.size > 0
}

/** The folder of the package that holds `file`, if its package.json has changed. */
export function findOutdatedPackage(file: string): string | undefined {
  const { packages } = getOutdated()
  return packages.size > 0
    ? ancestorsOf(file).find((dir) => packages.has(dir) && isInside(file, dir))
    : undefined
}

/** Where a request leads now, if Node may remember something else. */
function findOutdatedTarget({ specifier, dir }: ResolveRequest): string | undefined {
  const { packages, paths } = getOutdated()
  if (isPathSpecifier(specifier)) {
    const target = path.resolve(dir, specifier)
    return packages.has(target) || ancestorsOf(target).some((item) => paths.has(item)) ? target : undefined
  }
  if (isBuiltin(specifier) || specifier.includes(':')) return undefined
  const name = packageNameOf(specifier)
  const own = findOutdatedPackage(dir)
  if (specifier.startsWith('#') || (own && readManifest(own)?.name === name)) return own

  const moved = listInstallPaths(name, dir).find((link) => paths.has(link))
  const installed = findInstalled(name, dir) ?? moved
  if (!installed) return undefined
  // The real path, since a package may be installed under a second name. Turbopack does so for every external.
  const target = realPath(installed)
  const isChanged = [...packages.keys(), ...paths].some(
    (item) => isInside(item, target) || isInside(item, installed),
  )
  return moved || isChanged ? target : undefined
}

export function isInDoubt(request: ResolveRequest): boolean {
  return hasOutdated() && findOutdatedTarget(request) !== undefined
}

/** Where Node looks for a package. It does not follow a link that it remembers as a folder, so both paths count. */
function listInstalls({ specifier, dir }: ResolveRequest): string[] {
  const links = isPathSpecifier(specifier) ? [] : listInstallPaths(packageNameOf(specifier), dir)
  return [...links, ...links.map(realPath)]
}

function findCorrection(request: ResolveRequest, answer: string | undefined): string | undefined {
  const target = findOutdatedTarget(request)
  if (target === undefined) return undefined
  const { packages, oldTargets } = getOutdated()
  // An answer from elsewhere is that of an alias or a mock.
  const places = [target, ...oldTargets, ...listInstalls(request)]
  if (answer !== undefined && !places.some((dir) => isInside(answer, dir))) return undefined
  const conditions = [...(request.conditions ?? []), ...inferConditions(packages.get(target), target, answer)]
  try {
    const file = resolveFromDisk({ ...request, conditions }, /\.[cm]?tsx?$/.test(answer ?? ''))
    return file === answer ? undefined : file
  } catch (error) {
    if (answer === undefined) return undefined // Node words the error best
    throw error
  }
}

/**
 * Checks what Node and the other hooks made of a request: a file, or nothing if they threw.
 * Returns the right file if theirs is out of date, and throws if there should be none.
 */
export function correctResolution(request: ResolveRequest, answer: string | undefined): string | undefined {
  if (!hasOutdated()) return undefined
  if (answer === undefined) return findCorrection(request, answer)
  const key = [request.kind, request.dir, request.specifier, answer].join('\0')
  return getOrCreate(getState().answers, key, () => findCorrection(request, answer))
}
