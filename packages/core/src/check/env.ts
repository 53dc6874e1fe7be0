// A value that has got from an env file into `process.env` stays there, whoever reads the file again.
import path from 'node:path'
import { listFlagValues } from '../node/process.ts'
import { readExactEnv, rememberStart } from '../node/start.ts'
import { applyChangedEnvFiles, type EnvFile, readEnvFile } from '../project/env.ts'
import { getHosts } from '../project/host.ts'
import { getMemory } from '../project/memory.ts'
import { getSupervision } from '../project/supervisor.ts'
import { readDir, stat } from '../utils/disk.ts'
import { isEnvFile } from '../utils/paths.ts'
import { shared } from '../utils/shared.ts'
import { wasWrittenAfter } from '../utils/snapshot.ts'
import type { Change } from './change.ts'
import type { Inputs } from './inputs.ts'

interface KnownFile extends EnvFile {
  /** It was saved before our first look, so the values that are in use are not known. */
  isUncertain?: boolean
  /** Someone may keep its values outside `process.env`. */
  isKept?: boolean
}

/** What each env file held when it was first looked at. These values stay in memory. */
const getEnvFiles = shared('env', () => new Map<string, KnownFile>())

const keysOf = ({ values, disputed }: EnvFile): string[] => Object.keys({ ...values, ...disputed })

/** The keys whose value in `env` may have come from the file. */
function listKeysIn(env: NodeJS.ProcessEnv, file: string): string[] {
  const known = getEnvFiles().get(file)!
  const { values, disputed, isUncertain } = known
  return keysOf(known).filter(
    (key) => env[key] !== undefined && (env[key] === values[key] || key in disputed || isUncertain),
  )
}

/** The keys that this process has loaded from the file. Where the first environment is not known exactly, all may be. */
function listLoadedKeys(file: string): string[] {
  const first = readExactEnv()
  return listKeysIn(process.env, file).filter((key) => first?.[key] === undefined)
}

const listNamedByFlags = (): string[] =>
  listFlagValues(/^--env-file/).map((file) => path.resolve(rememberStart().cwd, file))

const readFirstEnv = (): NodeJS.ProcessEnv => readExactEnv() ?? rememberStart().env

/** We cannot see a parent read the file. But then each of its keys was set from the start, and some to the file's value. */
function wasReadByParent(file: string): boolean {
  // Below the command, that is the command's to follow: it has the parent's values itself, or has seen the read.
  if (getSupervision().supervisor) return false
  if (file in getMemory().changedEnvFiles) return true
  if (!readExactEnv() && listNamedByFlags().includes(file)) return false
  const { values, isUncertain } = getEnvFiles().get(file)!
  const first = readFirstEnv()
  return (
    !isUncertain && Object.keys(values).every((key) => key in first) && listKeysIn(first, file).length > 0
  )
}

const toChange = (file: string, kind: 'env' | 'parent-env' = 'env'): Change => ({
  path: file,
  files: [],
  users: [{ kind }],
})

function checkParentsFile(file: string, changed: string[], now: EnvFile): Change | undefined {
  const [before, first] = [getEnvFiles().get(file)!, readFirstEnv()]
  const fromFile = [...(getMemory().changedEnvFiles[file] ?? []), ...listKeysIn(first, file)]
  // The shell or another file outranks the rest.
  const keys = changed.filter((key) => fromFile.includes(key) || !(key in first))
  if (keys.length === 0) return undefined

  const isGuess = (key: string): boolean =>
    key in before.disputed ||
    key in now.disputed ||
    Object.values(now.disputed).some((line) => line.includes('$') && line.includes(key))
  // Without the exact first environment, this process may as well have read the file itself, and the next will again.
  if (keys.some(isGuess)) return toChange(file, readExactEnv() ? 'parent-env' : 'env')
  getMemory().changedEnvFiles[file] = [...new Set(fromFile)]
  return { ...toChange(file), accept: () => getEnvFiles().set(file, now) }
}

function check(file: string): Change | undefined {
  const [before, now] = [getEnvFiles().get(file)!, readEnvFile(file)]
  const changed = [...new Set([before, now].flatMap(keysOf))].filter(
    (key) => before.values[key] !== now.values[key] || before.disputed[key] !== now.disputed[key],
  )
  if (!before.isUncertain && changed.length === 0) return undefined
  if (wasReadByParent(file)) return checkParentsFile(file, changed, now)
  return before.isKept || listLoadedKeys(file).length > 0 ? toChange(file) : undefined
}

function suppose(file: string): Change | undefined {
  return getEnvFiles().get(file)!.isKept || wasReadByParent(file) || listLoadedKeys(file).length > 0
    ? toChange(file)
    : undefined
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
 * @param kept Those whose values only a new process replaces, wherever they have gone.
 */
export function followEnvFiles(inputs: Inputs, dirs: string[], since: number, kept: string[] = []): void {
  const found = [...new Set(dirs)]
    .flatMap((dir) => readDir(dir).map(({ name }) => path.join(dir, name)))
    .filter((file) => isEnvFile(file) && !/example|sample|template/.test(path.basename(file)))

  for (const file of new Set([...found, ...kept, ...listNamedByFlags()])) {
    // A host that restarts for its env file by itself counts it as its output.
    if (getHosts().some((host) => host.roleOf?.(file) === 'output' || host.project.isKept(file))) continue
    if (!getEnvFiles().has(file))
      getEnvFiles().set(file, {
        ...readEnvFile(file),
        isKept: kept.includes(file),
        isUncertain: stat(file) && wasWrittenAfter(file, since),
      })
    inputs.add(`env ${file}`, { paths: [file], check: () => check(file), suppose: () => suppose(file) })
  }
}
