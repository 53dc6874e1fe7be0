import type { Eviction } from './invalidate.ts'
import { rememberLayout } from './match/layout.ts'
import { createSelector, type Selector } from './match/selector.ts'
import { installCjsHooks } from './node/cjs-hooks.ts'
import { installEsmHooks } from './node/esm-hooks.ts'
import { getState } from './state.ts'
import type { Target } from './types.ts'
import { checkTargets } from './utils/validate.ts'

/** What one caller follows. */
export interface Scope {
  root: string
  selector: Selector
  /** Holds for every eviction in the process. */
  keep?: Selector
  /** The files that hold on to `file` without importing it, as a bundler's runtime holds its chunks. */
  holdersOf?(file: string): string[] | undefined
  /** Called within every eviction in the process, whoever asked for it. It must not throw. */
  onEvict?(eviction: Eviction): void
}

export function addScope(scope: Scope): () => void {
  const { scopes } = getState()
  installCjsHooks()
  installEsmHooks()
  for (const place of scope.selector.places) rememberLayout(place.path)
  scopes.add(scope)
  return () => void scopes.delete(scope)
}

/** Follows the targets from now on: their ES module imports and their resolution. Returns the way to stop. */
export function track(targets: Target[]): () => void {
  checkTargets(targets, 'targets')
  return addScope({ root: process.cwd(), selector: createSelector(targets, process.cwd()) })
}
