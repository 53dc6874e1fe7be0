// The option `restart` counts whether or not a file is loaded, so its folders are listed.
import path from 'node:path'
import { matches } from '../packages/targets.ts'
import { readDir, stat } from '../utils/disk.ts'
import { isRecorded, recordBundled } from './files.ts'
import type { Follower } from './follower.ts'
import type { Member } from './host.ts'

const NOISE = /^(?:node_modules|\.git|\.DS_Store|4913)$|\.sw[px]$|~$/

export function watchRestartTargets({ project, isOutput }: Member, follower: Follower, key: string): void {
  const seen = new Set<string>()

  function visit(file: string, isNew: boolean): void {
    if (stat(file)?.isDirectory()) return enter(file, isNew)
    if (seen.has(file) || !matches(project.restart, file)) return
    seen.add(file)
    recordBundled(file, isNew && !isRecorded(file))
    follower.watchFile(file)
  }

  function enter(dir: string, isNew: boolean): void {
    if (seen.has(dir) || isOutput(dir)) return
    seen.add(dir)
    function list(areNew: boolean): undefined {
      for (const entry of readDir(dir)) {
        const file = path.join(dir, entry.name)
        if (!NOISE.test(entry.name) && !(entry.isSymbolicLink() && stat(file)?.isDirectory()))
          visit(file, areNew)
      }
    }
    follower.monitor.listen(`${key} ${dir}`, [dir], () => list(true), true)
    list(isNew)
  }

  for (const { path: target } of project.restart.locations) {
    if (stat(target)) visit(target, false)
    else
      follower.monitor.listen(
        `${key} new ${target}`,
        [target],
        () => void (stat(target) && visit(target, true)),
      )
  }
  if (project.restart.patterns.length > 0) enter(project.dir, false)
}
