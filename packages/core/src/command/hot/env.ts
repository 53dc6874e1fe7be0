// A module that runs again must not find its own writes to `process.env` there, or `??=` would keep the old value.
import nodeModule from 'node:module'

/** A value for each key, or null for none. */
export type EnvValues = Record<string, string | null>

export interface Env {
  /** How it differs from what the process was started with. */
  listChanges(): EnvValues
  /** Sets values in nobody's name. Returns those that were there. */
  swap(values: EnvValues): EnvValues
  /** Takes back what these files have written. Returns the way to put it back. */
  undo(files: Set<string>): () => void
}

interface Write {
  owner: string | undefined
  key: string
  before: string | null
}

export function trackEnv(findOwner: () => string | undefined): Env {
  const { env } = process
  const first = new Map<string, string | null>()
  let writes: Write[] = []

  function note(key: string | symbol): void {
    if (typeof key !== 'string') return
    const before = env[key] ?? null
    if (!first.has(key)) first.set(key, before)
    const owner = findOwner()
    if (owner && !writes.some((write) => write.owner === owner && write.key === key))
      writes.push({ owner, key, before })
  }

  const proxy = new Proxy(env, {
    set(_, key, value) {
      note(key)
      return Reflect.set(env, key, value)
    },
    deleteProperty(_, key) {
      note(key)
      return Reflect.deleteProperty(env, key)
    },
  })
  process.env = proxy
  nodeModule.syncBuiltinESMExports()
  // A proxy cannot be cloned.
  const clone = structuredClone
  globalThis.structuredClone = (value, options) =>
    clone(value === proxy ? (env as typeof value) : value, options)

  function swap(values: EnvValues): EnvValues {
    const before = Object.fromEntries(Object.keys(values).map((key) => [key, env[key] ?? null]))
    for (const [key, value] of Object.entries(values)) {
      if (value === null) delete env[key]
      else env[key] = value
    }
    return before
  }

  return {
    swap,
    listChanges: () =>
      Object.fromEntries(
        [...first].flatMap(([key, value]) => (value === (env[key] ?? null) ? [] : [[key, env[key] ?? null]])),
      ),
    undo(files) {
      const undone = writes.filter(({ owner }) => files.has(owner!))
      // Where a module that stays has written later, its value stands.
      const isLast = ({ key }: Write): boolean =>
        undone.includes(writes.findLast((write) => write.key === key)!)
      const values = swap(
        Object.fromEntries(
          undone
            .filter(isLast)
            .toReversed()
            .map(({ key, before }) => [key, before]),
        ),
      )
      writes = writes.filter((write) => !undone.includes(write))
      return () => {
        swap(values)
        writes.unshift(...undone)
      }
    },
  }
}
