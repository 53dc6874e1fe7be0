// A file in the option `restart` counts whether or not it is loaded, so the folders there are listed.
import path from 'node:path'
import { uniqueId } from '../node/module-url.ts'
import { roleOf } from '../project/host.ts'
import type { Project } from '../project/project.ts'
import { readDir, stat } from '../utils/disk.ts'
import { isNoise } from '../utils/paths.ts'
import { wasWrittenAfter } from '../utils/snapshot.ts'
import { followBundled, watchPath } from './files.ts'
import type { Inputs } from './inputs.ts'
import { findOwnLoad } from './uses.ts'

/** @param since A file that has been written after this time counts as changed. */
export function followRestartTargets(inputs: Inputs, project: Project, since: number = Date.now()): void {
  const id = uniqueId()
  const seen = new Set<string>()
  /** A file that turns up after the first listing is a change in itself. */
  let isFirstListing = true

  function addTarget(file: string): void {
    const isNew = !findOwnLoad(file) && (!isFirstListing || wasWrittenAfter(file, since))
    followBundled(inputs, file, isNew ? 0 : Infinity)
    watchPath(inputs, file)
  }

  function listFolder(dir: string): undefined {
    for (const entry of readDir(dir)) {
      const file = path.join(dir, entry.name)
      const isLinkedFolder = entry.isSymbolicLink() && stat(file)?.isDirectory()
      if (!isNoise(entry.name) && !isLinkedFolder) visit(file)
    }
  }

  function visit(file: string): undefined {
    const stats = !seen.has(file) && stat(file)
    if (!stats || (stats.isDirectory() ? roleOf(file) === 'output' : !project.isRestartTarget(file))) return
    seen.add(file)
    if (!stats.isDirectory()) return void addTarget(file)
    inputs.add(`${id} in ${file}`, {
      paths: [file],
      watchesItself: () => true,
      check: () => listFolder(file),
    })
  }

  const { locations, patterns } = project.restart
  for (const { path: target } of [...locations, ...patterns.flatMap(({ base }) => base ?? [])])
    inputs.add(`${id} ${target}`, { paths: [target], check: () => visit(target) })
  // A RegExp may match anywhere.
  if (patterns.some(({ base }) => !base)) visit(project.dir)
  isFirstListing = false
}
