import path from 'node:path'
import { debuglog, type DebugLogger, inspect } from 'node:util'
import { shared } from './shared.ts'

export interface Logger {
  info(message: string): void
  warn(message: string): void
  error(message: string): void
}

export const debug: DebugLogger = debuglog('require-cache')

export const consoleLogger: Logger = {
  info: (message) => console.info(`[require-cache] ${message}`),
  warn: (message) => console.warn(`[require-cache] ${message}`),
  error: (message) => console.error(`[require-cache] ${message}`),
}

export const silentLogger: Logger = { info() {}, warn() {}, error() {} }

const getSeen = shared('log', () => new Set<string>())

/** True the first time that it sees `key` in this process. */
export function isFirstTime(key: string): boolean {
  const seen = getSeen()
  return !seen.has(key) && Boolean(seen.add(key))
}

export function warnOnce(logger: Logger, message: string): void {
  if (logger !== silentLogger && isFirstTime(message)) logger.warn(message)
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

/** Runs a step that must not take the server down, and logs its failure. */
export async function guard(name: string, logger: Logger, run: () => unknown): Promise<void> {
  try {
    await run()
  } catch (error) {
    logger.error(`${name} failed: ${describeError(error)}`)
  }
}
