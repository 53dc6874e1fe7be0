// A program that has ended starts again on any save, also of the same text, and of a file that only an earlier run has used.
import path from 'node:path'
import type { Change } from '../../check/change.ts'
import type { Inputs } from '../../check/inputs.ts'
import type { Project } from '../../project/project.ts'
import { readDir, stat } from '../../utils/disk.ts'
import { stampOf, wasWrittenAfter } from '../../utils/snapshot.ts'

export interface AnySave {
  add(files: string[]): void
  /** @param since A save after this time counts at once. */
  start(since: number): void
  stop(): void
}

/** A tool may have failed on a config that it has read out of our sight. */
function listConfigs(dir: string): string[] {
  return readDir(dir)
    .filter((entry) => entry.isFile() && /^\.env|\.(?:[cm]?[jt]s|json|ya?ml|toml)$/.test(entry.name))
    .map(({ name }) => path.join(dir, name))
}

export function createAnySave(inputs: Inputs, project: Project): AnySave {
  const used = new Set<string>()
  /** While the program is down: each file with its stamp at the end, or with none if it counts as saved already. */
  const stamps = new Map<string, string | undefined>()
  /** The stamps that have counted as saves during a run. Each does so once, since a disk's clock may be ahead. */
  const counted = new Set<string>()
  const isUsers = (file: string): boolean =>
    inputs.activity.listWriters(file, 0).length === 0 && !inputs.activity.findMadeFolder(file)

  function check(): Change | undefined {
    const saved = [...stamps].find(([file, stamp]) => stamp !== stampOf(stat(file)) && isUsers(file))
    return saved && { path: saved[0], files: [], users: [{ kind: 'program' }] }
  }

  return {
    add: (files) => files.forEach((file) => used.add(file)),
    start(since) {
      for (const file of [...used, ...listConfigs(project.dir)].filter((item) => !project.isKept(item))) {
        const stamp = stampOf(stat(file))
        const isSaved = stamp !== '' && used.has(file) && wasWrittenAfter(file, since) && !counted.has(stamp)
        if (isSaved) counted.add(stamp)
        if (!stamps.has(file)) stamps.set(file, isSaved ? undefined : stamp)
      }
      inputs.add('any save', { paths: [...stamps.keys()], check })
    },
    stop: () => stamps.clear(),
  }
}
