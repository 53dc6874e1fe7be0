import { keyOf } from '../node/family.ts'
import { type CjsModule, getCached } from '../node/internals.ts'
import { fileOfUrl, withoutVersion } from '../node/module-url.ts'
import { checkFunction, invalid, isObject } from '../utils/validate.ts'
import { type DisposeHandler, disposeUnasked, getHotRecord } from './dispose.ts'

export interface Hot<Data extends object = Record<string, unknown>> {
  /** The same object for every run of this file. It is empty in the first. */
  data: Partial<Data>
  /** Runs `handler` once, when this instance of the module is evicted. */
  dispose(handler: DisposeHandler): void
}

function createHot<Data extends object>(data: object, handlers?: DisposeHandler[]): Hot<Data> {
  return {
    data,
    dispose(handler) {
      checkFunction(handler, 'handler')
      handlers?.push(handler)
    },
  }
}

/** Lets a module carry state across reloads, and clean up before one. */
export function hot<Data extends object = Record<string, unknown>>(
  owner: { filename?: string | null; id?: string | number } | { url: string },
): Hot<Data> {
  const value: unknown = owner
  if (!isObject(value) || !('url' in value || 'exports' in value || 'id' in value)) {
    throw invalid('owner', '`module` or `import.meta`', owner)
  }
  const file =
    typeof value.url === 'string'
      ? fileOfUrl(value.url)
      : typeof value.filename === 'string' && withoutVersion(value.filename)
  // A bundler's `module` names no file, and so nothing that could be evicted.
  if (typeof file !== 'string') return createHot({})

  const record = getHotRecord(file)
  if ('url' in value) return createHot(record.data, record.handlers)
  // A private instance is never evicted, and its handlers would keep it alive.
  if (getCached(keyOf(owner as CjsModule)) !== owner) return createHot(record.data)
  if (!record.instance?.has(value)) disposeUnasked(file)
  record.instance = new WeakSet([value])
  return createHot(record.data, record.handlers)
}
