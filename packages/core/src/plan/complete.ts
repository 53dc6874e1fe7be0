import { getGraph, getNode } from '../graph/graph.ts'
import { scanImports, takeUnscanned } from '../graph/scan.ts'
import { recordHiddenRequirers } from '../record/requirers.ts'
import { getCached } from '../node/internals.ts'
import { entriesOf, findManifestDir } from '../packages/manifest.ts'
import { traitsOf } from '../project/place.ts'
import { stat } from '../utils/disk.ts'
import { shared } from '../utils/shared.ts'

const getScannedDirs = shared('complete', () => new Set<string>())

/**
 * Adds the edges of ES modules that loaded before the hooks did: those under the entry point, under
 * `files`, and under the entries of the packages that hold `dirs`. Each file is read once.
 */
export function completeGraph(dirs: string[], files: string[] = []): void {
  recordHiddenRequirers()
  const scannedDirs = getScannedDirs()
  const roots = [...files]
  const { entryPoint } = getGraph()
  if (entryPoint && !getNode(entryPoint).scanned) roots.push(entryPoint)
  for (const dir of dirs) {
    if (scannedDirs.has(dir)) continue
    const packageDir = findManifestDir(dir)
    if (packageDir && !scannedDirs.has(packageDir)) {
      roots.push(...entriesOf(packageDir).filter((file) => getCached(file) || stat(file)?.isFile()))
    }
    scannedDirs.add(dir).add(packageDir ?? dir)
  }
  for (const node of getGraph().unscanned)
    if (!traitsOf(node.file).isThirdParty && takeUnscanned(node)) roots.push(node.file)
  if (roots.length > 0) scanImports(roots, (file) => !traitsOf(file).isThirdParty)
}
