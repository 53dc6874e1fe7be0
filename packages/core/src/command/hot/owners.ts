// The timers and `process` listeners that the project's own code starts belong to its module, and end with it.
import nodeModule from 'node:module'
import timers from 'node:timers'
import { fileOfFrame } from '../../node/module-url.ts'
import { isInNodeModules } from '../../utils/paths.ts'
import { captureStack } from '../../utils/stack.ts'
import { TIMES } from '../../utils/times.ts'
import type { Context } from './context.ts'
import { findOrigin, isOurs } from './origin.ts'

type FileOf = (value: Function) => string | undefined

export interface Owners {
  /** The timers and listeners that `end` would end. */
  list(files: Set<string>, fileOf: FileOf): Set<object>
  end(ending: Set<object>): void
  /** Whether a library or the project has started this timer, and not Node for its own use. */
  isStartedByCode(timer: object): boolean
}

interface Resource {
  value: object
  owner: string
  /** For a timer that a helper of the project has started: the function that it calls. */
  callback?: WeakRef<Function>
  isOver(): boolean
  end(): void
}

export function trackOwners(context: Context): Owners {
  const started = new WeakSet<object>()
  let resources: Resource[] = []
  let pruneAt = 100

  function add(resource: Resource): void {
    if (resources.push(resource) < pruneAt) return
    resources = resources.filter((item) => !item.isOver())
    pruneAt = 2 * resources.length + 100
  }

  const { setTimeout: later } = timers
  for (const name of ['setTimeout', 'setInterval'] as const) {
    const original = timers[name] as (...args: unknown[]) => NodeJS.Timeout
    function start(...args: unknown[]): NodeJS.Timeout {
      const timer = original(...args)
      const direct = fileOfFrame(captureStack(start, 1)[0])
      if (!direct || isOurs(direct)) return timer
      started.add(timer)
      const { module } = findOrigin(start)
      const isRequests = !module && context.findOwner() === ''
      // A request may be waiting for it. Only an interval would go on for good.
      if (isRequests && name === 'setTimeout') return timer
      const clear = (): void => clearTimeout(timer)
      add({
        value: timer,
        owner: direct,
        // A library's timer may serve a pool that stays, so it is the library's alone.
        callback: isInNodeModules(direct) ? undefined : new WeakRef(args[0] as Function),
        isOver: () => Reflect.get(timer, '_destroyed'),
        end: isRequests ? () => later(clear, TIMES.drain).unref() : clear,
      })
      return timer
    }
    Object.defineProperties(start, Object.getOwnPropertyDescriptors(original))
    for (const owner of [globalThis, timers]) Reflect.set(owner, name, start)
  }
  nodeModule.syncBuiltinESMExports()

  const emitter: NodeJS.EventEmitter = process
  process.on('newListener', function onListener(event: string, listener: () => void) {
    const { caller, module } = findOrigin(onListener)
    if (!caller) return
    const resource: Resource = {
      value: listener,
      // A library adds its listener once, and would not do so again.
      owner: isInNodeModules(caller) ? caller : (module ?? caller),
      isOver: () => !emitter.listeners(event).includes(listener),
      end: () => emitter.off(event, listener),
    }
    queueMicrotask(() => add(resource))
  })

  return {
    isStartedByCode: (timer) => started.has(timer),
    list(files, fileOf) {
      const callsOldCode = ({ callback, isOver }: Resource): boolean =>
        !isOver() && callback?.deref() !== undefined && files.has(fileOf(callback.deref()!) ?? '')
      return new Set(
        resources.filter((item) => files.has(item.owner) || callsOldCode(item)).map(({ value }) => value),
      )
    },
    end(ending) {
      for (const resource of resources) if (ending.has(resource.value)) resource.end()
      resources = resources.filter(({ value }) => !ending.has(value))
    },
  }
}
