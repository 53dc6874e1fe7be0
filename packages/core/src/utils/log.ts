import path from 'node:path'
import { debuglog, type DebugLogger, inspect } from 'node:util'
import { shared } from './shared.ts'

export type LogSink = Record<'info' | 'warn' | 'error', (message: string) => void>

export interface Logger extends LogSink {
  /** Says nothing if this process has given the same warning before. */
  warnOnce(message: string): void
}

export const debug: DebugLogger = debuglog('require-cache')

const CONSOLE: LogSink = {
  info: (message) => console.info(`[require-cache] ${message}`),
  warn: (message) => console.warn(`[require-cache] ${message}`),
  error: (message) => console.error(`[require-cache] ${message}`),
}

export function createLogger(sink: LogSink = CONSOLE): Logger {
  return {
    info: (message) => sink.info(message),
    warn: (message) => sink.warn(message),
    error: (message) => sink.error(message),
    warnOnce: (message) => isFirstTime(message) && sink.warn(message),
  }
}

export const consoleLogger: Logger = createLogger()

const getSeen = shared('log', () => new Set<string>())

/** True the first time that it sees `key` in this process. */
export function isFirstTime(key: string): boolean {
  const seen = getSeen()
  return !seen.has(key) && Boolean(seen.add(key))
}

let base: string | undefined

/** For a message that someone in another working directory will read. */
export function withPathsFrom<T>(dir: string, describe: () => T): T {
  base = dir
  try {
    return describe()
  } finally {
    base = undefined
  }
}

export function shortPath(file: string): string {
  // pnpm keeps each package in a folder with a long name, which tells the user nothing.
  const short = file.replace(/node_modules[\\/]\.pnpm[\\/][^\\/]+[\\/](?=node_modules[\\/])/, '')
  return path.relative(base ?? process.cwd(), short) || '.'
}

export function toError(thrown: unknown): Error {
  return thrown instanceof Error ? thrown : new Error(inspect(thrown), { cause: thrown })
}

export function describeError(thrown: unknown): string {
  const error = toError(thrown)
  return error.stack ?? error.message
}

/** Runs a step that must not take the server down, and logs its failure. */
export async function guard<T>(name: string, logger: Logger, run: () => T): Promise<Awaited<T> | undefined> {
  try {
    return await run()
  } catch (error) {
    logger.error(`${name} failed: ${describeError(error)}`)
    return undefined
  }
}
