// The values that a parent process has taken from an env file, brought up to date for a new process.
import path from 'node:path'
import { parseEnv } from 'node:util'
import { valuesOf } from '../node/flags.ts'
import { readText } from '../utils/disk.ts'
import { getMemory } from './memory.ts'

export interface EnvFile {
  /** As Node's parser reads them. */
  values: Record<string, string>
  /** For each key whose value another parser may read otherwise: the rest of its line. */
  disputed: Record<string, string>
}

const ASSIGNMENT = /^[ \t]*(?:export[ \t]+)?([\w.-]+)[ \t]*(?:=|:[ \t])(.*)$/gm
/** Parsers differ on escapes, on variables, on a `#` inside a word, and on quotes inside a value. */
const PLAIN_VALUE = /^(?:"([^"\\$]*)"|'([^'\\$]*)'|([^"'`\\$#]*?))(?:\s+#.*)?$/

export function readEnvFile(file: string): EnvFile {
  const text = readText(file) ?? ''
  const values = parseEnv(text) as Record<string, string>
  const disputed: EnvFile['disputed'] = {}
  for (const [, key, rest] of text.matchAll(ASSIGNMENT)) {
    const [, double, single, bare] = PLAIN_VALUE.exec(rest!.trim()) ?? []
    const plain = double ?? single ?? bare
    if (plain !== undefined && plain === values[key!]) delete disputed[key!]
    else disputed[key!] = rest!.trim()
  }
  return { values, disputed }
}

/** The NODE_OPTIONS that Node takes from the env files in these flags, unless its environment has that variable. */
export function readNodeOptions(flags: string[], cwd = '.'): string | undefined {
  const files = valuesOf(flags, /^--env-file/).map((file) => readEnvFile(path.resolve(cwd, file)))
  return files.findLast(({ values }) => values.NODE_OPTIONS !== undefined)?.values.NODE_OPTIONS
}

/** Puts in `env` what the parent would put there now. A variable that it did not get from the file outranks the file. */
export function applyChangedEnvFiles(env: NodeJS.ProcessEnv): NodeJS.ProcessEnv {
  for (const [file, keys] of Object.entries(getMemory().changedEnvFiles)) {
    const { values, disputed } = readEnvFile(file)
    for (const key of keys) if (!(key in disputed)) delete env[key]
    for (const [key, value] of Object.entries(values)) {
      if (env[key] !== undefined || key in disputed) continue
      env[key] = value
      if (!keys.includes(key)) keys.push(key)
    }
  }
  return env
}
