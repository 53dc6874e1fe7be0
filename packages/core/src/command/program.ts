// What the name after `run` stands for: a file, a program, or a script of package.json.
import fs from 'node:fs'
import path from 'node:path'
import { valuesOf } from '../node/flags.ts'
import {
  entriesOf,
  findManifestDir,
  type Manifest,
  namesIn,
  parseManifest,
  readManifest,
} from '../packages/manifest.ts'
import { readEnvFile } from '../project/env.ts'
import { listLookups } from '../resolve/lookups.ts'
import { attempt, readDir, readText, stat } from '../utils/disk.ts'
import { lazyRequire } from '../utils/lazy-require.ts'
import { ancestorsOf, isScript } from '../utils/paths.ts'
import { nearest } from '../utils/suggest.ts'
import { type Invocation, parseArguments } from './arguments.ts'

interface Common {
  args: string[]
  env: NodeJS.ProcessEnv
  /** The package.json whose script this is. */
  script?: string
}

/** Node is started directly, so the ports can stay open and a spare can wait. */
export interface NodeProgram extends Common {
  entry: string
  nodeFlags: string[]
}

export type Program =
  | NodeProgram
  | (Common & { entry?: undefined; nodeFlags?: undefined; file: string; needsShell?: boolean })

const isWindows = process.platform === 'win32'
/** This is worked out once, while the env files are still as Node has read them. */
let ownEnv: NodeJS.ProcessEnv | undefined
// A command line that needs no shell: plain words, and variables that are set before them.
const PLAIN_LINE = /^((?:\w+=(?:[\w@%+=:,./-]*|"[^"$`\\]*"|'[^']*') +)*)([\w@%+:,./-][\w@%+=:,./ -]*)$/

const quote = (word: string): string =>
  isWindows
    ? lazyRequire('cross-spawn/lib/util/escape.js').argument(word)
    : `'${word.replaceAll("'", `'\\''`)}'`

/** The file that `node name` would run. */
export function findEntry(name: string): string | undefined {
  const { files } = listLookups({ specifier: path.resolve(name), dir: '', kind: 'require' })
  const manifest = path.resolve(name, 'package.json')
  return (
    files.flat().find((file) => stat(file)?.isFile()) ??
    (stat(manifest) && entriesOf(path.dirname(manifest)).find(stat))
  )
}

function findExecutable(name: string, dirs: string[]): string | undefined {
  const endings = isWindows
    ? [...(process.env.PATHEXT ?? '.exe;.cmd').split(';'), ...(path.extname(name) ? [''] : [])]
    : ['']
  const isExecutable = (file: string): boolean =>
    Boolean(stat(file)?.isFile() && attempt(() => fs.accessSync(file, fs.constants.X_OK) ?? true))
  return dirs.flatMap((dir) => endings.map((ending) => path.resolve(dir, name + ending))).find(isExecutable)
}

/** Some releases of Node apply `--env-file` to this process too. Its values would then outrank the edited file. */
function withoutEnvFiles(env: NodeJS.ProcessEnv): NodeJS.ProcessEnv {
  const own = { ...env }
  for (const file of valuesOf(process.argv, /^--env-file/))
    for (const [key, value] of Object.entries(readEnvFile(file).values))
      if (own[key] === value) delete own[key]
  return own
}

/** pnpm's programs are shell scripts that set NODE_PATH and then have Node run a file. */
function readShim(
  file: string,
  text: string,
  env: NodeJS.ProcessEnv,
): Pick<NodeProgram, 'entry' | 'env'> | undefined {
  const target = /^\s*exec node +"\$basedir(?:_\w+)?\/([^"$]+)" "\$@"$/m.exec(text)?.[1]
  // The script prefers a Node that lies beside it.
  if (!target || stat(path.join(file, '../node'))) return undefined
  const paths = [/^\s*export NODE_PATH="([^"$]+)"$/m.exec(text)?.[1], env.NODE_PATH].filter(Boolean)
  const added = paths.length > 0 ? { NODE_PATH: paths.join(path.delimiter) } : {}
  return { entry: path.join(file, '..', target), env: { ...env, ...added } }
}

