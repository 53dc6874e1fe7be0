// The files that callers of `track` and `watch`, and the plugins, have named.
import { shared } from '../utils/shared.ts'
import { isInNodeModules } from '../utils/paths.ts'

export type Tracker = (file: string) => boolean

const getTrackers = shared('tracking', () => new Set<Tracker>())

/** Returns the way to stop. */
export function addTracker(tracker: Tracker): () => void {
  getTrackers().add(tracker)
  return () => void getTrackers().delete(tracker)
}

/** A file outside `node_modules`, or a named one inside. All the rest is third-party code. */
export function isTracked(file: string): boolean {
  if (!isInNodeModules(file)) return true
  for (const tracks of getTrackers()) if (tracks(file)) return true
  return false
}
