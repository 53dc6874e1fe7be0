import { createRequire } from 'node:module'
import { isInside, type Place, toForwardSlashes } from '@require-cache/core/internal'
import type { Compiler } from 'webpack'
import { installedPaths } from './snapshot.ts'

type IsIgnored = (file: string) => boolean
type Ignored = string | RegExp | IsIgnored | Ignored[]

const patched = new WeakSet<object>()

function toPredicate(ignored: Ignored): IsIgnored {
  if (typeof ignored === 'function') return ignored
  if (Array.isArray(ignored)) {
    const predicates = ignored.map(toPredicate)
    return (file) => predicates.some((predicate) => predicate(file))
  }
  if (typeof ignored !== 'string') return (file) => toForwardSlashes(file).search(ignored) !== -1
  // Loaded here, since few configs have globs and every start would pay for it.
  const picomatch: typeof import('picomatch') = createRequire(import.meta.url)('picomatch')
  const matches = ignored && picomatch([ignored, `${ignored}/**`], { dot: true })
  return (file) => Boolean(matches && matches(toForwardSlashes(file)))
}

/** Lifts a rule against all of `node_modules` for the watched packages. Other rules apply to them as before. */
function narrow(ignored: Ignored, dirs: string[]): IsIgnored {
  const isIgnored = toPredicate(ignored)
  return (file) =>
    isIgnored(file) &&
    (!dirs.some((dir) => isInside(file, dir)) ||
      isIgnored(file.replaceAll('node_modules', 'watched_modules')))
}

/** The options that count are those given to `compiler.watch()`, so this steps in where they are used. */
export function unignore(compiler: Compiler, watched: () => Place[]): void {
  const fileSystem = compiler.watchFileSystem
  if (!fileSystem || patched.has(fileSystem)) return
  patched.add(fileSystem)
  const { watch } = fileSystem
  let last: { from: object; key: string; options: object } | undefined

  fileSystem.watch = function (files, directories, missing, startTime, options, ...callbacks) {
    const dirs = installedPaths(watched())
    if (options.ignored && dirs.length > 0) {
      // Watchpack keeps its watchers only for the very same options.
      if (last?.from !== options || last.key !== dirs.join()) {
        last = {
          from: options,
          key: dirs.join(),
          options: { ...options, ignored: narrow(options.ignored, dirs) },
        }
      }
      options = last.options
    }
    return watch.call(this, files, directories, missing, startTime, options, ...callbacks)
  }
}
