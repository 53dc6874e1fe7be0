import type { Runtime, Trace } from './runtime.ts'

interface Context {
  c: Map<string, { exports: unknown; parents: string[] }>
  M: Map<string, Function>
}

interface Globals {
  __next__clear_chunk_cache__?: () => void
  __turbopack_server_hmr_handlers__?: Map<string, { handler(update: object): void }>
}

type RuntimeExports = (source: string) => { m(id: string): { exports: unknown } }
type Update = (factories: [id: string, source: string][]) => void

const PROBE = 'require-cache'
const globals = globalThis as Globals

function createUpdate(file: string): Update {
  const { handler } = globals.__turbopack_server_hmr_handlers__!.get(file)!
  return (factories) => {
    const entries = Object.fromEntries(factories.map(([id, source]) => [id, { code: `(${source})` }]))
    handler({ type: 'partial', instruction: { type: 'EcmascriptMergedUpdate', chunks: {}, entries } })
  }
}

function createRuntime({ c: cache, M: factories }: Context, update: Update): Runtime {
  function trace(specifier: string): Trace {
    const externals = [...cache.keys()].filter(
      (id) => id.startsWith('[externals]/') && String(factories.get(id)).includes(JSON.stringify(specifier)),
    )
    const ids = new Set(externals)
    for (const id of ids) for (const parent of cache.get(id)?.parents ?? []) ids.add(parent)
    return {
      reachesInstrumentation: [...ids].some((id) => id.includes(' [instrumentation] ')),
      drop() {
        const exported = [...ids].flatMap((id) => cache.get(id)?.exports ?? [])
        // An update with the same code has Turbopack dispose the module and those above it.
        update(externals.map((id) => [id, String(factories.get(id))]))
        return exported
      },
    }
  }
  return { trace }
}

/** Calls `listener` after each runtime has loaded. Each one assigns this global as it does. */
function onRuntimeLoad(listener: () => void): void {
  let handlers = globals.__turbopack_server_hmr_handlers__
  Object.defineProperty(globalThis, '__turbopack_server_hmr_handlers__', {
    configurable: true,
    get: () => handlers,
    set(value: typeof handlers) {
      handlers = value
      queueMicrotask(listener)
    },
  })
}

/**
 * Next takes a runtime out of `require.cache` when a route of the Pages Router changes, while the other
 * routes go on using it. So each is opened as it loads, and remembered for as long as it is in use.
 * @param listCached The files and exports of the runtimes in `require.cache`.
 * @returns A function that lists them, or gives nothing if this Turbopack cannot update one in place.
 */
export function followTurbopackRuntimes(
  listCached: () => [file: string, exports: unknown][],
): () => Runtime[] | undefined {
  const tried = new WeakSet<object>()
  const caches = new Set<WeakRef<object>>()
  const runtimes = new WeakMap<object, Runtime>()
  let canUpdate = true

  function openNew(): void {
    for (const [file, exports] of listCached()) {
      if (typeof exports !== 'function' || tried.has(exports)) continue
      tried.add(exports)
      try {
        // A runtime shows its caches only to its modules, so it is given one that hands them out.
        const update = createUpdate(file)
        update([[PROBE, '(context) => context.v({ c: context.c, M: context.M })']])
        const context = (exports as RuntimeExports)(PROBE).m(PROBE).exports as Context
        canUpdate &&= context.c instanceof Map && context.M instanceof Map
        runtimes.set(context.c, createRuntime(context, update))
        caches.add(new WeakRef(context.c))
      } catch {
        canUpdate = false
      }
    }
  }
  onRuntimeLoad(openNew)

  return () => {
    openNew()
    for (const ref of caches) if (!ref.deref()) caches.delete(ref)
    return canUpdate && caches.size > 0 ? [...caches].map((ref) => runtimes.get(ref.deref()!)!) : undefined
  }
}

/** For when all chunks have been evicted, the runtimes among them. */
export function forgetTurbopackRuntimes(): void {
  globals.__next__clear_chunk_cache__?.()
  // The runtimes that load next register themselves again.
  globals.__turbopack_server_hmr_handlers__ &&= new Map()
}
