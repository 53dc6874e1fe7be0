// A tool may refuse to start while the process in its lock file is alive, as Astro does. After a plugin has handed
// over to the command, that process runs the tool no more, but it has not ended: the command has its id.
import { observeFs, toPath } from '../../node/fs.ts'
import { readText } from '../../utils/disk.ts'
import { isScript } from '../../utils/paths.ts'

/** A tool asks about the process soon after it has read its lock file. */
const RECENT_FILES = 20

/** Has the process seem to have ended, to a program that has just read its id from a file. */
export function hideFromLocks(pid: number): void {
  const recent: string[] = []
  const namesPid = (file: string): boolean => new RegExp(`\\b${pid}\\b`).test(readText(file) ?? '')

  observeFs(['readFile'], ([target]) => {
    const file = toPath(target)
    if (file && !isScript(file) && recent.push(file) > RECENT_FILES) recent.shift()
  })
  const { kill } = process
  process.kill = (target, signal) => {
    if (Number(target) === pid && signal === 0 && recent.some(namesPid))
      throw Object.assign(new Error('kill ESRCH'), { code: 'ESRCH', syscall: 'kill' })
    return kill.call(process, target, signal)
  }
}
