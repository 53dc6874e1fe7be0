// A value that has got from an env file into `process.env` stays there, whoever reads the file again.
import path from 'node:path'
import { parseEnv } from 'node:util'
import { readFirstEnv } from '../node/command-line.ts'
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

/** For a system that does not tell what the environment was at first. */
export function withoutLoadedKeys(env: NodeJS.ProcessEnv): NodeJS.ProcessEnv {
  return Object.fromEntries(Object.entries(env).filter(([key]) => !getLoadedKeys().has(key)))
}

/** Follows those in `dirs` whose values are in `process.env`, by whatever way they got there. */
export function followEnvFiles(inputs: Inputs, dirs: string[], since: number): void {
  const readFirst = memoize(readFirstEnv)

  function isLoaded([key, value]: [string, string | undefined]): boolean {
    if (process.env[key] === undefined) return false
    const first = readFirst(undefined)
    // A value that is made from others is not in the file as it is.
    return (process.env[key] === value || Boolean(value?.includes('$'))) && first?.[key] === undefined
  }

  inputs.muchLater(() => {
    const files = [...new Set(dirs)].flatMap((dir) => readDir(dir).map(({ name }) => path.join(dir, name)))
    for (const file of files.filter(
      (item) => isEnvFile(item) && !/example|sample|template/.test(path.basename(item)),
    )) {
      const values = Object.entries(parseEnv(readText(file) ?? ''))
      // If it has been saved in the meantime, its old values are not known.
      const isSaved = wasWrittenAfter(file, since)
      const keys = values
        .filter((entry) => isLoaded(entry) || (isSaved && entry[0] in process.env))
        .map(([key]) => key)
      for (const key of keys) getLoadedKeys().add(key)
      if (keys.length > 0) followHeld(inputs, [file], { holder: PROCESS_ENV }, since)
    }
  })
}
