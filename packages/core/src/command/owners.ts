// Timers and `process` listeners belong to the module that started them, and end with it.
import nodeModule from 'node:module'
import timers from 'node:timers'
import { findNode } from '../graph/graph.ts'
import { fileOfFrame } from '../node/module-url.ts'
import { isInNodeModules } from '../utils/paths.ts'
import { captureStack, isTopLevel } from '../utils/stack.ts'

export interface Origin {
  /** The nearest caller, outside Node itself. */
  caller?: string
  /** The nearest caller that is not in `node_modules`. */
  app?: string
  /** The module whose top level is running, or is awaiting the caller. */
  module?: string
}

interface Resource {
  owners: (string | undefined)[]
  isOver(): boolean
  end(): void
}

const STACK_LIMIT = 40

export function findOrigin(callee: Function, limit: number = STACK_LIMIT): Origin {
  const origin: Origin = {}
  for (const frame of captureStack(callee, limit)) {
    const file = fileOfFrame(frame)
    // What a loader starts, such as tsx, is not the work of the module that it is loading.
    if (frame.getFileName()?.startsWith('node:internal/modules/')) break
    if (!file || file.startsWith(import.meta.dirname)) continue
    origin.caller ??= file
    if (!isInNodeModules(file)) origin.app ??= file
    if (isTopLevel(frame) && findNode(file)) return { ...origin, module: file }
  }
  return origin
}

/**
 * @param isServing Whether a request is under way. What starts then may be the request's, and is left to finish.
 * @returns A function that ends what these files have started.
 */
export function trackResources(isServing: () => boolean): (files: Set<string>) => void {
  let resources: Resource[] = []
  let pruneAt = 100

  function add(resource: Resource): void {
    if (resources.push(resource) < pruneAt) return
    resources = resources.filter((item) => !item.isOver())
    pruneAt = 2 * resources.length + 100
  }

  for (const name of ['setTimeout', 'setInterval'] as const) {
    const original = timers[name] as (...args: unknown[]) => NodeJS.Timeout
    function start(...args: unknown[]): NodeJS.Timeout {
      const timer = original(...args)
      // Core's own are called directly from this folder.
      const direct = fileOfFrame(captureStack(start, 1)[0])
      if (!direct || direct.startsWith(import.meta.dirname)) return timer
      const { module } = findOrigin(start)
      // A library's timer may serve a pool that stays, so it is the library's alone.
      const owners = [
        module || !isServing() ? direct : undefined,
        isInNodeModules(direct) ? undefined : module,
      ]
      if (owners.some(Boolean))
        add({ owners, isOver: () => Reflect.get(timer, '_destroyed'), end: () => clearTimeout(timer) })
      return timer
    }
    Object.defineProperties(start, Object.getOwnPropertyDescriptors(original))
    for (const owner of [globalThis, timers]) Reflect.set(owner, name, start)
  }
  nodeModule.syncBuiltinESMExports()

  process.on('newListener', function onListener(event: string, listener: () => void) {
    const { caller, module } = findOrigin(onListener)
    const emitter: NodeJS.EventEmitter = process
    const isOver = (): boolean => !emitter.listeners(event).includes(listener)
    if (caller)
      queueMicrotask(() =>
        add({ owners: [module ?? caller], isOver, end: () => emitter.off(event, listener) }),
      )
  })

  return (files) => {
    const isOwned = ({ owners }: Resource): boolean =>
      owners.some((owner) => owner !== undefined && files.has(owner))
    for (const resource of resources.filter(isOwned)) resource.end()
    resources = resources.filter((resource) => !isOwned(resource))
  }
}
