import type { Compiler } from 'webpack'

type IsIgnored = (file: string) => boolean
type WatchFileSystem = NonNullable<Compiler['watchFileSystem']>
type WatchOptions = Parameters<WatchFileSystem['watch']>[4]

const patched = new WeakSet<object>()

/** What the compiler's own watcher makes of `options.ignored`. It is asked by way of a watch on nothing. */
function readIgnored(
  fileSystem: WatchFileSystem,
  watch: WatchFileSystem['watch'],
  options: WatchOptions,
): IsIgnored | undefined {
  if (!('watcherOptions' in fileSystem)) return undefined // not watchpack
  const ignore = (): void => {}
  const watching = watch.call(fileSystem, [], [], [], Date.now(), options, ignore, ignore)
  const ignored: unknown = Reflect.get(fileSystem, 'watcher')?.watcherOptions?.ignored
  watching.close()
  // Under webpack 4 it is still what the user wrote.
  if (ignored instanceof RegExp) return (file) => file.search(ignored) !== -1
  return typeof ignored === 'function' ? (ignored as IsIgnored) : undefined
}

/**
 * Lifts a rule against all of `node_modules` for local copies. Other rules apply to them as before.
 * The options that count are those given to `compiler.watch()`, so this steps in where they are used.
 */
export function unignore(compiler: Compiler, isLocalCopy: (file: string) => boolean): void {
  const fileSystem = compiler.watchFileSystem
  if (!fileSystem || patched.has(fileSystem)) return
  patched.add(fileSystem)
  const { watch } = fileSystem
  // Watchpack keeps its watchers only for the very same options.
  const narrowed = new WeakMap<WatchOptions, WatchOptions>()

  function narrow(options: WatchOptions): WatchOptions {
    const isIgnored = options.ignored && readIgnored(fileSystem!, watch, options)
    if (!isIgnored) return options
    const ignored: IsIgnored = (file) =>
      isIgnored(file) && (!isLocalCopy(file) || isIgnored(file.replaceAll('node_modules', 'watched_modules')))
    return { ...options, ignored } as unknown as WatchOptions
  }

  fileSystem.watch = function (files, directories, missing, startTime, options, ...callbacks) {
    if (!narrowed.has(options)) narrowed.set(options, narrow(options))
    return watch.call(this, files, directories, missing, startTime, narrowed.get(options)!, ...callbacks)
  }
}
