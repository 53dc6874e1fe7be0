// The files that webpack watches for its last build. It builds again by itself when one of them changes.
import { isInside } from '@require-cache/core/internal'
import type { Compilation, Compiler } from 'webpack'

const compilations = new Map<Compiler, Compilation>()

/** @param compilation There is none once the compiler has stopped watching. */
export function noteDependencies(compiler: Compiler, compilation: Compilation | undefined): void {
  if (compilation) compilations.set(compiler, compilation)
  else compilations.delete(compiler)
}

export function isDependency(file: string): boolean {
  return [...compilations.values()].some(
    ({ fileDependencies, missingDependencies, contextDependencies }) =>
      fileDependencies.has(file) ||
      missingDependencies.has(file) ||
      [...contextDependencies].some((dir) => isInside(file, dir)),
  )
}
