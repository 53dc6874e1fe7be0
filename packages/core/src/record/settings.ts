// What a process or thread is told by the one that starts it, so that it records too.
import path from 'node:path'
import { fileURLToPath } from 'node:url'
import { canExec } from '../node/exec.ts'
import { exitAs } from '../node/process.ts'
import { readNodeOptions } from '../project/env.ts'
import type { Journal } from './journal.ts'

/** The name of the environment variable, and of a thread's environment data. */
export const SETTINGS = 'REQUIRE_CACHE_SETTINGS'

export interface Settings<Command = unknown> {
  /** Those of the command and of each session above, the outermost first. */
  journals: Journal[]
  /** The Node processes above that we follow, the outermost first. */
  ancestors: number[]
  /** It is started for a request, or by a process that was. */
  isJob?: boolean
  /** For a thread: the flags that it would have without us. */
  execArgv?: string[]
  /** Set below the command. */
  command?: Command
}

export function findPreload(): string {
  // A host may load this file through jiti 1, which knows no `import.meta.dirname`.
  return path.join(fileURLToPath(import.meta.url), '../preload.cjs')
}

const preloadFlag = (): string => `--require ${JSON.stringify(findPreload())}`

/** The variables that have each Node process below a program record. */
export function createRecordingEnv(
  settings: Settings,
  nodeOptions: string | undefined,
): Record<string, string> {
  // Under Yarn's Plug'n'Play, our preload lies in an archive that only Yarn's own preload can open.
  const needsYarn = process.versions.pnp !== undefined
  if (needsYarn && !nodeOptions?.includes('.pnp.')) return {}
  const flags = needsYarn ? [nodeOptions, preloadFlag()] : [preloadFlag(), nodeOptions]
  return {
    [SETTINGS]: JSON.stringify(settings),
    NODE_OPTIONS: flags.filter((item) => item !== undefined).join(' '),
  }
}

/**
 * Our NODE_OPTIONS outrank those in an `--env-file`, and behind a shell nobody has seen that flag. Node cannot take
 * options once it runs, so the process starts anew with both. It returns only if there is no need.
 */
export function restoreNodeOptions(): void {
  const { env, execPath, execArgv, argv } = process
  const options = env.NODE_OPTIONS === preloadFlag() && !process.send && readNodeOptions(execArgv)
  if (!options) return
  env.NODE_OPTIONS += ` ${options}`
  const args = [...execArgv, ...argv.slice(1)]
  if (canExec()) process.execve!(execPath, [execPath, ...args])
  const { status, signal } = process
    .getBuiltinModule('node:child_process')
    .spawnSync(execPath, args, { stdio: 'inherit' })
  exitAs(signal ?? status ?? 1)
}

/** Takes those out of the environment again, so that the program does not see them. */
export function takeSettings<Command>(): Settings<Command> | undefined {
  const { env } = process
  const settings = JSON.parse(env[SETTINGS] ?? 'null') as Settings<Command> | null
  delete env[SETTINGS]
  if (env.NODE_OPTIONS === preloadFlag()) delete env.NODE_OPTIONS
  else if (env.NODE_OPTIONS)
    env.NODE_OPTIONS = env.NODE_OPTIONS.replace(`${preloadFlag()} `, '').replace(` ${preloadFlag()}`, '')
  return settings ?? undefined
}
