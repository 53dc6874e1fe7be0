// A tool that has subscribed to Vite's watcher follows what it reads, however long it then takes to read it again.
import path from 'node:path'
import type { Session } from '@require-cache/core/internal'
import type { Plugin, ViteDevServer } from 'vite'

interface PluginContext {
  environment: object
  addWatchFile(id: string): void
  /** Private. Without it, no plugin counts as a subscriber. */
  _plugin?: Plugin
}

/** By environment. */
const sessions = new WeakMap<object, Session>()
const observed = new WeakSet<object>()

/** One way to subscribe is a listener on the watcher itself, which hears of the whole project. */
export function noteSubscribers(
  { watcher, environments }: ViteDevServer,
  root: string,
  session: Session,
): void {
  for (const environment of Object.values(environments)) sessions.set(environment, session)
  const { on } = watcher
  watcher.on = function subscribe(this: typeof watcher, event: string, listener: () => void) {
    if (event === 'change' || event === 'all') session.noteWatcher(root, subscribe)
    return on.call(this, event, listener)
  } as typeof on
}

/**
 * The other is `addWatchFile`, in a plugin with a hook that hears of changes.
 * @param context The `this` of any plugin's `buildStart`.
 */
export function noteWatchFiles(context: object): void {
  const prototype = Object.getPrototypeOf(context) as PluginContext
  if (observed.has(prototype) || !prototype.addWatchFile) return
  observed.add(prototype)
  const original = prototype.addWatchFile
  prototype.addWatchFile = function addWatchFile(id) {
    const { watchChange, hotUpdate, handleHotUpdate } = this._plugin ?? {}
    if ((watchChange ?? hotUpdate ?? handleHotUpdate) && path.isAbsolute(id))
      sessions.get(this.environment)?.noteWatcher(path.normalize(id), addWatchFile)
    original.call(this, id)
  }
}
