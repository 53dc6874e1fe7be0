// The package.json files above each followed module.
import path from 'node:path'
import { warnIfBroken } from '../project/advice.ts'
import { compareManifest, firstManifestOf, noteManifestUse, rememberManifest } from '../resolve/manifests.ts'
import { findOutdatedPackage } from '../resolve/outdated.ts'
import { stat } from '../utils/disk.ts'
import type { Logger } from '../utils/log.ts'
import { installedPackageOf } from '../utils/paths.ts'
import { type Change, checkPackage } from './change.ts'
import type { Checks } from './checks.ts'

export interface Manifests {
  add(dir: string): void
  /** Adds each one from a loading module's folder up to that of its package. */
  addAbove(dir: string): void
}

export function followManifests(
  checks: Checks,
  follows: (file: string) => boolean,
  logger: Logger,
): Manifests {
  const added = new Set<string>()
  const visited = new Set<string>()

  function add(dir: string): void {
    if (added.has(dir)) return
    added.add(dir)
    rememberManifest(dir)
    function check(): Change | undefined {
      warnIfBroken(dir, logger)
      return checkPackage(dir)
    }
    checks.later(() => {
      const file = path.join(dir, 'package.json')
      checks.add(`manifest ${dir}`, [file], check)
      if (compareManifest(dir)) void checks.watcher.touch(file)
    })
  }

  function visit(dir: string): void {
    if (visited.has(dir)) return
    visited.add(dir)
    const manifest = path.join(dir, 'package.json')
    const installed = installedPackageOf(dir)
    // An install may write a package's files before its package.json.
    const isUsed = installed === dir || stat(manifest) !== undefined
    if (isUsed) rememberManifest(dir)
    if (isUsed && follows(manifest)) add(dir)
    const isPackage = installed ? installed === dir : firstManifestOf(dir)?.name !== undefined
    if (!isPackage) visit(path.dirname(dir))
  }

  return {
    add,
    addAbove(dir) {
      visit(dir)
      // Node goes by the first package.json that it has read. Once that has changed, each load goes by the disk.
      const changed = findOutdatedPackage(dir)
      if (changed && noteManifestUse(changed)) void checks.watcher.touch(path.join(changed, 'package.json'))
    },
  }
}
