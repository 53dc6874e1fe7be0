// Whose work is running? What a module's top level begins is that module's, however many callbacks later.
import { createHook, executionAsyncResource } from 'node:async_hooks'
import { getRunningModule } from '../../hooks/require.ts'
import { findOrigin } from './origin.ts'

export interface Handle {
  /** Such as "a socket". */
  kind: string
  owner: string
  resource: Resource
}

export interface Context {
  /** The module whose work this is. Empty in a request. */
  findOwner(): string | undefined
  /** The timers, sockets and their kin that modules have begun, and that have not ended. */
  listOpen(): Handle[]
  /** Says that ES modules are about to run under this entry point, or with none, that they have. */
  expectModules(entry?: string): void
}

interface Resource {
  [OWNER]?: string
  hasRef?(): boolean | undefined
  fd?: number
  reading?: boolean
  _destroyed?: boolean
  _repeat?: number | null
}

const OWNER: unique symbol = Symbol('require-cache')
const REQUEST = ''
const SERVING = new Set(['TCPSERVERWRAP', 'PIPESERVERWRAP', 'HTTPINCOMINGMESSAGE'])
const KINDS: Record<string, string | undefined> = {
  Timeout: 'a timer',
  TCPWRAP: 'a socket',
  PIPEWRAP: 'a pipe',
  TTYWRAP: 'a terminal',
  UDPWRAP: 'a socket',
  PROCESSWRAP: 'a process',
  WORKER: 'a worker thread',
  FSEVENTWRAP: 'a file watcher',
  STATWATCHER: 'a file watcher',
}

/** Only the stack shows which ES module runs. That is slow to read, so it is done for this many promises at most. */
const STACK_BUDGET = 1000

/** One that does not keep the process alive will end by itself, unless it is an interval. */
function isOpen(kind: string, resource: Resource): boolean {
  // A terminal is only written to, unless someone waits for keys.
  if (kind === KINDS.TTYWRAP) return Boolean(resource.reading && resource.hasRef?.())
  if (resource._destroyed || resource.fd === 1 || resource.fd === 2) return false
  return Boolean(resource.hasRef?.() || resource._repeat)
}

export function trackContext(): Context {
  let handles: { kind: string; owner: string; ref: WeakRef<Resource> }[] = []
  let pruneAt = 100

  let expectedEntry: string | undefined
  let budget = 0

  function findOwner(looksAtStack: boolean): string | undefined {
    const loading = getRunningModule()?.filename ?? (looksAtStack ? findOrigin(findOwner).module : undefined)
    return loading ?? (executionAsyncResource() as Resource)[OWNER]
  }

  /** Once the budget is spent, work counts as the entry point's, which no save leaves in place. */
  function findModuleOwner(entry: string): string | undefined {
    if (getRunningModule()) return findOwner(false)
    if (budget <= 0) return findOwner(false) === REQUEST ? REQUEST : entry
    const { caller, module } = findOrigin(findModuleOwner)
    if (caller) budget--
    return module ?? findOwner(false)
  }

  function init(_id: number, type: string, _trigger: number, resource: Resource): void {
    const kind = KINDS[type]
    const owner = SERVING.has(type)
      ? REQUEST
      : expectedEntry && !kind
        ? findModuleOwner(expectedEntry)
        : findOwner(kind !== undefined)
    if (owner !== undefined) resource[OWNER] = owner
    if (!kind || !owner || handles.push({ kind, owner, ref: new WeakRef(resource) }) < pruneAt) return
    handles = handles.filter(({ ref }) => ref.deref() && !ref.deref()!._destroyed)
    pruneAt = 2 * handles.length + 100
  }

  const context: Context = {
    expectModules(entry) {
      expectedEntry = entry
      budget = STACK_BUDGET
    },
    findOwner: () => findOwner(true),
    listOpen: () =>
      handles.flatMap(({ kind, owner, ref }) => {
        const resource = ref.deref()
        return resource && isOpen(kind, resource) ? [{ kind, owner, resource }] : []
      }),
  }
  createHook({ init }).enable()
  return context
}
