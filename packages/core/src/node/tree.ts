// Ends a program and all that it has started. It shares our process group, since it has to keep the terminal.
import { type ChildProcess, spawnSync } from 'node:child_process'
import { setTimeout as sleep } from 'node:timers/promises'
import { attempt, readDir, readText, stat } from '../utils/disk.ts'
import { TIMES } from '../utils/times.ts'
import { isAlive } from './process.ts'

interface Member {
  pid: number
  parent: number
  group: number
  /** It has left our process group. */
  isDetached?: boolean
}

export interface Tree {
  /** There is none where this process is the program itself. */
  root?: ChildProcess
  /** A text that the environment of each of its processes holds. */
  mark?: string
  /** The Node processes that have reported. */
  pids: Set<number>
  /** The children that those have started, of any kind. */
  spawned: Set<number>
  /** It is known that there is no process but the root. */
  isAlone?: boolean
  /** Whether the process has been sent a signal to stop, by a terminal or by its parent. */
  isStopping(pid: number): boolean
}

function readProcess(pid: number): Member[] {
  const [state, parent, group] = readText(`/proc/${pid}/stat`)
    ?.replace(/^.*\) /s, '')
    .split(' ') ?? ['Z']
  return state === 'Z' ? [] : [{ pid, parent: Number(parent), group: Number(group) }]
}

const hasProc = (): boolean => stat('/proc/self/stat') !== undefined

function listProcesses(): Member[] {
  if (hasProc())
    return readDir('/proc').flatMap(({ name }) => (/^\d+$/.test(name) ? readProcess(Number(name)) : []))
  const { stdout, pid: own } = spawnSync('ps', ['-A', '-o', 'pid=,ppid=,pgid=,state='], { encoding: 'utf8' })
  return [...(stdout ?? '').matchAll(/(\d+) +(\d+) +(\d+) +[^Z ]/g)]
    .map(([, pid, parent, group]) => ({
      pid: Number(pid),
      parent: Number(parent),
      group: Number(group),
    }))
    .filter(({ pid }) => pid !== own)
}

/** A process that has left our group on purpose, such as a browser, stays. A Node process does only once it is an orphan. */
function listMembers({ root, mark, pids, spawned, isAlone }: Tree): Member[] {
  const rootPid = root?.exitCode === null && !root.signalCode ? root.pid : undefined
  if (isAlone) return rootPid ? [{ pid: rootPid, parent: process.pid, group: 0 }] : []
  const all = listProcesses()
  const ourGroup = all.find(({ pid }) => pid === process.pid)?.group
  const isOurs = (pid: number): boolean =>
    pids.has(pid) || spawned.has(pid) || Boolean(mark && readText(`/proc/${pid}/environ`)?.includes(mark))
  const members = new Set(
    all.filter(({ pid, group }) => pid === rootPid || (group === ourGroup && isOurs(pid))),
  )
  for (const member of members) {
    for (const other of all)
      if (other.parent === member.pid && (other.group === member.group || pids.has(other.pid)))
        members.add(other)
  }
  return [...members].map((member) => ({ ...member, isDetached: member.group !== ourGroup }))
}

/**
 * A parent may pass the signal on, and a second one would cut its child's clean-up short. So each process gets
 * it only once its parent has had the time for that.
 * @param isShared The signal has gone to our whole group. A Node process there may be too busy to have reported it.
 * @returns Whether a process had to be killed.
 */
export async function endTree(tree: Tree, signal: NodeJS.Signals, isShared = false): Promise<boolean> {
  const { root } = tree
  if (process.platform === 'win32') {
    // Windows has no signal that asks a process to end.
    const roots = root ? (root.exitCode === null ? [root.pid] : []) : tree.spawned
    for (const pid of roots) spawnSync('taskkill', ['/pid', String(pid), '/t', '/f'])
    return false
  }
  const isThere = ({ pid }: Member): boolean =>
    pid === root?.pid
      ? root.exitCode === null && !root.signalCode
      : hasProc()
        ? readProcess(pid).length > 0
        : isAlive(pid)
  const start = performance.now()
  let wasKilled = false
  const dueAt = new Map<number, number>(root?.pid ? [[root.pid, start]] : [])

  // A process may start another as it ends, so the list is made again until it is empty.
  for (let members; (members = listMembers(tree)).length > 0;) {
    while ((members = members.filter(isThere)).length > 0) {
      const now = performance.now()
      for (const { pid, parent, isDetached } of members) {
        const isOrphan = !members.some((other) => other.pid === parent)
        if (!dueAt.has(pid) && (isOrphan || now - start > TIMES.hang)) dueAt.set(pid, now + TIMES.signalEcho)
        if (now - start > TIMES.cleanUp) wasKilled = attempt(() => process.kill(pid, 'SIGKILL')) ?? wasKilled
        if (now < (dueAt.get(pid) ?? Infinity)) continue
        dueAt.set(pid, Infinity)
        const hasSignal = (isShared && !isDetached && tree.pids.has(pid)) || tree.isStopping(pid)
        if (!hasSignal) attempt(() => process.kill(pid, signal))
      }
      // One that belongs to another user cannot be ended.
      if (now - start > 2 * TIMES.cleanUp) return wasKilled
      await sleep(1)
    }
  }
  return wasKilled
}
