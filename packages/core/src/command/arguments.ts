import { spawnSync } from 'node:child_process'
import { stat } from '../utils/disk.ts'
import { nearest } from '../utils/suggest.ts'

export interface Invocation {
  nodeFlags: string[]
  /** A file, a program or a script of package.json. */
  entry: string
  args: string[]
  keep: string[]
  restart: string[]
}

export const USAGE = `Usage: require-cache [run] [options] [node flags] <file, program or script> [args]
       require-cache why [--json] [files]

Starts a program, and starts it again when you save a file that it has used:

  require-cache run server.js        a file
  require-cache run storybook dev    a program, from node_modules/.bin or the PATH
  require-cache run dev              a script of package.json

  --watch-path <path>  Also restart for any file under this one, used or not (or --restart)
  --ignore <path>      Never restart for this file, folder or package (or --keep)

Each option may be repeated, and takes a glob in quotes. There are also -h, --help and -v, --version.

\`why\` asks the running dev server what a save of each file would do, and why.
With no file, it lists those whose save takes a restart.`

const OPTIONS = {
  '--keep': 'keep',
  '--ignore': 'keep',
  '--restart': 'restart',
  '--watch-path': 'restart',
} as const
const UNSUITED = /^(?:-[epic]|--(?:eval|print|interactive|check|test|run|watch(?:-.+)?))$/
/** The common flags of Node's whose value may come as the next argument. Node is asked about the others. */
const TAKES_VALUE = /^(?:-[rC]|--(?:require|import|conditions|env-file))$/
const OURS = /^(?:-[hv]|--help|--version)$/
/** People keep these from `node --watch`. They ask for what the command does anyway. */
const IMPLIED = /^--watch(?:-preserve-output)?$/
/** nodemon's flags, and what to do in their place. */
const NODEMON: [RegExp, string][] = [
  [/^-w$/, 'Use --watch-path.'],
  [/^-i$/, 'Use --ignore.'],
  [
    /^(?:-e|--ext)$/,
    'Each file that is loaded counts, whatever its extension. For others, use --watch-path.',
  ],
  [/^(?:-x|--exec)$/, 'Name the program itself, as in `require-cache run tsx server.ts`.'],
  [/^(?:-d|--delay)$/, 'A restart waits by itself until the disk is quiet.'],
  [/^(?:-L|--legacy-watch|-P|--polling-interval)$/, 'To poll, set CHOKIDAR_USEPOLLING=1.'],
  [/^(?:-s|--signal)$/, 'The program always gets SIGTERM.'],
  [/^(?:-V|--verbose|--dump)$/, 'Set NODE_DEBUG=require-cache.'],
  [/^(?:-[qI]|--(?:quiet|no-stdin|no-colors|config|cwd|exitcrash|on-change-only|spawn))$/, 'Leave it out.'],
]

/** Only Node knows all of its own flags, and V8's. With `--version` it reads them, and runs nothing. */
function askNode(word: string): string {
  const env = { ...process.env, NODE_OPTIONS: undefined }
  return spawnSync(process.execPath, ['--version', word], { encoding: 'utf8', env }).stderr ?? ''
}

/** Checks the flag, and says whether it would take the next word. */
function takesValue(name: string, word: string): boolean {
  if (name in OPTIONS || TAKES_VALUE.test(name)) return true
  if (OURS.test(name) || IMPLIED.test(name)) return false
  const advice = NODEMON.find(([flag]) => flag.test(name))?.[1]
  if (advice) throw new Error(`${name} is an option of nodemon. ${advice}`)
  if (UNSUITED.test(name))
    throw new Error(`${name} cannot be used here: this command runs a file, and watches by itself.`)
  const answer = askNode(word)
  if (!answer.includes('bad option')) return answer.includes('requires an argument')
  const suggestion = nearest(name, [...Object.keys(OPTIONS), ...process.allowedNodeEnvironmentFlags], 3)
  throw new Error(
    `${name} is not an option of this command or of Node.${suggestion ? ` Did you mean ${suggestion}?` : ''}`,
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
    // Node's `--watch` takes no value, and nodemon's takes a folder.
    if (name === '--watch' && (value.length > 0 || (rest.length > 1 && stat(rest[0]!)?.isDirectory())))
      throw new Error('--watch with a folder is an option of nodemon. Use --watch-path.')
    if (value.length > 0) flags.push([name, value.join('=')])
    else if (!needsValue) flags.push([name])
    else if (rest[0] === undefined || rest[0].startsWith('--')) throw new Error(`${name} needs a value.`)
    else flags.push([name, rest.shift()])
  }
  return { flags, rest }
}

/** The word `run` is optional, and may have flags on either side. */
export function withoutRun(words: string[]): string[] {
  const { rest } = readFlags(words)
  return rest[0] === 'run' ? words.toSpliced(-rest.length, 1) : words
}

/** What follows the program's name is the program's, as it is under Node. That is easy to miss. */
export function describeMisplaced({ entry, args }: Invocation): string | undefined {
  const flag = args.map((word) => word.split('=')[0]!).find((name) => Object.hasOwn(OPTIONS, name))
  return (
    flag &&
    `${flag} comes after ${entry}, so it goes to the program. For require-cache, put it before ${entry}.`
  )
}

export function parseArguments(words: string[]): Invocation | 'help' | 'version' {
  const { flags, rest } = readFlags(words)
  const [entry = '', ...args] = rest
  const invocation: Invocation = { nodeFlags: [], entry, args, keep: [], restart: [] }
  for (const [name, value] of flags) {
    if (name === '-h' || name === '--help') return 'help'
    if (name === '-v' || name === '--version') return 'version'
    if (name in OPTIONS) {
      if (!value || value.startsWith('!'))
        throw new Error(`${name} takes a path, a package name, or a glob with no \`!\`.`)
      invocation[OPTIONS[name as keyof typeof OPTIONS]].push(value)
    } else if (!IMPLIED.test(name)) {
      const word = value === undefined ? name : `${name}=${value}`
      invocation.nodeFlags.push(...(name.startsWith('--') || value === undefined ? [word] : [name, value]))
    }
  }
  if (!entry) throw new Error(`Name the file to run, as in \`require-cache run server.js\`.`)
  return invocation
}