function runExecutable(file: string, args: string[], env: NodeJS.ProcessEnv, nodeFlags: string[]): Program {
  const text = (stat(file)!.size < 2 ** 20 && readText(file)) || ''
  if (/^#!\s*\/usr\/bin\/env node\s*$/m.exec(text)?.index === 0) return { entry: file, nodeFlags, args, env }
  const shim = readShim(file, text, env)
  if (shim) return { ...shim, nodeFlags, args }
  if (nodeFlags.length > 0)
    throw new Error(
      `${path.basename(file)} is not run by Node directly, so put ${nodeFlags[0]} in NODE_OPTIONS.`,
    )
  return { file, args, env }
}

function runScript(
  { entry: name, args, nodeFlags }: Invocation,
  dir: string,
  manifest: Manifest,
  given: NodeJS.ProcessEnv,
): Program {
  const scripts = manifest.scripts as Record<string, string | undefined>
  const script = path.join(dir, 'package.json')
  const env: NodeJS.ProcessEnv = {
    ...given,
    npm_lifecycle_event: name,
    npm_lifecycle_script: scripts[name],
    npm_package_json: script,
    npm_package_name: manifest.name as string,
    npm_package_version: manifest.version as string,
  }
  process.chdir(dir)
  const [before, after] = [scripts[`pre${name}`], scripts[`post${name}`]]
  const [, variables, line] = (!before && !after && PLAIN_LINE.exec(scripts[name]!.trim())) || []
  if (line) {
    const own = { ...env }
    for (const [, key, value] of variables!.matchAll(/(\w+)=("[^"]*"|'[^']*'|\S*)/g))
      own[key!] = value!.replace(/^["']|["']$/g, '')
    const [entry, ...rest] = line.split(/ +/) as [string, ...string[]]
    const program = attempt(() => findCommand({ entry, args: [...rest, ...args], nodeFlags }, own))
    if (program) return { ...program, script }
  }
  if (nodeFlags.length > 0)
    throw new Error(`The script ${name} needs a shell, so put ${nodeFlags[0]} in NODE_OPTIONS.`)
  const lines = [before, [scripts[name], ...args.map(quote)].join(' '), after].filter(Boolean)
  return {
    file: lines.length > 1 ? lines.map((item) => `(${item})`).join(' && ') : lines[0]!,
    args: [],
    env,
    needsShell: true,
    script,
  }
}

const pathKeyOf = (env: NodeJS.ProcessEnv): string =>
  Object.keys(env).find((key) => key.toUpperCase() === 'PATH') ?? 'PATH'

/** Finds a program as a shell would. */
function findCommand(
  { entry: name, args, nodeFlags }: Pick<Invocation, 'entry' | 'args' | 'nodeFlags'>,
  env: NodeJS.ProcessEnv,
): Program | undefined {
  const node = name === 'node' && attempt(() => parseArguments(args))
  if (node && typeof node === 'object' && findEntry(node.entry) && node.restart.length === 0)
    return { entry: node.entry, nodeFlags: [...nodeFlags, ...node.nodeFlags], args: node.args, env }
  const dirs = /[\\/]/.test(name) ? ['.'] : (env[pathKeyOf(env)] ?? '').split(path.delimiter)
  const file = findExecutable(name, dirs)
  return file ? runExecutable(file, args, env, nodeFlags) : undefined
}

/** Has Node run the file, whether or not it exists. */
export function runFile({ entry, args, nodeFlags }: Invocation): NodeProgram {
  return { entry, nodeFlags, args, env: (ownEnv ??= withoutEnvFiles(process.env)) }
}

export function findProgram(invocation: Invocation): Program {
  const { entry: name, args, nodeFlags } = invocation
  const asFile = runFile(invocation)
  if (stat(name)?.isFile()) {
    const executable = !isScript(name) && /[\\/]/.test(name) && findExecutable(name, ['.'])
    return executable ? runExecutable(executable, args, asFile.env, nodeFlags) : asFile
  }

  const bins = ancestorsOf(process.cwd()).map((dir) => path.join(dir, 'node_modules', '.bin'))
  const key = pathKeyOf(asFile.env)
  const env = { ...asFile.env, [key]: [...bins, asFile.env[key]].join(path.delimiter) }
  const dir = findManifestDir(process.cwd())
  const manifest = dir ? readManifest(dir) : undefined
  const scripts = namesIn(manifest, 'scripts')
  // A script may well have the name of the program that it starts.
  const isScriptName = scripts.includes(name) && process.env.npm_lifecycle_event !== name
  const isInstalled = findExecutable(name, bins) !== undefined
  if (isScriptName && !(isInstalled && args.length > 0)) return runScript(invocation, dir!, manifest!, env)
  if (!isInstalled && name !== 'node' && findEntry(name)) return asFile
  // People come from `tsx watch`, and do not mean the system's program of that name.
  if (!isInstalled && name === 'watch')
    throw new Error(
      `There is no command \`watch\`. Use \`require-cache run ${args.join(' ') || 'server.js'}\`, which watches.`,
    )
  const program = findCommand(invocation, env)
  if (program) return program
  // A build that runs beside us may have yet to write `dist/server.js`.
  if (isScript(name) && path.dirname(name) !== '.') return asFile

  const broken = dir && parseManifest(dir)
  if (broken instanceof Error)
    throw new Error(
      `${path.join(dir!, 'package.json')} is broken, so its scripts are unknown: ${broken.message}.`,
    )
  if (scripts.includes(name))
    throw new Error(`The script ${name} would start itself. Name what it should run.`)
  const suggestion = nearest(
    name,
    [...scripts, ...[...bins, '.'].flatMap(readDir).map((entry) => entry.name)],
    2,
  )
  throw new Error(
    `${name} is not a file, a program or a script in package.json.${suggestion ? ` Did you mean ${suggestion}?` : ''}`,
  )
}
