// On macOS a process has one FSEvents stream. libuv builds it anew whenever a folder's watcher opens or closes, and
// the events of that moment are lost. So a few recursive watchers serve all folders there, as they do in watchpack.
// See `uv__fsevents_reschedule` in https://github.com/libuv/libuv/blob/v1.x/src/unix/fsevents.c
import fs from 'node:fs'
import path from 'node:path'
import { getOrCreate } from '../utils/collections.ts'
import { stat } from '../utils/disk.ts'
import { ancestorsOf } from '../utils/paths.ts'
import { TIMES } from '../utils/times.ts'

export interface Listener {
  onEvent(event: string, name: string | null): void
  onError(error: NodeJS.ErrnoException): void
}

export interface Streams {
  /** Stands in for `fs.watch` on a folder, and throws as that does if the folder is missing. */
  watch(dir: string, listener: Listener): { close(): void }
  close(): void
}

const MAX_WATCHERS = 20

/**
 * The narrowest watchers that cover these folders, each with whether it is recursive. It begins with one on their
 * common parent, and splits them from the top down for as long as the limit allows.
 */
export function planWatchers(dirs: Set<string>, limit: number): Map<string, boolean> {
  // The roots of the disks count as the children of the empty path.
  const children = new Map<string, Set<string>>()
  for (const dir of dirs)
    ancestorsOf(dir).forEach((item, index, all) =>
      getOrCreate(children, all[index + 1] ?? '', () => new Set<string>()).add(item),
    )
  /** The nearest folders below that are wanted, or where the ways to several part. */
  const listBranches = (dir: string): string[] =>
    [...(children.get(dir) ?? [])].flatMap((child) =>
      dirs.has(child) || children.get(child)!.size > 1 ? child : listBranches(child),
    )

  const plan = new Map(listBranches('').map((dir) => [dir, true]))
  for (const dir of plan.keys()) {
    const branches = listBranches(dir)
    if (plan.size + branches.length - (dirs.has(dir) ? 0 : 1) > limit) continue
    if (dirs.has(dir)) plan.set(dir, false)
    else plan.delete(dir)
    for (const branch of branches) plan.set(branch, true)
  }
  return plan
}

/** @param onGap Called after a time in which events may have been lost. */
export function createStreams(onGap: () => void): Streams {
  /** By real path, which is what the system reports. */
  const listeners = new Map<string, Set<Listener>>()
  const watchers = new Map<string, fs.FSWatcher>()
  let planTimer: NodeJS.Timeout | undefined
  let gapTimer: NodeJS.Timeout | undefined

  function dispatch(root: string, event: string, name: string | null): void {
    const file = path.join(root, name ?? '')
    for (const { onEvent } of listeners.get(path.dirname(file)) ?? []) onEvent(event, path.basename(file))
    // A folder that is watched by way of a link has no listener on its real parent.
    if (event === 'rename') for (const { onEvent } of listeners.get(file) ?? []) onEvent(event, null)
  }

  function open(key: string, root: string, recursive: boolean): void {
    function onError(error: NodeJS.ErrnoException): void {
      watchers.get(key)?.close()
      watchers.delete(key)
      for (const [dir, own] of listeners)
        if (recursive ? ancestorsOf(dir).includes(root) : dir === root)
          for (const listener of own) listener.onError(error)
    }
    try {
      const watcher = fs.watch(root, { persistent: false, recursive }, (...args) => dispatch(root, ...args))
      watchers.set(key, watcher.on('error', onError))
    } catch (error) {
      onError(error as NodeJS.ErrnoException)
    }
  }

  function update(): void {
    planTimer = undefined
    const plan = [...planWatchers(new Set(listeners.keys()), MAX_WATCHERS)]
    const wanted = new Map(plan.map((item) => [[...item, stat(item[0])?.ino].join(), item]))
    for (const [key, watcher] of watchers) {
      if (wanted.has(key)) continue
      watcher.close()
      watchers.delete(key)
    }
    for (const [key, [root, recursive]] of wanted) if (!watchers.has(key)) open(key, root, recursive)
    clearTimeout(gapTimer)
    gapTimer = setTimeout(onGap, TIMES.lateEvent).unref()
  }

  function scheduleUpdate(): void {
    planTimer ??= setTimeout(update, TIMES.lateEvent).unref()
  }

  return {
    watch(dir, listener) {
      const real = fs.realpathSync.native(dir)
      const own = getOrCreate(listeners, real, () => new Set<Listener>()).add(listener)
      scheduleUpdate()
      return {
        close() {
          if (own.delete(listener) && own.size === 0) listeners.delete(real)
          scheduleUpdate()
        },
      }
    },
    close() {
      for (const timer of [planTimer, gapTimer]) clearTimeout(timer)
      for (const watcher of watchers.values()) watcher.close()
    },
  }
}
