// Copies of core that agree on this key share their state. Change it when the shape of any part changes.
const KEY = Symbol.for('require-cache.state.6')

/** A getter for one folder's part of the process-wide state. Nothing is created until it is first called. */
export function shared<T>(name: string, create: () => T): () => T {
  let part: T | undefined
  return () => {
    if (part !== undefined) return part
    const parts = ((globalThis as { [KEY]?: Record<string, unknown> })[KEY] ??= {})
    return (part = (parts[name] ??= create()) as T)
  }
}

export function isSharedState(value: unknown): boolean {
  return value === Reflect.get(globalThis, KEY)
}
