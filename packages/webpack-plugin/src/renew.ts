// This is apart from `loaders.ts`, so that Next's start does not load all of core for `invalidate`.
import { invalidate } from '@require-cache/core'
import type { Project } from '@require-cache/core/internal'
import type { Compiler } from 'webpack'
import { rebuild } from './internals.ts'
import { isLoader, listResources } from './loaders.ts'

const TOOL_PACKAGE = /^.*[\\/]node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/

/** Finishes an eviction that has reached a loader. False if the compiler cannot be told. */
export function renewLoaders(compiler: Compiler, project: Project, evicted: Set<string>): boolean {
  if (![...evicted].some(isLoader)) return true
  // A tool may keep what it made of a preset anywhere in its own code, as Tailwind does. So it starts afresh.
  const tools = [...evicted]
    .filter((file) => project.placeOf(file) === 'registry-package')
    .flatMap((file) => TOOL_PACKAGE.exec(file) ?? [])
  invalidate([...new Set(tools)])

  // Rspack takes no dependencies after a loader has run, so it is told which modules to build again.
  const changed = listResources(compiler, evicted)
  return changed.length === 0 || rebuild(compiler, changed)
}
