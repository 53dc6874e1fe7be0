// The package.json files above each followed module.
import path from 'node:path'
import { readManifest } from '../packages/manifest.ts'
import { type Change, checkPackage } from '../reload/change.ts'
import { rememberManifest } from '../resolve/manifests.ts'
import { stat } from '../utils/disk.ts'
import type { Logger } from '../utils/log.ts'
import { installedPackageOf } from '../utils/paths.ts'
import { warnIfBroken } from './advice.ts'
import type { Monitor } from './monitor.ts'

export interface Manifests {
  watch(dir: string): void
  /** Watches each one from `dir` up to that of its package. */
  watchAbove(dir: string): void
}

export function createManifests(
  monitor: Monitor,
  follows: (file: string) => boolean,
  logger: Logger,
): Manifests {
  const watched = new Set<string>()
  const visited = new Set<string>()

  function watch(dir: string): void {
    if (watched.has(dir)) return
    watched.add(dir)
    rememberManifest(dir)
    function check(): Change | undefined {
      warnIfBroken(dir, logger)
      return checkPackage(dir)
    }
    monitor.later(() => {
      const file = path.join(dir, 'package.json')
      monitor.listen(`manifest ${dir}`, [file], check)
      // It may have gone for an install, and then the watcher gives it time to come back.
      if (readManifest(dir)) monitor.report(checkPackage(dir))
      else void monitor.watcher.touch(file)
    })
  }

  function watchAbove(dir: string): void {
    if (visited.has(dir)) return
    visited.add(dir)
    const manifest = path.join(dir, 'package.json')
    const exists = stat(manifest) !== undefined
    if (exists && follows(manifest)) watch(dir)
    const installed = installedPackageOf(dir)
    const isPackage = installed ? installed === dir : exists && readManifest(dir)?.name !== undefined
    if (!isPackage) watchAbove(path.dirname(dir))
  }

  return { watch, watchAbove }
}
