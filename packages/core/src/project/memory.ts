// What one process leaves for the one that takes its place. It holds paths, names and hashes, and no values.
import fs from 'node:fs'
import path from 'node:path'
import { attempt, readText, stat, unrecorded } from '../utils/disk.ts'
import { shared } from '../utils/shared.ts'
import { TIMES } from '../utils/times.ts'
import { getSupervision } from './supervisor.ts'

export interface Memory {
  /** How many restarts in a row have come right after a start, for files in one folder. Nothing before the first restart. */
  streak?: { dir: string; count: number }
  /** A hash for each place in the code and path that it has been seen to use in each request. */
  repeats: Set<string>
  /** When each package from a registry was last changed. A bundler trusts those by their version. */
  editedPackages: Record<string, number>
  /** For each env file that a parent has read and that has changed since: the keys that have come from it. */
  changedEnvFiles: Record<string, string[]>
}

type Stored = Omit<Memory, 'repeats'> & { repeats: string[] }

/** It is named after a process that outlasts the restart. */
function fileFor(pid: number = getSupervision().supervisor?.pid ?? process.ppid): string {
  return path.join(process.getBuiltinModule('node:os').tmpdir(), `require-cache-${pid}.json`)
}

function take(): Partial<Stored> | undefined {
  const file = fileFor()
  const stats = stat(file)
  // The temporary folder may be shared, and an id may come round again.
  if (
    !stats ||
    stats.uid !== (process.getuid?.() ?? stats.uid) ||
    Date.now() - stats.mtimeMs > 2 * TIMES.restartLimit
  )
    return undefined
  const stored = attempt(() => JSON.parse(readText(file)!) as Stored)
  unrecorded(() => fs.rmSync(file))
  return stored
}

export const getMemory: () => Memory = shared('memory', () => {
  const { streak, repeats = [], editedPackages = {}, changedEnvFiles = {} } = take() ?? {}
  return { streak, repeats: new Set(repeats), editedPackages, changedEnvFiles }
})

/**
 * Call it just before this process is replaced.
 * @param pid Set where this process itself is to become the command.
 */
export function leaveMemory(pid?: number): void {
  const memory = getMemory()
  const stored: Stored = { ...memory, repeats: [...memory.repeats] }
  unrecorded(() => {
    fs.rmSync(fileFor(pid), { force: true })
    fs.writeFileSync(fileFor(pid), JSON.stringify(stored), { flag: 'wx', mode: 0o600 })
  })
}
