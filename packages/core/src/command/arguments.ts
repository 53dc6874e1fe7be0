import { spawnSync } from 'node:child_process'
import { valuesOf } from '../node/flags.ts'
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

Runs a server. When a file that it has loaded changes, that file and its importers run again.
Where that would leave something behind, it starts a new process. The port stays open.

Options, each of which may be repeated:
  --keep <path>        Never run this file, folder or package again
  --restart <path>     Start a new process when this changes, loaded or not
  --watch-path <path>  Take this folder or package as part of the project
  -h, --help
  -v, --version`

const OPTIONS = { '--keep': 'keep', '--restart': 'restart', '--watch-path': 'watch' } as const
const UNSUITED = /^(?:-[epic]|--(?:eval|print|interactive|check|test|run|watch(?:-.+)?))$/
/** The common flags of Node's whose value may come as the next argument. Node is asked about the others. */
const TAKES_VALUE = /^(?:-[rC]|--(?:require|import|conditions|env-file))$/
const OURS = /^(?:-[hv]|--help|--version)$/

/** Only Node knows all of its own flags, and V8's. With `--version` it reads them, and runs nothing. */
function askNode(word: string): string {
  const env = { ...process.env, NODE_OPTIONS: undefined }
  return spawnSync(process.execPath, ['--version', word], { encoding: 'utf8', env }).stderr ?? ''
}

/** Checks the flag, and says whether it would take the next word. */
function takesValue(name: string, word: string): boolean {
  if (name in OPTIONS || TAKES_VALUE.test(name)) return true
  if (OURS.test(name)) return false
  if (UNSUITED.test(name))
    throw new Error(`${name} cannot be used here: this command runs a file, and watches by itself.`)
  const answer = askNode(word)
  if (!answer.includes('bad option')) return answer.includes('requires an argument')
  const suggestion = nearest(name, [...Object.keys(OPTIONS), ...process.allowedNodeEnvironmentFlags], 3)
  throw new Error(
    `${name} is no option of this command or of Node.${suggestion ? ` Did you mean ${suggestion}?` : ''}`,
  )
}

/** `[name, value]` for each flag, whether it was written with `=` or with a space. Stops at the first other word. */
function readFlags(words: string[]): { flags: [string, string?][]; rest: string[] } {
  const flags: [string, string?][] = []
  const rest = [...words]
  while (rest[0]?.startsWith('-')) {
    const word = rest.shift()!
    if (word === '--') break
    const [name, ...value] = word.split('=') as [string, ...string[]]
    const needsValue = takesValue(name, word)
    if (value.length > 0) flags.push([name, value.join('=')])
    else if (!needsValue) flags.push([name])
    else if (rest[0] === undefined || rest[0].startsWith('--')) throw new Error(`${name} needs a value.`)
    else flags.push([name, rest.shift()])
  }
  return { flags, rest }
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
      invocation.nodeFlags.push(...(name.startsWith('--') || value === undefined ? [word] : [name, value]))
    }
  }
  if (!entry) throw new Error('Name the file to run, as in `require-cache server.js`.')
  return invocation
}

export function listEnvFiles(nodeFlags: string[]): string[] {
  return valuesOf(nodeFlags, /^--env-file/)
}
