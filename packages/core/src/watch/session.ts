import { rememberLayout } from '../match/layout.ts'
import { covers } from '../match/selector.ts'
import type { Place } from '../packages/locate.ts'
import { addScope, type Scope } from '../track.ts'
import type { Logger } from '../types.ts'
import { realPath } from '../utils/disk.ts'
import { checkManifest, warnIfMissing } from './advice.ts'
import { getHub } from './hub.ts'
import type { ResolvedOptions } from './options.ts'
import { arrangeTrees } from './arrange.ts'
import { createPlan } from './plan.ts'
import { reload, type Subscriber } from './reload.ts'

/** What an adapter knows and core does not. */
export interface Host extends Pick<Scope, 'holdersOf' | 'onEvict'>, Pick<Subscriber, 'onReload'> {
  root: string
  logger: Logger
  /** Folders that the bundler writes to. They are followed, but never watched. */
  outputs?: string[]
  /** Watch nothing, for a single build. */
  passive?: boolean
}

export interface Session {
  watched(): Place[]
  isWatched(file: string): boolean
  /** For a bundler that saw a watched file change: resolves once the server is fresh. */
  sync(file: string): Promise<void>
  /** For an emit or a hot update: evicts `files` and the `clear` targets. */
  refresh(files: string[], sources: string[]): Promise<void>
  close(): Promise<void>
}

// No watcher reports a link that is pointed elsewhere, or a folder that is yet to be made.
const POLL_MS = 250

function without(places: Place[], others: Place[]): Place[] {
  return places.filter(
    ({ link, path }) => !others.some((other) => other.link === link && other.path === path),
  )
}

export function createSession(options: ResolvedOptions, host: Host): Session {
  const { logger, holdersOf, onEvict, onReload } = host
  const root = realPath(host.root)
  const outputs = host.outputs?.map(realPath) ?? []
  const hub = getHub()
  const watchers = new Map<string, () => Promise<void>>()
  let plan = createPlan(options, root)

  const { onInvalidate } = options
  const subscriber: Subscriber = {
    logger,
    onInvalidate,
    onReload,
    clear: () => plan.clear,
  }
  const scope: Scope = { root, holdersOf, onEvict, selector: { places: [], patterns: [] } }
  const untrack = addScope(scope)

  function follow(): void {
    const written = outputs.map((dir) => ({ id: dir, from: root, link: dir, path: dir, exists: true }))
    scope.selector = { places: [...plan.watched, ...written], patterns: plan.clear.patterns }
    scope.keep = plan.keep
    const dirs = new Set(plan.watched.map((place) => place.path))
    for (const dir of new Set([root, ...dirs])) {
      rememberLayout(dir)
      checkManifest(dir, root, logger)
    }
    const trees = host.passive ? new Map<string, string[]>() : arrangeTrees([...dirs], root, outputs)
    for (const [dir, excluded] of trees) {
      if (!watchers.has(dir)) watchers.set(dir, hub.watch(dir, excluded, subscriber))
    }
    for (const [dir, unwatch] of watchers) if (!trees.has(dir) && watchers.delete(dir)) void unwatch()
  }

  function poll(): void {
    if (!plan.isOutdated()) return
    const previous = plan
    plan = createPlan(options, root, previous)
    // After the plan, whose probe reports only what happens from now on.
    hub.revive()
    const places = [...without(previous.watched, plan.watched), ...without(plan.watched, previous.watched)]
    // Before `follow`, while the scope still knows where the links led.
    void reload([subscriber], { files: [], places })
    follow()
  }

  for (const place of [...plan.watched, ...plan.keep.places]) warnIfMissing(place, logger)
  follow()
  const timer = host.passive ? undefined : setInterval(poll, POLL_MS).unref()

  return {
    watched: () => plan.watched,
    isWatched: (file) => plan.watched.some((place) => covers(place, file)),
    sync: hub.sync,
    refresh: (files, sources) => reload([subscriber], { files, sources }),
    async close() {
      clearInterval(timer)
      untrack()
      const closing = [...watchers.values()].map((unwatch) => unwatch())
      watchers.clear()
      await Promise.all(closing)
    },
  }
}
