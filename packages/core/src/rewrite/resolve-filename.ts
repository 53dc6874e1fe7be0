import path from 'node:path'
import { Module } from '../node/internals.ts'
import { correctResolution, hasOutdated } from '../resolve/outdated.ts'
import type { ResolveRequest } from '../resolve/resolver.ts'

/** Lets Node and earlier hooks resolve a `require()`, and corrects them where a package has changed since. */
export function hookResolution(): void {
  const resolve = Module._resolveFilename

  Module._resolveFilename = function (specifier, requirer, isMain, options) {
    const ask = (): string => resolve.call(this, specifier, requirer, isMain, options)
    if (!hasOutdated()) return ask()
    // For an `import` of CommonJS, Node asks with the file's path and no requirer.
    const from = requirer?.path ?? (path.isAbsolute(specifier) && path.dirname(specifier))
    const dir = options?.paths ? options.paths.length === 1 && options.paths[0] : from
    if (!dir) return ask()

    const conditions = [...(options?.conditions ?? [])]
    const request: ResolveRequest = { specifier, dir: path.resolve(dir), kind: 'require', conditions }
    let answer: string
    try {
      answer = ask()
    } catch (error) {
      const corrected = correctResolution(request, undefined)
      if (corrected) return corrected
      throw error
    }
    return correctResolution(request, answer) ?? answer
  }
}
