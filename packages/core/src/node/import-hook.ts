// While any resolve hook is registered, Node turns the paths of each `require()` into URLs and back, which takes a
// fifth longer to load Next or webpack. Ours have no use for those calls, so they step aside for them.
// See `resolveForCJSWithHooks` in https://github.com/nodejs/node/blob/v24.x/lib/internal/modules/cjs/loader.js
import nodeModule, { type ResolveHookSync } from 'node:module'
import { observe } from '../utils/observe.ts'

export interface ImportHook {
  /** Call it as a `require()` begins. */
  pause(): void
  /** Call it before the required module runs, and when the `require()` ends. */
  resume(): void
}

export function registerImportHook(resolve: ResolveHookSync): ImportHook {
  const { registerHooks } = nodeModule
  let registered: { deregister(): void } | undefined
  /** To come back would put it ahead of a hook that was registered later. */
  let isLast = true

  function resume(): void {
    registered ??= registerHooks({ resolve })
  }
  resume()
  observe(nodeModule, 'registerHooks', () => {
    resume()
    isLast = false
  })

  return {
    resume,
    pause() {
      if (!isLast) return
      registered?.deregister()
      registered = undefined
    },
  }
}
