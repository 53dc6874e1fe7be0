// What JavaScript keeps from reflection, and the inspector shows: private fields, and the scripts that have run.
import type { Runtime, Session } from 'node:inspector'
import { attempt } from '../utils/disk.ts'

export interface Inspector {
  /** The private fields of an object. For a function or a proxy, also what it wraps. */
  listFields(value: object): unknown[]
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

  return {
    listFields(value) {
      box.push(value)
      const { objectId } = post<Runtime.CallFunctionOnReturnType>('Runtime.callFunctionOn', {
        objectId: boxId,
        functionDeclaration: 'function () { return this.pop() }',
      }).result
      const { internalProperties = [], privateProperties = [] } = post<Properties>('Runtime.getProperties', {
        objectId,
        ownProperties: true,
        nonIndexedPropertiesOnly: true,
      })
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

/** Nothing where this Node has no inspector, or may not use it. It keeps what it has seen alive until it is closed. */
export function openInspector(): Inspector | undefined {
  return attempt(() => {
    const session = new (process.getBuiltinModule('node:inspector').Session)()
    session.connect()
    return connect(session)
  })
}
