// The files that webpack watches for its last build. It builds again by itself when one of them changes.
import { isInside } from '@require-cache/core/internal'
import type { Compilation, Compiler, Module } from 'webpack'
import { rebuild } from './internals.ts'
import { listLoaders } from './loaders.ts'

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

function dependsOn(module: Module, file: string): boolean {
  const paths: string[] = []
  const collector = { addAll: (items: Iterable<string>) => void paths.push(...items) } as never
  // Rspack's modules do not tell.
  if (!module.addCacheDependencies) return true
  module.addCacheDependencies(collector, collector, collector, { addAll() {} } as never)
  return paths.some((item) => isInside(file, item))
}

/**
 * Whether the build that follows a save of the file runs the code again that has read it. A plugin may have made it a
 * dependency, as a type checker does tsconfig.json. That has no loader run again.
 */
export function rebuildsFor(file: string, readers: string[]): boolean {
  if (!isDependency(file)) return false
  if (!listLoaders().some((loader) => readers.some((reader) => isInside(loader, reader)))) return true
  const withChildren = (compilation: Compilation): Compilation[] => [
    compilation,
    ...compilation.children.flatMap(withChildren),
  ]
  return [...compilations.values()]
    .flatMap(withChildren)
    .some(({ modules }) => [...modules].some((module) => dependsOn(module, file)))
}

/** webpack does not watch a package from a registry. Without this, the server would have the edit and the client not. */
export function rebuildInstalled(changed: string[]): void {
  for (const [compiler, { fileDependencies }] of compilations) {
    const files = changed.filter((file) => fileDependencies.has(file))
    if (files.length === 0) continue
    compiler.inputFileSystem?.purge?.(files)
    if (!('rspack' in compiler && rebuild(compiler, files))) compiler.watching?.invalidate()
  }
}
