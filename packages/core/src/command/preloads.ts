import path from 'node:path'
import { valuesOf } from '../node/flags.ts'
import { fileOfUrl } from '../node/module-url.ts'
import { tryResolve } from '../resolve/resolver.ts'
import { isPathSpecifier } from '../utils/paths.ts'
import type { Early } from './protocol.ts'

/** The files that Node's flags have it run before the entry point, in that order. One that is not found has no name. */
export function listPreloads(flags: string[]): Early['leading'] {
  return (['require', 'import'] as const).flatMap((kind) =>
    valuesOf(flags, kind === 'require' ? /^(?:-r|--require)$/ : /^--import$/).map((id) => {
      const specifier = fileOfUrl(id) ?? (isPathSpecifier(id) ? path.resolve(id) : id)
      return { kind, file: tryResolve({ specifier, dir: process.cwd(), kind }) ?? '' }
    }),
  )
}
