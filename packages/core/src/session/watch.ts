import { getEntryPoint, isHooksThread } from '../node/process.ts'
import { matches, type Target } from '../packages/targets.ts'
import { type Options, resolveOptions } from '../project/options.ts'
import { resolveProject } from '../project/project.ts'
import { consoleLogger } from '../utils/log.ts'
import { open } from './open.ts'
import { createSession } from './session.ts'
import { stopWaiting } from './waiting.ts'

/** Evicts modules as their files change, with no bundler. It does not keep the process alive. */
export function watch(options?: Options | Target[]): { close(): Promise<void> } {
  const resolved = resolveOptions(options)
  if (isHooksThread()) return { close: async () => {} }
  // The caller may load the code again in any way, so even what the entry point holds is evicted, as for a callback.
  resolved.onInvalidate ??= () => {}
  const project = resolveProject(resolved, process.cwd())
  // The app's own files and the entry point are left alone, unless the options name them.
  const { follows } = project
  project.follows = (file) =>
    file === getEntryPoint()
      ? matches(project.watch, file) || matches(project.clear, file)
      : follows(file) && !project.isLeftToHost(file)
  stopWaiting(open)
  const { close } = createSession({ project, logger: consoleLogger })
  return { close }
}

/** For a server that knows nothing of us, and so will not load again what it holds. */
export function register(): void {
  if (isHooksThread()) return
  const project = resolveProject(resolveOptions({ watch: ['.'] }), process.cwd())
  stopWaiting(open)
  createSession({ project, logger: consoleLogger })
}
