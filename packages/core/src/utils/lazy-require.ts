import { createRequire } from 'node:module'

interface Dependencies {
  'enhanced-resolve': typeof import('enhanced-resolve')
  'es-module-lexer': typeof import('es-module-lexer')
  'node:child_process': typeof import('node:child_process')
  'node:crypto': typeof import('node:crypto')
  'node:inspector': typeof import('node:inspector')
  'node:os': typeof import('node:os')
  'node:tty': typeof import('node:tty')
  'node:worker_threads': typeof import('node:worker_threads')
}

const loaded: Partial<Dependencies> = {}

/** Loads a dependency at first use, so that importing core stays cheap. */
export function lazyRequire<Name extends keyof Dependencies>(name: Name): Dependencies[Name] {
  if (name.startsWith('node:')) return process.getBuiltinModule(name) as Dependencies[Name]
  // Bundlers that meet core through `hot` do not follow an indirect call.
  return (loaded[name] ??= Reflect.apply(createRequire(import.meta.url).bind(null), null, [name]))
}
