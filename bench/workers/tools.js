import { createRequire } from 'node:module'
import path from 'node:path'

export const require = createRequire(path.resolve('host.cjs'))

/** The `afterEmit` work of webpack-clear-require-cache-plugin, with no compiler around it. */
export function originalPlugin(patterns) {
  let afterEmit
  const hooks = { afterEmit: { tapAsync: (_, callback) => (afterEmit = callback) } }
  require('webpack-clear-require-cache-plugin')(patterns).apply({ hooks })
  return () => afterEmit(undefined, () => {})
}

export function time(run) {
  const start = performance.now()
  run()
  return performance.now() - start
}

export async function heapUsed() {
  await new Promise(setImmediate)
  globalThis.gc()
  globalThis.gc()
  return process.memoryUsage().heapUsed
}
