// What JavaScript keeps from reflection, and the inspector shows: private fields, and the scripts that have run.
import type { Runtime, Session } from 'node:inspector'
import { attempt } from '../utils/disk.ts'

export interface Inspector {
  /** The private fields of an object. For a function or a proxy, also what it wraps. */
  listFields(value: object): unknown[]
  /** A property that a getter or a proxy works out. Nothing if that would change anything, as a lazy connection does. */
  readHarmlessly(owner: object, key: string): unknown
  /** The number of the script that a function comes from. */
  findScript(value: Function): string | undefined
  /** The URL or path of each script, by its number. */
  listScripts(): Map<string, string>
  /** The text that V8 has compiled. It is as slow as the list. */
  readScript(scriptId: string): string | undefined
  close(): void
}

interface Properties {
  internalProperties?: { name: string; value?: Runtime.RemoteObject }[]
  privateProperties?: { value?: Runtime.RemoteObject }[]
}

const BOX = 'require-cache.inspect'
const WRAPPED = /^\[\[(?:TargetFunction|BoundThis|BoundArgs|Target|Handler)]]$/

function connect(session: Session): Inspector {
  // A session in the same thread answers at once.
  function post<Result>(method: string, parameters?: object): Result {
    let answer: unknown
    session.post(method, parameters, (_, result) => (answer = result))
    return (answer ?? {}) as Result
  }

  // Values pass between the program and the protocol through this array.
  const box: unknown[] = []
  Reflect.set(globalThis, Symbol.for(BOX), box)
  const { objectId: boxId } = post<Runtime.EvaluateReturnType>('Runtime.evaluate', {
    expression: `globalThis[Symbol.for('${BOX}')]`,
  }).result
  Reflect.deleteProperty(globalThis, Symbol.for(BOX))

  function toValues(remotes: (Runtime.RemoteObject | undefined)[]): unknown[] {
    const ids = remotes.flatMap((remote) => (remote?.objectId ? [{ objectId: remote.objectId }] : []))
    if (ids.length === 0) return []
    const functionDeclaration = 'function (...values) { this.push(...values) }'
    post('Runtime.callFunctionOn', { objectId: boxId, functionDeclaration, arguments: ids })
    return box.splice(0)
  }

  function toRemote(value: object): string | undefined {
    box.push(value)
    const functionDeclaration = 'function () { return this.pop() }'
    return post<Runtime.CallFunctionOnReturnType>('Runtime.callFunctionOn', {
      objectId: boxId,
      functionDeclaration,
    }).result.objectId
  }

  const getProperties = (value: object): Properties =>
    post('Runtime.getProperties', {
      objectId: toRemote(value),
      ownProperties: true,
      nonIndexedPropertiesOnly: true,
    })

  return {
    readHarmlessly(owner, key) {
      box.push(owner, key)
      const { result, exceptionDetails } = post<Runtime.CallFunctionOnReturnType>('Runtime.callFunctionOn', {
        objectId: boxId,
        functionDeclaration: 'function () { return this[0][this[1]] }',
        throwOnSideEffect: true,
        silent: true,
      })
      box.length = 0
      return exceptionDetails ? undefined : toValues([result])[0]
    },
    findScript(value) {
      const location = getProperties(value).internalProperties?.find(
        ({ name }) => name === '[[FunctionLocation]]',
      )
      return location?.value?.value?.scriptId
    },
    listFields(value) {
      const { internalProperties = [], privateProperties = [] } = getProperties(value)
      const fields = [...privateProperties, ...internalProperties.filter(({ name }) => WRAPPED.test(name))]
      return toValues(fields.map((field) => field.value))
    },
    listScripts() {
      const scripts = new Map<string, string>()
      session.on('Debugger.scriptParsed', ({ params }) => scripts.set(params.scriptId, params.url))
      post('Debugger.enable')
      post('Debugger.disable')
      session.removeAllListeners('Debugger.scriptParsed')
      return scripts
    },
    readScript(scriptId) {
      post('Debugger.enable')
      const { scriptSource } = post<{ scriptSource?: string }>('Debugger.getScriptSource', { scriptId })
      post('Debugger.disable')
      return scriptSource
    },
    close: () => session.disconnect(),
  }
}

/** Nothing where this Node has no inspector, or may not use it. */
function openInspector(): Inspector | undefined {
  return attempt(() => {
    const session = new (process.getBuiltinModule('node:inspector').Session)()
    session.connect()
    return connect(session)
  })
}

let current: Inspector | undefined

/** One session serves all the work of this tick. It keeps what it has seen alive, so it is closed right after. */
export function getInspector(): Inspector | undefined {
  if (current) return current
  queueMicrotask(() => {
    current?.close()
    current = undefined
  })
  return (current = openInspector())
}
