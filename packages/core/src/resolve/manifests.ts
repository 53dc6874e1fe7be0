// Node reads each package.json once. To tell when its copy is out of date, we keep one too.
import { type Manifest, readManifest } from '../packages/manifest.ts'
import { shared } from '../utils/shared.ts'

interface Known {
  /** What Node probably remembers. */
  first?: Manifest
  /** The fields that steer resolution, as last read. */
  fields?: string
  isAway: boolean
}

const getManifests = shared('manifests', () => new Map<string, Known>())

function fieldsOf(manifest: Manifest | undefined): string | undefined {
  return manifest && JSON.stringify([manifest.main, manifest.exports, manifest.imports, manifest.type])
}

export function rememberManifest(dir: string): void {
  const manifests = getManifests()
  if (manifests.has(dir)) return
  const first = readManifest(dir)
  manifests.set(dir, { first, fields: fieldsOf(first), isAway: !first })
}

export function isManifestKnown(dir: string): boolean {
  return getManifests().has(dir)
}

export function firstManifestOf(dir: string): Manifest | undefined {
  return getManifests().get(dir)?.first
}

/**
 * Compares the package.json in `dir` with the last look at it. A new version number changes nothing.
 * It is `unknown` if it has gone, broken or come back, or was never read before.
 */
export function checkManifest(dir: string): 'same' | 'changed' | 'unknown' {
  const manifests = getManifests()
  const known = manifests.get(dir)
  const fields = fieldsOf(readManifest(dir))
  const isAway = fields === undefined
  manifests.set(dir, { first: known?.first, fields: fields ?? known?.fields, isAway })
  if (!isAway && known?.fields !== undefined && fields !== known.fields) return 'changed'
  return known?.isAway === isAway ? 'same' : 'unknown'
}
