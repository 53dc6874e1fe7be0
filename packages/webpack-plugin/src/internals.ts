// All that is used of webpack's, Rspack's and watchpack's private members. Each part says if this version lacks it.
import type { Compiler, Module } from 'webpack'

export type WatchFileSystem = NonNullable<Compiler['watchFileSystem']>
export type WatchOptions = Parameters<WatchFileSystem['watch']>[4]
export type IsIgnored = (file: string) => boolean
export type ModuleCache = Record<string, { exports: unknown } | undefined>

/** What the compiler's own watcher makes of `options.ignored`. It is asked by way of a watch on nothing. */
export function readIgnored(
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

/** Has webpack judge these files by their content. It takes only paths and RegExps, but they are found as they are met. */
export function unmanage(compiler: Compiler, test: (file: string) => boolean): boolean {
  return compiler.unmanagedPaths?.add(Object.assign(/local copies/, { test })) !== undefined
}

/** Has Rspack build these files again. */
export function rebuild({ watching }: Compiler, files: string[]): boolean {
  const invalidate: unknown = watching && Reflect.get(watching, 'invalidateWithChangesAndRemovals')
  if (typeof invalidate !== 'function') return false
  invalidate.call(watching, new Set(files))
  return true
}

export function isExternalFor(module: Module, specifier: string): boolean {
  return 'externalType' in module && [Reflect.get(module, 'request')].flat()[0] === specifier
}

/** The module cache of a runtime chunk with these exports. */
export function moduleCacheOf(exports: unknown): ModuleCache | undefined {
  return (exports as { c?: ModuleCache } | undefined)?.c
}

/** It shows only once `webpack()` has returned. */
export function isInMultiCompiler({ hooks }: Compiler): boolean {
  return hooks.done.taps.some(({ name }) => name === 'MultiCompiler')
}
