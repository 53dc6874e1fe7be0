import { installImportHooks } from '../record/import.ts'
import { installRequireHooks } from '../record/require.ts'
import { matches, resolveTargets, type Target } from '../packages/targets.ts'
import { getTracked } from '../project/place.ts'
import { rememberLocation } from '../resolve/links.ts'
import { isInside } from '../utils/paths.ts'
import { checkTargets } from '../utils/validate.ts'

/** Follows the targets from now on: their ES module imports and their resolution. Returns the way to stop. */
export function track(targets: Target[]): () => void {
  checkTargets(targets, 'targets')
  const root = process.cwd()
  const resolved = resolveTargets(targets, root)
  installRequireHooks()
  installImportHooks()
  for (const location of resolved.locations) rememberLocation(location)
  const isTracked = (file: string): boolean => matches(resolved, file) || isInside(file, root)
  getTracked().add(isTracked)
  return () => void getTracked().delete(isTracked)
}
