// The option `restart` counts whether or not a file is loaded, so its folders are listed.
import path from 'node:path'
import { uniqueId } from '../node/module-url.ts'
import { matches } from '../packages/targets.ts'
import { readDir, stat } from '../utils/disk.ts'
import type { Project } from '../project/project.ts'
import { wasRead } from './files.ts'
import type { Inputs } from './loads.ts'

const NOISE = /^(?:node_modules|\.git|\.DS_Store|4913)$|\.sw[px]$|~$/

export function followRestartTargets(
  project: Project,
  inputs: Inputs,
  isOutput: (file: string) => boolean,
): void {
  const key = uniqueId()
  const seen = new Set<string>()

  function visit(file: string, isNew: boolean): void {
    if (stat(file)?.isDirectory()) return enter(file, isNew)
    if (seen.has(file) || !matches(project.restart, file)) return
    seen.add(file)
    inputs.addBundled(file, isNew && !wasRead(file) ? 0 : Infinity)
    inputs.watchFile(file)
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
    inputs.checks.add(`${key} ${dir}`, [dir], () => list(true), true)
    list(isNew)
  }

  for (const { path: target } of project.restart.locations) {
    if (stat(target)) visit(target, false)
    else inputs.checks.add(`${key} new ${target}`, [target], () => void (stat(target) && visit(target, true)))
  }
  if (project.restart.patterns.length > 0) enter(project.dir, false)
}
