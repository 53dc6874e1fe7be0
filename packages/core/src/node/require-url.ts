import { hash } from '../utils/snapshot.ts'
import { Module } from './internals.ts'
import { FACADE_SUFFIX } from './module-url.ts'

function evaluate(code: string, file: string): Record<string, unknown> {
  // Node's compile cache keeps a file for each name. With these names, the next run uses the same files.
  const filename = `${file}.${hash(code)}${FACADE_SUFFIX}`
  const facade = new Module(filename)
  facade._compile(code, filename, 'module')
  return facade.exports as Record<string, unknown>
}

/**
 * `require()` for an ES module's URL. `require()` itself knows a module by its file alone, but a
 * one-line module that imports the URL can be compiled under any name.
 */
export function requireUrl(url: string, file: string): unknown {
  const from = `from ${JSON.stringify(url)}`
  const namespace = evaluate(`export * as namespace ${from}`, file).namespace as Record<string, unknown>
  if ('module.exports' in namespace) return namespace['module.exports']
  // Node marks a default export with `__esModule`, which takes a module that has one.
  return 'default' in namespace ? evaluate(`export * ${from}; export { default } ${from}`, file) : namespace
}
