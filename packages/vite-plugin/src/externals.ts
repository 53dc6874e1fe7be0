import {
  entriesOf,
  formatOf,
  isInNodeModules,
  nameOf,
  type Place,
  readManifest,
} from '@require-cache/core/internal'
import type { EnvironmentOptions } from 'vite'

function isCommonJs(dir: string): boolean {
  const manifest = readManifest(dir)
  // Vite prefers `module` to `main`, and can inline that.
  if (manifest?.module && !manifest.exports) return false
  const entries = entriesOf(dir)
  return entries.length > 0 && entries.every((file) => /\.c?js$/.test(file) && formatOf(file) === 'commonjs')
}

/** Vite inlines every linked package, but its module runner cannot run CommonJS. These are for Node to load. */
export function findCommonJs(watched: Place[], resolve: EnvironmentOptions['resolve'] = {}): string[] {
  const { external = [], noExternal = [] } = resolve
  if (external === true || noExternal === true) return []
  const isInlined = (name: string): boolean =>
    [noExternal].flat().some((rule) => (typeof rule === 'string' ? rule === name : name.search(rule) !== -1))
  return watched.flatMap((place) => {
    const name = nameOf(place)
    const isOpen = name && !external.includes(name) && !isInlined(name)
    return isOpen && !isInNodeModules(place.path) && isCommonJs(place.path) ? [name] : []
  })
}
