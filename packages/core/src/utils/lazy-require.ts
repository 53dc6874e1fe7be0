import { createRequire } from 'node:module'

interface Dependencies {
  'cross-spawn': typeof import('node:child_process').spawn
  'cross-spawn/lib/util/escape.js': { argument(word: string): string }
  'enhanced-resolve': typeof import('enhanced-resolve')
  'es-module-lexer': typeof import('es-module-lexer')
  picomatch: { makeRe(glob: string, options: { dot: boolean; windows: boolean }): RegExp }
}

const loaded: Partial<Dependencies> = {}

/** Loads a dependency at first use, so that importing core stays cheap. */
export function lazyRequire<Name extends keyof Dependencies>(name: Name): Dependencies[Name] {
  // Bundlers that meet core through `hot` do not follow an indirect call.
  return (loaded[name] ??= Reflect.apply(createRequire(import.meta.url).bind(null), null, [name]))
}
