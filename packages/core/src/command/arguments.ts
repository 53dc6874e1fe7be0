import { spawnSync } from 'node:child_process'
import { nearest } from '../utils/suggest.ts'

export interface Invocation {
  nodeFlags: string[]
  entry: string
  args: string[]
  watch: string[]
  keep: string[]
  restart: string[]
}

export const USAGE = `Usage: require-cache [options] [node flags] <entry> [args]

Runs a server. When a file that it has loaded changes, that file and its importers run again,
and the port stays open.

Options, each of which may be repeated:
  --keep <path>        Never run this file, folder or package again
  --restart <path>     Start a new process when this changes, loaded or not
  --watch-path <path>  Take this folder or package as part of the project
  -h, --help
  -v, --version`

const OPTIONS = { '--keep': 'keep', '--restart': 'restart', '--watch-path': 'watch' } as const
const UNSUITED = /^(?:-[epic]|--(?:eval|print|interactive|check|test|run|watch(?:-.+)?))$/
/** Node's flags whose value may come as the next argument. */
const TAKES_VALUE =
  /^(?:-[rC]|--(?:require|import|conditions|title|(?:experimental-)?loader|env-file(?:-if-exists)?|(?:inspect|debug)-port|disable-(?:warning|proto)|dns-result-order|unhandled-rejections|redirect-warnings|max-http-header-size|allow-fs-(?:read|write)|experimental-(?:default-type|config-file)|localstorage-file|openssl-config|[\w-]+-(?:dir|directory|name|filename|interval)))$/

/** `[name, value]` for each flag, whether it was written with `=` or with a space. Stops at the first other word. */
export function readFlags(words: string[]): { flags: [string, string?][]; rest: string[] } {
  const flags: [string, string?][] = []
  const rest = [...words]
  while (rest[0]?.startsWith('-')) {
    const word = rest.shift()!
    if (word === '--') break
    const [name, ...value] = word.split('=') as [string, ...string[]]
    if (value.length > 0) flags.push([name, value.join('=')])
    else if (!(name in OPTIONS) && !TAKES_VALUE.test(name)) flags.push([name])
    else if (rest[0] === undefined || rest[0].startsWith('--')) throw new Error(`${name} needs a value.`)
    else flags.push([name, rest.shift()])
  }
  return { flags, rest }
}

function checkNodeFlag(name: string, word: string): void {
  if (UNSUITED.test(name))
    throw new Error(`${name} cannot be used here: this command runs a file, and watches by itself.`)
  if (process.allowedNodeEnvironmentFlags.has(name) || TAKES_VALUE.test(name)) return
  // Only Node knows all of its own flags, and V8's.
  if (!spawnSync(process.execPath, [word, '--eval', ''], { encoding: 'utf8' }).stderr?.includes('bad option'))
    return
  const suggestion = nearest(name, [...Object.keys(OPTIONS), ...process.allowedNodeEnvironmentFlags], 3)
  throw new Error(
    `${name} is no option of this command or of Node.${suggestion ? ` Did you mean ${suggestion}?` : ''}`,
  )
}

export function parseArguments(words: string[]): Invocation | 'help' | 'version' {
  const { flags, rest } = readFlags(words)
  const [entry = '', ...args] = rest
  const invocation: Invocation = { nodeFlags: [], entry, args, watch: [], keep: [], restart: [] }
  for (const [name, value] of flags) {
    if (name === '-h' || name === '--help') return 'help'
    if (name === '-v' || name === '--version') return 'version'
    if (name in OPTIONS) {
      if (!value || value.includes('*'))
        throw new Error(`${name} takes a path or a package name, and no glob.`)
      invocation[OPTIONS[name as keyof typeof OPTIONS]].push(value)
    } else {
      const word = value === undefined ? name : `${name}=${value}`
      checkNodeFlag(name, word)
      invocation.nodeFlags.push(...(name.startsWith('--') || value === undefined ? [word] : [name, value]))
    }
  }
  if (!entry) throw new Error('Name the file to run, as in `require-cache server.js`.')
  return invocation
}

export function valuesOf(nodeFlags: string[], names: RegExp): string[] {
  return readFlags(nodeFlags).flags.flatMap(([name, value]) => (names.test(name) && value) || [])
}

export function listEnvFiles(nodeFlags: string[]): string[] {
  return valuesOf(nodeFlags, /^--env-file/)
}
