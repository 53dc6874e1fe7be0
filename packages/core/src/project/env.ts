// The values that a parent process has taken from an env file, brought up to date for a new process.
import { parseEnv } from 'node:util'
import { readText } from '../utils/disk.ts'
import { getMemory } from './memory.ts'

export function readEnvFile(file: string): Record<string, string> {
  return parseEnv(readText(file) ?? '') as Record<string, string>
}

/** Puts in `env` what the parent would put there now. A variable that it did not get from the file outranks the file. */
export function applyChangedEnvFiles(env: NodeJS.ProcessEnv): NodeJS.ProcessEnv {
  for (const [file, keys] of Object.entries(getMemory().changedEnvFiles)) {
    for (const key of keys) delete env[key]
    for (const [key, value] of Object.entries(readEnvFile(file))) {
      if (env[key] !== undefined) continue
      env[key] = value
      if (!keys.includes(key)) keys.push(key)
    }
  }
  return env
}
