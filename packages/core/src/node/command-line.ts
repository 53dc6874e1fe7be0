// How this process was started. Its tools may have changed `process.argv` and `process.env` since.
import path from 'node:path'
import { attempt, readText, stat } from '../utils/disk.ts'
import { shortPath } from '../utils/log.ts'

export interface CommandLine {
  nodeFlags: string[]
  entry: string
  args: string[]
}

export function readCommandLine(): CommandLine {
  // Without this, the report looks up the name of each socket's peer.
  Reflect.set(process.report, 'excludeNetwork', true)
  const report = attempt(() => process.report.getReport() as { header: { commandLine: string[] } })
  const words = report?.header.commandLine.slice(1 + process.execArgv.length) ?? process.argv.slice(1)
  const [entry = '', ...args] = words[0] === '--' ? words.slice(1) : words
  // A tool may have changed the working directory too.
  return { nodeFlags: process.execArgv, entry: stat(entry) ? path.resolve(entry) : process.argv[1]!, args }
}

/** The environment that the process began with. Nothing where the system does not tell, as on Windows. */
export function readFirstEnv(): NodeJS.ProcessEnv | undefined {
  const pairs = readText('/proc/self/environ')?.split('\0')
  if (pairs) return Object.fromEntries(pairs.filter(Boolean).map((pair) => pair.split(/(?<=^[^=]+)=/)))
  if (process.platform === 'win32') return undefined
  // `ps` joins the variables with spaces, so it tells only which ones there were.
  const { stdout } = process
    .getBuiltinModule('node:child_process')
    .spawnSync('ps', ['eww', '-p', String(process.pid)], {
      encoding: 'utf8',
    })
  const wasThere = ([key]: [string, unknown]): boolean => stdout.includes(` ${key}=`)
  return stdout?.includes(' PATH=')
    ? Object.fromEntries(Object.entries(process.env).filter(wasThere))
    : undefined
}

/** What to type to have the command run this program. */
export function describeRunLine(): string {
  const [, entry = '', ...args] = process.argv
  const name = /[\\/]\.bin[\\/]/.test(entry) ? path.basename(entry) : shortPath(entry)
  const flags = process.execArgv
    .join(' ')
    .replace(/(?:--import|--require|-r)[ =]\S*require-cache\S*\/register/, '')
  const words = [
    flags.trim(),
    name,
    ...args.map((word) => (/^[\w@%+=:,./-]+$/.test(word) ? word : JSON.stringify(word))),
  ]
  // A worker's own command line is not the one that the user has typed.
  return `require-cache run ${(process.send && process.env.npm_lifecycle_script) || words.filter(Boolean).join(' ')}`
}
