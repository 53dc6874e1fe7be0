import type { Options, Target } from '../types.ts'
import { consoleLogger } from '../utils/log.ts'
import { resolveOptions } from './options.ts'
import { createSession } from './session.ts'

/** Evicts modules as their files change, with no bundler. It does not keep the process alive. */
export function watch(options?: Options | Target[]): { close(): Promise<void> } {
  const { close } = createSession(resolveOptions(options), { root: process.cwd(), logger: consoleLogger })
  return { close }
}
