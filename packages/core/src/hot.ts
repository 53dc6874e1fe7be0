import { disposeUnasked } from './evict/dispose.ts'
import { getCached } from './node/internals.ts'
import { fileOfUrl } from './node/module-url.ts'
import { getState } from './state.ts'
import { checkFunction, invalid, isObject } from './utils/validate.ts'

export type DisposeHandler = () => unknown

export interface Hot {
  /** The same object for every run of this file. */
  data: Record<string, unknown>
  /** Runs `handler` once, when this instance of the module is evicted. */
  dispose(handler: DisposeHandler): void
}

export interface HotRecord {
  data: Record<string, unknown>
  handlers: DisposeHandler[]
  /** The CommonJS instance that the handlers belong to. */
  instance?: WeakSet<object>
}

export function getHotRecord(file: string): HotRecord {
  const { hot } = getState()
  if (!hot.has(file)) hot.set(file, { data: {}, handlers: [] })
  return hot.get(file)!
}

function createHot(data: Hot['data'], handlers?: DisposeHandler[]): Hot {
  return {
    data,
    dispose(handler) {
      checkFunction(handler, 'handler')
      handlers?.push(handler)
    },
  }
}

/** Lets a module carry state across reloads, and clean up before one. */
export function hot(owner: { filename?: string | null; id?: string | number } | { url: string }): Hot {
  const value: unknown = owner
  if (!isObject(value) || !('url' in value || 'exports' in value || 'id' in value)) {
    throw invalid('owner', '`module` or `import.meta`', owner)
  }
  const file = typeof value.url === 'string' ? fileOfUrl(value.url) : value.filename
  // A bundler's `module` names no file, and so nothing that could be evicted.
  if (typeof file !== 'string') return createHot({})

  const record = getHotRecord(file)
  if ('url' in value) return createHot(record.data, record.handlers)
  // A private instance is never evicted, and its handlers would keep it alive.
  if (getCached(file) !== (value as object)) return createHot(record.data)
  if (!record.instance?.has(value)) disposeUnasked(file)
  record.instance = new WeakSet([value])
  return createHot(record.data, record.handlers)
}
