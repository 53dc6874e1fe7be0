// Node reads each package.json once. To tell when its copy is out of date, we keep one too.
import { type Manifest, readManifest } from '../packages/manifest.ts'
import { shared } from '../utils/shared.ts'
import { isObject } from '../utils/validate.ts'

interface Known {
  /** What Node probably remembers. */
  first?: Manifest
  /** The fields that steer resolution, as the package's loaded modules had them. Empty if it was missing or broken. */
  fields: string
  /** The last of those that was not empty. */
  lastSound: string
  /** A module was loaded while the file said something else. */
  isMixed?: boolean
}

const getManifests = shared('manifests', () => new Map<string, Known>())

function fieldsOf(manifest: Manifest | undefined): string {
  return manifest ? JSON.stringify([manifest.main, manifest.exports, manifest.imports, manifest.type]) : ''
}

/** What the package.json in `dir` says of resolution now, in a form that can be compared. */
export function readFields(dir: string): string {
  return fieldsOf(readManifest(dir))
}

function onlyAddsExports(before: string, now: string): boolean {
  if (!before || !now) return false
  const [[, old], [main, exports, ...rest]] = [JSON.parse(before), JSON.parse(now)]
  const keys = isObject(old) && isObject(exports) ? Object.keys(old) : []
  const kept = Object.fromEntries(keys.map((key) => [key, exports[key]]))
  // A new key may take a subpath away from a pattern.
  return (
    keys.length > 0 &&
    keys.every((key) => /^\.[^*]*$/.test(key)) &&
    JSON.stringify([main, kept, ...rest]) === before
  )
}

/** @param isUnknown The file has been written since Node may have read it. */
export function rememberManifest(dir: string, isUnknown = false): void {
  const manifests = getManifests()
  if (manifests.has(dir)) return
  const first = readManifest(dir)
  const fields = fieldsOf(first)
  manifests.set(dir, { first, fields, lastSound: isUnknown ? 'unknown' : fields, isMixed: isUnknown })
}

/** For a module that is loaded by what the disk says now. Returns whether the others went by something else. */
export function noteManifestUse(dir: string): boolean {
  const known = getManifests().get(dir)
  return known !== undefined && (known.isMixed ||= known.fields !== readFields(dir))
}

export function isManifestKnown(dir: string): boolean {
  return getManifests().has(dir)
}

export function firstManifestOf(dir: string): Manifest | undefined {
  return getManifests().get(dir)?.first
}

export interface ManifestChange {
  /** It has not just gone, broken or come back, but says something new. */
  hasNewEntries: boolean
  /** It has more `exports`, and all that resolved before leads where it did. */
  onlyAdds: boolean
  /** For when the package has been evicted. */
  accept(): void
}

/** How the package.json in `dir` differs from the one that the loaded modules had. Its version does not count. */
export function compareManifest(dir: string): ManifestChange | undefined {
  const known = getManifests().get(dir)
  const fields = readFields(dir)
  if (known?.fields === fields && !known.isMixed) return undefined
  const lastSound = known?.lastSound ?? ''
  return {
    hasNewEntries: fields !== '' && lastSound !== '' && fields !== lastSound,
    onlyAdds: !known?.isMixed && onlyAddsExports(known?.fields ?? '', fields),
    accept: () => getManifests().set(dir, { first: known?.first, fields, lastSound: fields || lastSound }),
  }
}
