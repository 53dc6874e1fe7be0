// Does a reader keep what it has read, or does it read on each use? A second request for the same URL shows that,
// provided that nothing was built or evicted in between: a build reads files again too, and then keeps its result.
import { cameAfter, currentRequest, getServing, type Request } from '../node/serving.ts'
import { getOrCreate, limitSize } from '../utils/collections.ts'
import { shared } from '../utils/shared.ts'
import { TIMES } from '../utils/times.ts'
import { type Caller, record } from './notes.ts'

/** How the requests for one URL have used one path since the last build. */
interface PathUse {
  file: string
  builds: number
  /** The newest request that has used it. */
  last: Request
  /** For each place in the code, the first request that has used the path from there. */
  sites: Map<string, Request>
  repeats?: boolean
}

const MAX_URLS = 500
/** For each URL. A route may read a new file each time. */
const MAX_PATHS = 2000

const getState = shared('repeats', () => {
  getServing().on('answer', (request, status) => status === 200 && noteUnused(request))
  return {
    builds: 0,
    /** By URL, and then by the argument that `fs` was given. */
    byUrl: new Map<string, Map<string, PathUse>>(),
    /** By place in the code. */
    justRead: new Map<string, Set<string>>(),
    justReadSince: 0,
  }
})

/** A request that is answered without a path which the one before it has used shows that someone keeps that. */
function noteUnused(request: Request): void {
  const uses = getState().byUrl.get(request.url)
  for (const [key, { file, last, sites }] of uses ?? []) {
    if (!cameAfter(request, last)) continue
    uses!.delete(key)
    for (const site of sites.keys()) record({ type: 'repeat', file, site, repeats: false })
  }
}

/** Call it when code is built or run again. A read after that is no sign that its reader keeps nothing. */
export function noteBuild(): void {
  getState().builds++
  getState().justRead.clear()
}

/** The files that have just had a note for this place in a request's code. A burst of requests needs no more notes. */
export function listJustRead({ site, module }: Caller): Set<string> | undefined {
  if (!site || module) return undefined
  const state = getState()
  const now = performance.now()
  if (now - state.justReadSince > TIMES.quickPoll)
    Object.assign(state, { justRead: new Map(), justReadSince: now })
  return getOrCreate(state.justRead, site, () => new Set())
}

/** Whether each request for this URL is known to use the path. Such a call needs no note, and has to be quick. */
export function isKnownRepeat(target: unknown): boolean {
  const { byUrl, builds } = getState()
  const request = currentRequest()
  const isPath = typeof target === 'string' || target instanceof URL
  const use = request && isPath ? byUrl.get(request.url)?.get(String(target)) : undefined
  if (!use?.repeats || use.builds !== builds) return false
  use.last = request!
  return true
}

export function noteUseInRequest(request: Request, target: unknown, file: string, site: string): void {
  const { byUrl, builds } = getState()
  const uses = getOrCreate(byUrl, request.url, () => new Map<string, PathUse>())
  const key = String(target)
  if (uses.get(key)?.builds !== builds) uses.set(key, { file, builds, last: request, sites: new Map() })
  const use = uses.get(key)!
  limitSize(byUrl, MAX_URLS)
  limitSize(uses, MAX_PATHS)

  use.last = request
  const first = getOrCreate(use.sites, site, () => request)
  if (!cameAfter(request, first)) return
  use.repeats = true
  record({ type: 'repeat', file, site, repeats: true })
}
