// The requests that the program serves, and the end of its start.
import { AsyncLocalStorage } from 'node:async_hooks'
import { subscribe } from 'node:diagnostics_channel'
import { EventEmitter } from 'node:events'
import type { IncomingMessage, ServerResponse } from 'node:http'
import type { IncomingHttpHeaders, ServerHttp2Stream } from 'node:http2'
import { observe } from '../utils/observe.ts'
import { shared } from '../utils/shared.ts'
import { TIMES } from '../utils/times.ts'

export interface Request {
  /** Requests are numbered from 1, in the order in which they have come. */
  id: number
  url: string
  /** Set with the answer: how many requests had come by then. */
  answeredAfter?: number
}

interface ServingEvents {
  /** A request is about to begin or to end. */
  boundary: []
  answer: [request: Request, status: number]
}

export interface Serving extends EventEmitter<ServingEvents> {
  /** When the start has ended, or will if no request comes. */
  startEndsAt: number
  /** When the program first listened on a port. */
  listenedAt?: number
  newest?: Request
  /** The highest id among the requests that have been answered. */
  answered: number
  /** Unlike that number, this counts a request that came before we did. */
  hasAnswered?: boolean
  /** The request that the running code works for. */
  context?: AsyncLocalStorage<Request | undefined>
}

function beginRequest(serving: Serving, url = ''): Request {
  serving.emit('boundary')
  serving.newest = { id: (serving.newest?.id ?? 0) + 1, url }
  serving.context?.enterWith(serving.newest)
  return serving.newest
}

function endRequest(serving: Serving, request: Request, status: number): void {
  serving.emit('boundary')
  request.answeredAfter = serving.newest?.id ?? 0
  serving.answered = Math.max(serving.answered, request.id)
  serving.hasAnswered = true
  // A server may go on starting once it listens, and a client that polls must not cut that short.
  const startEndsAt = Math.max(Date.now(), (serving.listenedAt ?? 0) + TIMES.afterListen)
  serving.startEndsAt = Math.min(serving.startEndsAt, startEndsAt)
  serving.emit('answer', request, status)
}

/** HTTP/2 sends none of the `http.server` diagnostics. */
function followStreams(serving: Serving, server: EventEmitter): void {
  observe(server, 'emit', ([event, given, headers]) => {
    if (event !== 'stream') return
    const stream = given as ServerHttp2Stream
    const request = beginRequest(serving, (headers as IncomingHttpHeaders)[':path'])
    // A client that leaves as soon as it has the answer may keep the stream from finishing.
    const end = (): unknown =>
      ifOpen(request) && endRequest(serving, request, Number(stream.sentHeaders?.[':status']))
    stream.once('finish', end).once('close', end)
  })
}

export const getServing: () => Serving = shared('serving', () => {
  const counts = { startEndsAt: performance.timeOrigin + TIMES.startLimit, answered: 0 }
  const serving = Object.assign(new EventEmitter(), counts) as Serving
  const requests = new WeakMap<ServerResponse, Request>()

  subscribe('tracing:net.server.listen:asyncEnd', (message) => {
    const { server } = message as { server: EventEmitter }
    serving.listenedAt ??= Date.now()
    if ('updateSettings' in server) followStreams(serving, server)
  })
  subscribe('http.server.request.start', (message) => {
    const { request, response } = message as { request: IncomingMessage; response: ServerResponse }
    requests.set(response, beginRequest(serving, request.url))
  })
  subscribe('http.server.response.finish', (message) => {
    const { response } = message as { response: ServerResponse }
    endRequest(serving, requests.get(response) ?? { id: 0, url: '' }, response.statusCode)
  })
  return serving.setMaxListeners(0)
})

/** Tells requests apart from now on. Before Node 24 that slows each promise, so a production server is spared it. */
export function trackRequests(): void {
  getServing().context ??= new AsyncLocalStorage()
}

export function hasStarted(): boolean {
  return Date.now() >= getServing().startEndsAt
}

const ifOpen = (request: Request | undefined): Request | undefined =>
  request?.answeredAfter === undefined ? request : undefined

/** The request that the running code works for. A callback may have lost its context, and then the newest has to do. */
export function currentRequest(): Request | undefined {
  const { context, newest } = getServing()
  return ifOpen(context?.getStore()) ?? (!context || hasStarted() ? ifOpen(newest) : undefined)
}

/** For what another thread has seen, and so has no context. */
export function inNewestRequest(run: () => void): void {
  const { context, newest } = getServing()
  if (context && newest) context.run(ifOpen(newest), run)
  else run()
}

/** Whether the running code is no part of the start. */
export function isLate(): boolean {
  return hasStarted() || (getServing().context?.getStore() ?? currentRequest()) !== undefined
}

/** Two requests that overlap may both miss a cache. One that comes after the other's answer would have hit it. */
export function cameAfter(request: Request, earlier: Request): boolean {
  return request.id > (earlier.answeredAfter ?? Infinity)
}

/** Next takes a connection before it loads its config, so the open sockets have to tell. */
export function isFirstClientWaiting(): boolean {
  if (getServing().hasAnswered || performance.now() > TIMES.startLimit) return false
  const resources = process.getActiveResourcesInfo()
  return resources.includes('TCPServerWrap') && resources.includes('TCPSocketWrap')
}

/** Calls `listener` once a request that comes after now has been answered. */
export function afterNextRequest(listener: () => void): void {
  const serving = getServing()
  const newest = serving.newest?.id ?? 0
  serving.on('answer', function onAnswer({ id }) {
    if (id <= newest) return
    serving.off('answer', onAnswer)
    setImmediate(listener)
  })
}
