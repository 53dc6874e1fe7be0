// What a path is. Every rule that asks whether a file is the user's starts here.
import { isInNodeModules } from '../utils/paths.ts'
import { shared } from '../utils/shared.ts'
import { getHosts, type Host, roleOf } from './host.ts'
import type { ProjectPlace } from './project.ts'

/** `host` is the dev server or the bundler, and `output` is what that writes. */
export type Place = ProjectPlace | 'host' | 'output'

interface Traits {
  /** People edit it, so it may change with no install. */
  isEdited: boolean
  /** It is someone else's code. `invalidate` does not pass through it. */
  isThirdParty: boolean
}

// Where two projects disagree about a path, the place that comes first here counts.
const PLACES: Record<Place, Traits> = {
  host: { isEdited: false, isThirdParty: true },
  output: { isEdited: false, isThirdParty: false },
  app: { isEdited: true, isThirdParty: false },
  'local-package': { isEdited: true, isThirdParty: false },
  loose: { isEdited: true, isThirdParty: false },
  'registry-package': { isEdited: false, isThirdParty: true },
}

/** The tests of the calls of `track` that are in force. What they name counts as a local package. */
export const getTracked: () => Set<(file: string) => boolean> = shared('tracked', () => new Set())

export function placeOf(file: string, hosts: Host[] = getHosts()): Place {
  const role = roleOf(file, hosts)
  if (role === 'host' || role === 'runner') return 'host'
  if (role === 'output') return role

  const places: Place[] = hosts.map(({ project }) => project.placeOf(file))
  for (const isTracked of getTracked()) if (isTracked(file)) places.push('local-package')
  if (places.length === 0) return isInNodeModules(file) ? 'registry-package' : 'loose'
  return places.length === 1
    ? places[0]!
    : (Object.keys(PLACES) as Place[]).find((place) => places.includes(place))!
}

export function traitsOf(file: string, hosts?: Host[]): Traits {
  return PLACES[placeOf(file, hosts)]
}
