import path from 'node:path'
import { debuglog, type DebugLogger, inspect } from 'node:util'
import { getState } from '../state.ts'
import type { Logger } from '../types.ts'

export const debug: DebugLogger = debuglog('require-cache')

export const consoleLogger: Logger = {
  info: (message) => console.info(`[require-cache] ${message}`),
  warn: (message) => console.warn(`[require-cache] ${message}`),
  error: (message) => console.error(`[require-cache] ${message}`),
}

/** True the first time that it sees `key` in this process. */
export function isNews(key: string): boolean {
  const { said } = getState()
  return !said.has(key) && Boolean(said.add(key))
}

export function warnOnce(logger: Logger, message: string): void {
  if (isNews(message)) logger.warn(message)
}

export function shortPath(file: string): string {
  return path.relative(process.cwd(), file) || '.'
}

export function toError(thrown: unknown): Error {
  return thrown instanceof Error ? thrown : new Error(inspect(thrown), { cause: thrown })
}

export function describeError(thrown: unknown): string {
  const error = toError(thrown)
  return error.stack ?? error.message
}
