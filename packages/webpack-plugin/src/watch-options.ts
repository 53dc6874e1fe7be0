import type { Compiler } from 'webpack'
import { type IsIgnored, readIgnored, type WatchOptions } from './internals.ts'

const patched = new WeakSet<object>()

/**
 * Lifts a rule against all of `node_modules` for local copies. Other rules apply to them as before.
 * The options that count are those given to `compiler.watch()`, so this steps in where they are used.
 */
export function unignore(
  compiler: Compiler,
  isLocalCopy: (file: string) => boolean,
  onFailure: () => void,
): void {
  const fileSystem = compiler.watchFileSystem
  if (!fileSystem || patched.has(fileSystem)) return
  patched.add(fileSystem)
  const { watch } = fileSystem
  // Watchpack keeps its watchers only for the very same options.
  const narrowed = new WeakMap<WatchOptions, WatchOptions>()

  function narrow(options: WatchOptions): WatchOptions {
    const isIgnored = options.ignored && readIgnored(fileSystem!, watch, options)
    if (!isIgnored) {
      if (String(options.ignored).includes('node_modules')) onFailure()
      return options
    }
    const ignored: IsIgnored = (file) =>
      isIgnored(file) && (!isLocalCopy(file) || isIgnored(file.replaceAll('node_modules', 'watched_modules')))
    return { ...options, ignored } as unknown as WatchOptions
  }

  fileSystem.watch = function (files, directories, missing, startTime, options, ...callbacks) {
    if (!narrowed.has(options)) narrowed.set(options, narrow(options))
    return watch.call(this, files, directories, missing, startTime, narrowed.get(options)!, ...callbacks)
  }
}
