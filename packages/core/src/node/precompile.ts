// Does the work of `require()` that runs no code, so that a later `require()` finds it in Node's and V8's caches.
import { attempt, readBytes } from '../utils/disk.ts'
import { isInNodeModules } from '../utils/paths.ts'
import { forgetResolvedPaths } from './internals.ts'
import { createModule, resolveFor } from './private-module.ts'

function refuseToRun(): never {
  throw new Error('The module is only compiled')
}

/**
 * Node keeps the file's real path and its package.json. V8 keeps the compiled code from Node 22 on, and uses it
 * only for the very same text, so an edit or a loader's transform is compiled anew.
 */
function precompileFile(file: string): void {
  const module = createModule(file)
  // The app's own folders change too often for Node to go by what it has seen of them.
  if (isInNodeModules(file)) resolveFor(file, module)
  if (!/\.c?js$/.test(file)) return
  // Node has to read `exports` to call the module's code, which makes it stop just before that call.
  Object.defineProperty(module, 'exports', { get: refuseToRun })
  module._compile(String(readBytes(file)), file, 'commonjs')
}

export function precompile(files: string[]): void {
  const { emit, emitWarning } = process
  // Node would warn of each ES module among the files.
  Object.assign(process, { emit: () => false, emitWarning: () => {} })
  for (const file of files) attempt(() => precompileFile(file))
  Object.assign(process, { emit, emitWarning })
  forgetResolvedPaths()
}
