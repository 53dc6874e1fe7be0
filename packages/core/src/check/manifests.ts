// The package.json files above each followed module.
import path from 'node:path'
import { isFollowed } from '../project/host.ts'
import { firstManifestOf, noteManifestUse, rememberManifest } from '../resolve/manifests.ts'
import { findOutdatedPackage } from '../resolve/outdated.ts'
import { stat } from '../utils/disk.ts'
import { installedPackageOf } from '../utils/paths.ts'
import { wasWrittenAfter } from '../utils/snapshot.ts'
import { type Change, checkPackage } from './change.ts'
import type { Inputs } from './inputs.ts'

export function followManifest(inputs: Inputs, dir: string): void {
  const key = `manifest ${dir}`
  const check = (): Change | undefined => checkPackage(dir)
  rememberManifest(dir)
  inputs.later(() => inputs.has(key) || inputs.add(key, { paths: [path.join(dir, 'package.json')], check }))
}

/**
 * Returns a function that follows each package.json from a module's folder up to that of its package. Unless the
 * module is loading now, it also takes a time before that load.
 */
export function createManifestFollower(inputs: Inputs): (dir: string, since?: number) => void {
  const visited = new Set<string>()

  function visit(dir: string, since?: number): void {
    if (visited.has(dir)) return
    visited.add(dir)
    const manifest = path.join(dir, 'package.json')
    const installed = installedPackageOf(dir)
    // An install may write a package's files before its package.json.
    const isUsed = installed === dir || stat(manifest) !== undefined
    if (isUsed)
      rememberManifest(dir, since !== undefined && stat(manifest) && wasWrittenAfter(manifest, since))
    if (isUsed && isFollowed(manifest)) followManifest(inputs, dir)
    const isPackage = installed ? installed === dir : firstManifestOf(dir)?.name !== undefined
    if (!isPackage) visit(path.dirname(dir), since)
  }

  return (dir, since) => {
    visit(dir, since)
    // Node goes by the first package.json that it has read. Once that has changed, each load goes by the disk.
    const changed = findOutdatedPackage(dir)
    if (changed && noteManifestUse(changed)) void inputs.watcher.touch(path.join(changed, 'package.json'))
  }
}
