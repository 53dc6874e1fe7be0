// Changes that make a specifier lead to another file.
import path from 'node:path'
import { isLoaded } from '../graph/status.ts'
import { listExtensions } from '../node/internals.ts'
import { findInstalled, locate, type Place } from '../packages/locate.ts'
import { readManifest } from '../packages/manifest.ts'
import { tryResolve } from '../resolve/resolver.ts'
import { markStale } from '../resolve/staleness.ts'
import { getState } from '../state.ts'
import { isPathSpecifier, packageNameOf } from '../utils/paths.ts'

function describeLayout(dir: string): string | undefined {
  const manifest = readManifest(dir)
  return manifest && JSON.stringify([manifest.main, manifest.exports, manifest.imports, manifest.type])
}

export function rememberLayout(dir: string): void {
  const { manifests } = getState()
  const layout = manifests.has(dir) ? undefined : describeLayout(dir)
  if (layout) manifests.set(dir, layout)
}

/**
 * Compares the package.json in `dir` with what it said before. A new version number changes nothing.
 * One that is missing or broken for now is compared once it is back.
 */
export function checkLayout(dir: string): 'same' | 'changed' | 'unknown' {
  const { manifests } = getState()
  const before = manifests.get(dir)
  const layout = describeLayout(dir)
  if (layout !== undefined && layout === before) return 'same'
  const name = readManifest(dir)?.name
  markStale({ paths: [dir], names: typeof name === 'string' ? [name] : [] })
  if (layout === undefined) return 'unknown'
  manifests.set(dir, layout)
  return before === undefined ? 'unknown' : 'changed'
}

/** Where tracked links to this target led before they were pointed elsewhere. */
export function followMoves(target: Place): Place[] {
  const left: Place[] = []
  for (const { selector } of getState().scopes) {
    for (const [index, place] of selector.places.entries()) {
      if (place.link !== target.link && (!place.name || place.name !== target.name)) continue
      const now = locate(place.id, place.from)
      if (now.path === place.path && now.exists === place.exists) continue
      selector.places[index] = now
      left.push(place)
      markStale({ names: place.name ? [place.name] : [], paths: [place.link, now.path] })
    }
  }
  return left
}

/** The loaded files that a new `x.js` takes `require('./x')` away from. */
export function findShadowed(file: string): string[] {
  const extensions = listExtensions()
  const rank = extensions.indexOf(path.extname(file))
  if (rank === -1) return []
  const stem = file.slice(0, -extensions[rank]!.length)
  const shadowed = [
    ...extensions.slice(rank + 1).map((extension) => stem + extension),
    ...extensions.map((extension) => path.join(stem, `index${extension}`)),
  ].filter(isLoaded)
  if (shadowed.length > 0) markStale({ paths: [stem] })
  return shadowed
}

/** The modules that asked in vain for something that is there now. */
export function findMended(): string[] {
  return [...getState().incomplete]
    .filter((node) =>
      [...node.unresolved!.values()].some((request) => {
        const { specifier, dir } = request
        const isPackage = !isPathSpecifier(specifier) && !/^#|:/.test(specifier)
        if (isPackage && !findInstalled(packageNameOf(specifier), dir)) return false
        return tryResolve(request) !== undefined
      }),
    )
    .map((node) => node.file)
}
