// A value that has got from an env file into `process.env` stays there, whoever reads the file again.
import path from 'node:path'
import { parseEnv } from 'node:util'
import { listFlagValues } from '../node/process.ts'
import { readExactEnv, rememberStart } from '../node/start.ts'
import { memoize } from '../utils/collections.ts'
import { readDir, readText } from '../utils/disk.ts'
import { isEnvFile } from '../utils/paths.ts'
import { shared } from '../utils/shared.ts'
import { wasWrittenAfter } from '../utils/snapshot.ts'
import { followHeld } from './held.ts'
import type { Inputs } from './inputs.ts'

/** Stands in the graph for the holder. */
const PROCESS_ENV = 'process.env'

const getLoadedKeys = shared('env', () => new Set<string>())

/** Our copy of the first environment may be from after an env file was read. */
export function withoutLoadedKeys(env: NodeJS.ProcessEnv): NodeJS.ProcessEnv {
  return Object.fromEntries(Object.entries(env).filter(([key]) => !getLoadedKeys().has(key)))
}

/** Follows those in `dirs` whose values are in `process.env`, by whatever way they got there. */
export function followEnvFiles(inputs: Inputs, dirs: string[], since: number): void {
  const readFirst = memoize(readExactEnv)

  function isLoaded([key, value]: [string, string | undefined]): boolean {
    if (process.env[key] === undefined) return false
    const first = readFirst(undefined)
    // A value that is made from others is not in the file as it is.
    return (process.env[key] === value || Boolean(value?.includes('$'))) && first?.[key] === undefined
  }

  function look(): void {
    const files = [...new Set(dirs)].flatMap((dir) => readDir(dir).map(({ name }) => path.join(dir, name)))
    const found = files.filter(
      (item) => isEnvFile(item) && !/example|sample|template/.test(path.basename(item)),
    )
    const named = listFlagValues(/^--env-file/).map((file) => path.resolve(rememberStart().cwd, file))
    for (const file of new Set([...found, ...named])) {
      const values = Object.entries(parseEnv(readText(file) ?? ''))
      // If it has been saved in the meantime, its old values are not known.
      const isSaved = wasWrittenAfter(file, since)
      const keys = values
        .filter(
          (entry) =>
            isLoaded(entry) ||
            (isSaved && entry[0] in process.env && readFirst(undefined)?.[entry[0]] === undefined),
        )
        .map(([key]) => key)
      for (const key of keys) getLoadedKeys().add(key)
      if (keys.length > 0) followHeld(inputs, [file], { holder: PROCESS_ENV }, since)
    }
  }
  look()
  inputs.muchLater(look)
}
