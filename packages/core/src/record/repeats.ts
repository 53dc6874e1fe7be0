// Does a reader keep what it has read, or does it read on each use? A second request for the same URL shows that,
// provided that nothing was built or evicted in between: a build reads files again too, and then keeps its result.
import { subscribe } from 'node:diagnostics_channel'
import type { IncomingMessage } from 'node:http'
import { getServing } from '../node/serving.ts'
import { getOrCreate, limitSize } from '../utils/collections.ts'
import { shared } from '../utils/shared.ts'
import { record } from './notes.ts'

/** How the requests for one URL have used one path. */
interface PathUse {
  file: string
  /** The last request that has used it, and the number of builds by then. */
  request: number
  builds: number
  /** For each place in the code: how the path looked when it was last used from there, and in which request. */
  sites: Map<string, { state: string; request: number }>
  repeats?: boolean
}

const MAX_URLS = 500

const getState = shared('repeats', () => {
  const state = {
    builds: 0,
    /** The newest request. */
    url: '',
    /** What the requests for its URL have used, by the argument that `fs` was given. */
    uses: undefined as Map<unknown, PathUse> | undefined,
    byUrl: new Map<string, Map<unknown, PathUse>>(),
  }
  const serving = getServing()
  subscribe('http.server.request.start', (message) => {
    state.url = (message as { request: IncomingMessage }).request.url ?? ''
    state.uses = state.byUrl.get(state.url)
  })
  // Beside a newer request, there is no telling which of them has read what.
  serving.on(
    'answer',
    (request, status) => request === serving.requests && status === 200 && noteUnused(request),
  )
  return state
})

function noteUnused(request: number): void {
  const { uses } = getState()
  for (const [key, { file, request: last, sites }] of uses ?? []) {
    if (last === request) continue
    uses!.delete(key)
    for (const site of sites.keys()) record({ type: 'repeat', file, site, repeats: false })
  }
}

/** The URL of the request that is under way, if one is. */
export function getRequestUrl(): string | undefined {
  const { url } = getState()
  const { requests, answered } = getServing()
  return requests > answered ? url : undefined
}

/** Call it when code is built or run again. A read after that is no sign that its reader keeps nothing. */
export function noteBuild(): void {
  getState().builds++
}

/** Whether each request for this URL is known to use the path. Such a call needs no note, and has to be quick. */
export function isKnownRepeat(target: unknown): boolean {
  const { uses, builds } = getState()
  const use = uses?.get(typeof target === 'string' ? target : String(target))
  const { requests, answered } = getServing()
  if (!use?.repeats || use.builds !== builds || requests === answered) return false
  use.request = requests
  return true
}

/** For a use of a path during a request. @param state Stands for how the path looks. */
export function noteUseInRequest(target: unknown, file: string, site: string, state: string): void {
  const own = getState()
  const { requests: request, answered } = getServing()
  limitSize(own.byUrl, MAX_URLS)
  own.uses = getOrCreate(own.byUrl, own.url, () => new Map())
  const use = getOrCreate(own.uses, String(target), (): PathUse => ({
    file,
    request,
    builds: -1,
    sites: new Map(),
  }))
  if (use.builds !== own.builds) Object.assign(use, { builds: own.builds, repeats: false, sites: new Map() })
  const before = use.sites.get(site)
  use.request = request
  use.sites.set(site, { state, request })
  if (before?.state !== state || before.request > answered) return
  use.repeats = true
  record({ type: 'repeat', file, site, repeats: true })
}
