import { selects } from '../match/selector.ts'
import { getCached } from '../node/internals.ts'
import { getState } from '../state.ts'
import { isInNodeModules, isInside } from '../utils/paths.ts'

export function isTracked(file: string): boolean {
  for (const scope of getState().scopes) if (selects(scope.selector, file)) return true
  return false
}

/** A project file or a tracked one, as opposed to third-party code. */
export function isFollowed(file: string): boolean {
  if (!isInNodeModules(file)) return true
  for (const scope of getState().scopes) if (isInside(file, scope.root)) return true
  return isTracked(file)
}

export function isLoaded(file: string): boolean {
  const { nodes, hot } = getState()
  return getCached(file) !== undefined || Boolean(nodes.get(file)?.imported || hot.get(file)?.handlers.length)
}
