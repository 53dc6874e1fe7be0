// All that is used of the runtime that Turbopack puts in the server's bundle.
import fs from 'node:fs'
import path from 'node:path'
import type { BundledModule } from '@require-cache/core/internal'
import { type Runtime, type Trace, unwrapExports } from './runtime.ts'

interface RuntimeModule {
  exports: unknown
  parents: string[]
  children: string[]
}

interface Context {
  c: Map<string, RuntimeModule> | Record<string, RuntimeModule>
  M: Map<string, Function>
  v(exports: unknown): void
}

interface Globals {
  __turbopack_server_hmr_handlers__?: Map<string, { handler: Handler }>
}

type Handler = (update: object) => unknown
type RuntimeExports = (source: string) => { m(id: string): { exports: unknown } }
type Update = (factories: [id: string, factory: Function][]) => void

const PROBE = 'require-cache'
const FACTORIES = 'require-cache.factories'
const INSTRUMENTATION = ' [instrumentation] '
const globals = globalThis as Globals

function createUpdate(handler: Handler): Update {
  return (factories) => {
    // An update is source text. A copy of a factory's text would lack its chunk's `require`, so this names the original.
    const entries = Object.fromEntries(
      factories.map(([id], index) => [id, { code: `(globalThis[Symbol.for('${FACTORIES}')][${index}][1])` }]),
    )
    Reflect.set(globalThis, Symbol.for(FACTORIES), factories)
    try {
      handler({ type: 'partial', instruction: { type: 'EcmascriptMergedUpdate', chunks: {}, entries } })
    } finally {
      Reflect.deleteProperty(globalThis, Symbol.for(FACTORIES))
    }
  }
}

/** Calls `listener` before each update that Next gives this runtime. Returns the handler that does not call it. */
function tapHandler(file: string, listener: () => void): Handler {
  const entry = globals.__turbopack_server_hmr_handlers__!.get(file)!
  const { handler } = entry
  entry.handler = (update) => {
    listener()
    return handler(update)
  }
  return handler
}

/** An id starts at Turbopack's root, which is the project's `root` or above it. */
function fileOfId(id: string, root: string): string | undefined {
  const name = /^\[project]\/(.*?) \[/.exec(id)?.[1]
  for (let dir = root; name; dir = path.dirname(dir)) {
    if (fs.existsSync(path.join(dir, name))) return path.join(dir, name)
    if (dir === path.dirname(dir)) break
  }
  return undefined
}

function createRuntime({ c, M: factories }: Context, update: Update, root: string): Runtime {
  const readCache = (): Map<string, RuntimeModule> => (c instanceof Map ? c : new Map(Object.entries(c)))
  const files = new Map<string, string | undefined>()

  function fileOf(id: string): string[] {
    if (!files.has(id)) files.set(id, id.includes('/node_modules/') ? undefined : fileOfId(id, root))
    return [files.get(id) ?? []].flat()
  }

  function listBundled(): BundledModule[] {
    return [...readCache()].flatMap(([id, { exports, children }]) =>
      fileOf(id).map((file) => ({
        file,
        exports: unwrapExports(exports),
        imports: children.flatMap(fileOf),
      })),
    )
  }

  function trace(specifier: string): Trace | undefined {
    const known = [...factories.keys()].filter(
      (id) => id.startsWith('[externals]/') && String(factories.get(id)).includes(JSON.stringify(specifier)),
    )
    if (known.length === 0) return undefined
    const cache = readCache()
    const externals = known.filter((id) => cache.has(id))
    const ids = new Set(externals)
    for (const id of ids) for (const parent of cache.get(id)?.parents ?? []) ids.add(parent)
    return {
      reachesInstrumentation: [...ids].some((id) => id.includes(INSTRUMENTATION)),
      drop() {
        const exported = [...ids].flatMap((id) => cache.get(id)?.exports ?? [])
        // An update with the same code has Turbopack dispose the module and those above it.
        update(externals.map((id) => [id, factories.get(id)!]))
        return exported
      },
    }
  }
  return { trace, listBundled }
}

/** Calls `listener` as each runtime loads. Each one assigns this global as it does. */
function onRuntimeLoad(listener: () => void): void {
  let handlers = globals.__turbopack_server_hmr_handlers__
  Object.defineProperty(globalThis, '__turbopack_server_hmr_handlers__', {
    configurable: true,
    get: () => handlers,
    set(value: typeof handlers) {
      handlers = value
      listener()
    },
  })
}

/**
 * Next takes a runtime out of `require.cache` when a route of the Pages Router changes, while the other
 * routes go on using it. So each is opened as it loads, and remembered for as long as it is in use.
 * @param listCached The files and exports of the runtimes in `require.cache`.
 * @param onLoad Called before a new runtime loads its first chunk.
 * @param onUpdate Called as Next updates a runtime. Those that it has replaced are not told.
 * @returns A function that lists them, or gives nothing if this Turbopack cannot update one in place.
 */
export function followTurbopackRuntimes(
  root: string,
  listCached: () => [file: string, exports: unknown][],
  onLoad: () => void,
  onUpdate: () => void,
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
        const update = createUpdate(tapHandler(file, onUpdate))
        update([[PROBE, (own: Context) => own.v({ c: own.c, M: own.M })]])
        const context = (exports as RuntimeExports)(PROBE).m(PROBE).exports as Context
        const probe = context.c instanceof Map ? context.c.get(PROBE) : context.c[PROBE]
        canUpdate &&= Array.isArray(probe?.parents) && context.M instanceof Map
        runtimes.set(context.c, createRuntime(context, update, root))
        caches.add(new WeakRef(context.c))
      } catch {
        canUpdate = false
      }
    }
  }
  onRuntimeLoad(() => {
    onLoad()
    queueMicrotask(openNew)
  })

  return () => {
    openNew()
    for (const ref of caches) if (!ref.deref()) caches.delete(ref)
    return canUpdate && caches.size > 0 ? [...caches].map((ref) => runtimes.get(ref.deref()!)!) : undefined
  }
}

/** For when all chunks have been evicted, the runtimes among them. */
export function forgetTurbopackRuntimes(): void {
  // The runtimes that load next register themselves again.
  globals.__turbopack_server_hmr_handlers__ &&= new Map()
}

export function isChunk(exports: unknown): exports is unknown[] {
  return Array.isArray(exports)
}

export function listInstrumentationIds(chunk: unknown[]): string[] {
  return chunk.flat().filter((id): id is string => typeof id === 'string' && id.includes(INSTRUMENTATION))
}

/** The files that a chunk holds for `instrumentation`. */
export function listInstrumentationFiles(chunk: unknown[], root: string): string[] {
  return listInstrumentationIds(chunk).flatMap((id) => fileOfId(id, root) ?? [])
}
