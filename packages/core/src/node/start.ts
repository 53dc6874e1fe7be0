// All that makes up the start of this process, so that another can be started in the same way. By the time that we
// run, a tool or a config may have changed `process.argv`, `process.env` and the working directory.
import path from 'node:path'
import { attempt, readText, stat } from '../utils/disk.ts'
import { shared } from '../utils/shared.ts'
import { listSkippedPorts, trackPorts } from './ports.ts'

export interface Start {
  nodeFlags: string[]
  entry: string
  args: string[]
  cwd: string
  env: NodeJS.ProcessEnv
  /** The ports that the server has found busy on the way to its own. */
  skippedPorts: number[]
}

/** Call it as early as possible: it keeps what only the present moment can tell. */
export const rememberStart: () => Pick<Start, 'cwd' | 'env'> = shared('start', () => {
  trackPorts()
  return { cwd: process.cwd(), env: { ...process.env } }
})

/** The entry point and its arguments, as they were typed. */
function readWords(): string[] {
  // Without this, the report looks up the name of each socket's peer.
  Reflect.set(process.report, 'excludeNetwork', true)
  const report = attempt(() => process.report.getReport() as { header: { commandLine: string[] } })
  const words = report?.header.commandLine.slice(1 + process.execArgv.length) ?? process.argv.slice(1)
  return words[0] === '--' ? words.slice(1) : words
}

/**
 * A config may have changed the directory before it has imported us. The shell's `PWD` is older, but is wrong if no
 * shell has started the process. So it counts only if more of the command line's paths exist there.
 */
function findFirstDir(words: string[]): string {
  const { cwd, env } = rememberStart()
  const countPaths = (dir: string): number =>
    words.filter((word) => stat(path.resolve(dir, word.replace(/^-[^=]*=/, '')))).length
  return env.PWD && countPaths(env.PWD) > countPaths(cwd) ? env.PWD : cwd
}

/** The environment that the process began with, where the system keeps that. Only Linux does. */
export function readExactEnv(): NodeJS.ProcessEnv | undefined {
  const pairs = readText('/proc/self/environ')?.split('\0').filter(Boolean)
  return pairs && Object.fromEntries(pairs.map((pair) => pair.split(/(?<=^[^=]+)=/)))
}

export function readStart(): Start {
  const words = readWords()
  const cwd = findFirstDir([...process.execArgv, ...words])
  const [entry = '', ...args] = words
  return {
    nodeFlags: process.execArgv,
    entry: stat(path.resolve(cwd, entry)) ? path.resolve(cwd, entry) : process.argv[1]!,
    args,
    cwd,
    env: readExactEnv() ?? rememberStart().env,
    skippedPorts: listSkippedPorts(),
  }
}
