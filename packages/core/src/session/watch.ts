import { isHooksThread } from '../node/process.ts'
import type { Target } from '../packages/targets.ts'
import { consoleLogger } from '../utils/log.ts'
import { type Options, resolveOptions } from '../project/options.ts'
import { resolveProject } from '../project/project.ts'
import { createSession } from './session.ts'

/** Evicts modules as their files change, with no bundler. It does not keep the process alive. */
export function watch(options?: Options | Target[]): { close(): Promise<void> } {
  const resolved = resolveOptions(options)
  if (isHooksThread()) return { close: async () => {} }
  const { close } = createSession(resolveProject(resolved, process.cwd()), {
    logger: consoleLogger,
    evictsAnyway: true,
  })
  return { close }
}

/** For a server that knows nothing of us, and so will not load again what it holds. */
export function register(): void {
  if (isHooksThread()) return
  createSession(resolveProject(resolveOptions({ watch: ['.'] }), process.cwd()), { logger: consoleLogger })
}
