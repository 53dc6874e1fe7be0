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

const PROBE = 'require-cache'
const globals = globalThis as Globals

function applyUpdate(file: string, factories: [id: string, source: string][]): void {
  const entries = Object.fromEntries(factories.map(([id, source]) => [id, { code: `(${source})` }]))
  const instruction = { type: 'EcmascriptMergedUpdate', chunks: {}, entries }
  globals.__turbopack_server_hmr_handlers__!.get(file)!.handler({ type: 'partial', instruction })
}

/** A runtime shows its caches only to its modules, so it is given one that hands them out. */
function readContext(file: string, exports: unknown): Context | undefined {
  try {
    applyUpdate(file, [[PROBE, '(context) => context.v({ c: context.c, M: context.M })']])
    const context = (exports as RuntimeExports)(PROBE).m(PROBE).exports as Context
    return context.c instanceof Map && context.M instanceof Map ? context : undefined
  } catch {
    return undefined
  }
}

const contexts = new WeakMap<object, Context | undefined>()

/** The runtime that `file` holds, if this version of Turbopack can update one in place. */
export function openTurbopackRuntime(file: string, exports: unknown): Runtime | undefined {
  if (typeof exports !== 'function') return undefined
  if (!contexts.has(exports)) contexts.set(exports, readContext(file, exports))
  const context = contexts.get(exports)
  if (!context) return undefined
  const { c: cache, M: factories } = context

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
        applyUpdate(
          file,
          externals.map((id) => [id, String(factories.get(id))]),
        )
        return exported
      },
    }
  }
  return { trace }
}

/** For when all chunks have been evicted, the runtimes among them. */
export function forgetTurbopackRuntimes(): void {
  globals.__next__clear_chunk_cache__?.()
  // The runtimes that load next register themselves again.
  globals.__turbopack_server_hmr_handlers__ &&= new Map()
}
