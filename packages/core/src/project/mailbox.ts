// How `require-cache why` reaches a running server. Each server has a folder, in a folder that only its user can open.
// The command puts a question there, and the server puts the answer beside it. These hold paths, and no content.
import fs from 'node:fs'
import path from 'node:path'
import { isAlive } from '../node/process.ts'
import { attempt, lstat, readDir, readText, unrecorded } from '../utils/disk.ts'

export const SERVER = 'server.json'

export interface ServerInfo {
  /** The process that the user has started. The command and a plugin below it have the same. */
  pid: number
  /** The project's folder. */
  dir: string
  /** Its workspace and its local packages. */
  related: string[]
}

export interface Question {
  /** Without any, the server lists those that take a restart. */
  files: string[]
  /** The paths in a reason start from here. */
  cwd: string
}

export interface Answer {
  file: string
  action: 'none' | 'evict' | 'restart' | 'warn'
  reason: string
  /** From the user's own code down to the file. */
  chain: string[]
  /** The reason is only that nothing is known of the file here. */
  isUnknown?: boolean
}

function findRoot(): string {
  const temporary = process.getBuiltinModule('node:os').tmpdir()
  return path.join(temporary, `require-cache-user-${process.getuid?.() ?? 0}`)
}

/** The temporary folder may be shared. On Windows it is not, and has no such modes. */
function isPrivate(dir: string): boolean {
  const stats = lstat(dir)
  if (!stats?.isDirectory()) return false
  return !process.getuid || (stats.uid === process.getuid() && (stats.mode & 0o077) === 0)
}

export function readMessage<T>(file: string): T | undefined {
  return attempt(() => JSON.parse(readText(file)!) as T)
}

/** The reader never sees half of it. */
export function writeMessage(file: string, message: unknown): void {
  unrecorded(() => {
    fs.writeFileSync(`${file}.part`, JSON.stringify(message), { mode: 0o600 })
    fs.renameSync(`${file}.part`, file)
  })
}

export function remove(file: string): void {
  unrecorded(() => fs.rmSync(file, { recursive: true, force: true }))
}

/** The entries of the processes that run. Those that killed ones have left are removed. */
export function listMailboxes(): string[] {
  const root = findRoot()
  return (isPrivate(root) ? readDir(root) : []).flatMap(({ name }) => {
    if (isAlive(parseInt(name))) return path.join(root, name)
    remove(path.join(root, name))
    return []
  })
}

/** The name of each entry there begins with the id of its process. Nothing if the folder cannot be made. */
export function openPrivateDir(): string | undefined {
  const root = findRoot()
  unrecorded(() => fs.mkdirSync(root, { mode: 0o700 }))
  listMailboxes()
  return isPrivate(root) ? root : undefined
}

export function openMailbox(id: string, server: ServerInfo): string | undefined {
  const root = openPrivateDir()
  if (!root) return undefined
  const dir = path.join(root, id)
  unrecorded(() => fs.mkdirSync(dir))
  writeMessage(path.join(dir, SERVER), server)
  return dir
}
