// What the command's process and the server's tell each other.
import type { Invocation } from './arguments.ts'

/** The environment variable that takes the settings to the server's process. */
export const SETTINGS = 'REQUIRE_CACHE_COMMAND'

export interface Settings extends Invocation {
  restartLog: string
}

export type ChildMessage =
  /** Files to watch in case the process ends. */
  { type: 'files'; files: string[] } | { type: 'restart' } | { type: 'signal'; signal: NodeJS.Signals }

export const STOP_SIGNALS: NodeJS.Signals[] = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT']
