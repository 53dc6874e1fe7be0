// Where a function was written, and what it keeps out of sight. Asking the inspector is slow, so answers are kept.
import path from 'node:path'
import { type Inspector, openInspector } from '../../node/inspect.ts'
import { fileOfUrl, withoutVersion } from '../../node/module-url.ts'
import { getOrCreate } from '../../utils/collections.ts'
import { isInNodeModules } from '../../utils/paths.ts'
import { hasPrivateFields, isNative, listProperties } from '../../utils/reflect.ts'
import { isOurs } from './origin.ts'

export interface Functions {
  /** Empty for one of Node's or ours. Nothing for a bound one, or one that was made from a string. */
  fileOf(value: Function): string | undefined
  /** Its private fields, and for a function the variables that it can see. */
  listHidden(value: object): unknown[]
  /** Forgets those, for a new run. */
  renew(): void
  /** Call it after each search. */
  release(): void
  isAvailable(): boolean
}

interface Script {
  file: string | undefined
  /** In a library: the variables at its top level, which all its functions share. */
  shared?: unknown[]
}

const NATIVE: Script = { file: '' }

function toFile(url = ''): string | undefined {
  const file = path.isAbsolute(url) ? withoutVersion(url) : fileOfUrl(url)
  return url.startsWith('node:') || (file && isOurs(file)) ? '' : file
}

const valuesOf = (scope: object): unknown[] => listProperties(scope).map(({ value }) => value)

export function createFunctions(): Functions {
  const scripts = new Map<string, Script>()
  const scriptOf = new WeakMap<Function, Script>()
  /** The functions of libraries that see only the top level of their file. */
  const plain = new WeakSet<object>()
  let hidden = new WeakMap<object, unknown[]>()
  let inspector: Inspector | undefined
  /** V8 numbers its scripts in order. A look at one of Node's lazy globals loads more of them during a search. */
  let newestListed = -1

  const connect = (): Inspector => (inspector ??= openInspector()!)

  function findScript(id: string | undefined): Script {
    if (id === undefined) return { file: undefined }
    if (Number(id) > newestListed) {
      const urls = connect().listScripts()
      newestListed = [...urls.keys(), id].reduce((newest, key) => Math.max(newest, Number(key)), 0)
      for (const [key, url] of urls) getOrCreate(scripts, key, () => ({ file: toFile(url) }))
      for (const key of scripts.keys()) if (!urls.has(key)) scripts.delete(key)
    }
    return getOrCreate(scripts, id, () => ({ file: undefined }))
  }

  function inspectFunction(value: Function): unknown[] {
    const { scriptId, listFields, listScopes } = connect().inspect(value)
    const script = scriptOf.get(value) ?? findScript(scriptId)
    scriptOf.set(value, script)
    if (script.file === '') return []
    const fields = listFields()
    const scopes = listScopes()
    if (!script.file || !isInNodeModules(script.file)) return [...fields, ...scopes.flatMap(valuesOf)]
    const top = scopes.pop()
    if (top) script.shared ??= valuesOf(top)
    if (fields.length + scopes.length === 0) plain.add(value)
    return [...fields, ...scopes.flatMap(valuesOf), script.shared]
  }

  function listHidden(value: object): unknown[] {
    const known = hidden.get(value)
    if (known) return known
    if (typeof value !== 'function' && !hasPrivateFields(value)) return []
    const shared = plain.has(value) && scriptOf.get(value as Function)?.shared
    const found = shared
      ? [shared]
      : typeof value === 'function'
        ? inspectFunction(value)
        : connect().inspect(value).listFields()
    hidden.set(value, found)
    return found
  }

  let isAvailable: boolean | undefined
  return {
    listHidden,
    fileOf(value) {
      if (!scriptOf.has(value)) {
        const name: unknown = Reflect.getOwnPropertyDescriptor(value, 'name')?.value
        if (isNative(value) && !String(name).startsWith('bound ')) scriptOf.set(value, NATIVE)
        else listHidden(value)
      }
      return scriptOf.get(value)!.file
    },
    renew() {
      hidden = new WeakMap()
      for (const script of scripts.values()) script.shared = undefined
    },
    release() {
      inspector?.close()
      inspector = undefined
    },
    isAvailable: () => (isAvailable ??= connect() !== undefined),
  }
}
