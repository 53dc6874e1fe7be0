// A value that has got from an env file into `process.env` stays there, whoever reads the file again.
import path from 'node:path'
import { isDeepStrictEqual } from 'node:util'
import { listFlagValues } from '../node/process.ts'
import { readExactEnv, rememberStart } from '../node/start.ts'
import { applyChangedEnvFiles, readEnvFile } from '../project/env.ts'
import { getHosts } from '../project/host.ts'
import { getMemory } from '../project/memory.ts'
import { getSupervision } from '../project/supervisor.ts'
import { readDir } from '../utils/disk.ts'
import { isEnvFile } from '../utils/paths.ts'
import { shared } from '../utils/shared.ts'
import { wasWrittenAfter } from '../utils/snapshot.ts'
import type { Change } from './change.ts'
import type { Inputs } from './inputs.ts'

interface EnvFile {
  values: Record<string, string>
  /** It was saved before our first look, so the values that are in use are not known. */
  isUncertain?: boolean
}

/** What each env file held when it was first looked at. These values stay in memory. */
const getEnvFiles = shared('env', () => new Map<string, EnvFile>())

/** A value that is made from others is not in the file as it is. */
const isExpanded = (value: string): boolean => value.includes('$')

function listKeysIn(env: NodeJS.ProcessEnv, file: string): string[] {
  const { values, isUncertain } = getEnvFiles().get(file)!
  const isFromFile = (key: string): boolean | undefined =>
    env[key] === values[key] || isExpanded(values[key]!) || isUncertain
  return Object.keys(values).filter((key) => env[key] !== undefined && isFromFile(key))
}

/** The keys that this process has loaded from the file. Where the first environment is not known exactly, all may be. */
function listLoadedKeys(file: string): string[] {
  const first = readExactEnv()
  return listKeysIn(process.env, file).filter((key) => first?.[key] === undefined)
}

const listNamedByFlags = (): string[] =>
  listFlagValues(/^--env-file/).map((file) => path.resolve(rememberStart().cwd, file))

/** We cannot see a parent read the file, but we can see that all its values were there from the start. */
function wasReadByParent(file: string): boolean {
  // Below the command, that is the command's to follow: it has the parent's values itself, or has seen the read.
  if (getSupervision().supervisor) return false
  if (file in getMemory().changedEnvFiles) return true
  if (!readExactEnv() && listNamedByFlags().includes(file)) return false
  const { values, isUncertain } = getEnvFiles().get(file)!
  const count = Object.keys(values).length
  return !isUncertain && count > 0 && listKeysIn(readExactEnv() ?? rememberStart().env, file).length === count
}

function check(file: string): Change | undefined {
  const { values, isUncertain } = getEnvFiles().get(file)!
  const now = readEnvFile(file)
  if (!isUncertain && isDeepStrictEqual(values, now)) return undefined
  const change: Change = { path: file, files: [], users: [{ kind: 'env' }] }
  if (!wasReadByParent(file)) return listLoadedKeys(file).length > 0 ? change : undefined

  const isUnknown = (key: string): boolean => isExpanded(now[key]!) && process.env[key] !== now[key]
  // Without the exact first environment, this process may as well have read the file itself, and the next will again.
  if (Object.keys(now).some(isUnknown))
    return readExactEnv() ? { ...change, users: [{ kind: 'parent-env' }] } : change
  getMemory().changedEnvFiles[file] ??= Object.keys(values)
  return { ...change, accept: () => getEnvFiles().set(file, { values: now }) }
}

/** The environment for a new process: without what this one has loaded, and with what a parent would give it now. */
export function renewEnv(first: NodeJS.ProcessEnv): NodeJS.ProcessEnv {
  const mayBeOwn = (file: string): boolean => !wasReadByParent(file) || check(file) !== undefined
  const loaded = [...getEnvFiles().keys()].filter(mayBeOwn).flatMap(listLoadedKeys)
  return applyChangedEnvFiles(
    Object.fromEntries(Object.entries(first).filter(([key]) => !loaded.includes(key))),
  )
}

/**
 * Follows the env files in `dirs`, and those that Node's flags name.
 * @param since If one has been saved after this time, its old values are not known.
 */
export function followEnvFiles(inputs: Inputs, dirs: string[], since: number): void {
  const found = [...new Set(dirs)]
    .flatMap((dir) => readDir(dir).map(({ name }) => path.join(dir, name)))
    .filter((file) => isEnvFile(file) && !/example|sample|template/.test(path.basename(file)))

  for (const file of new Set([...found, ...listNamedByFlags()])) {
    // A host that restarts for its env file by itself counts it as its output.
    if (getHosts().some((host) => host.roleOf?.(file) === 'output' || host.project.isKept(file))) continue
    if (!getEnvFiles().has(file))
      getEnvFiles().set(file, { values: readEnvFile(file), isUncertain: wasWrittenAfter(file, since) })
    inputs.add(`env ${file}`, { paths: [file], check: () => check(file) })
  }
}
