// Records each `require()`: in the graph once that is kept, and in the journals if there are any.
// The wrappers use `finally` where they can: an error that is caught and thrown again loses its source line.
import path from 'node:path'
import { types } from 'node:util'
import { dropImports, findEdge } from '../graph/edges.ts'
import { type Edge, findNode, getNode, isLoaded, type ModuleNode } from '../graph/graph.ts'
import { disposeUnasked } from '../hot/dispose.ts'
import { fileOf, keyOf, releaseChildren, rememberParent } from '../node/family.ts'
import {
  type CjsModule,
  compileMjsAsUsual,
  getCached,
  isLoadUnwrapped,
  listCached,
  Module,
} from '../node/internals.ts'
import { fileOfFrame, withoutVersion } from '../node/module-url.ts'
import { canHookRequire } from '../node/process.ts'
import { getServing } from '../node/serving.ts'
import { isOurCode } from '../packages/ours.ts'
import { traitsOf } from '../project/place.ts'
import { isWithinHost, roleOf } from '../project/host.ts'
import { correctResolution, hasOutdated, isInDoubt } from '../resolve/outdated.ts'
import type { ResolveRequest } from '../resolve/resolver.ts'
import { stat } from '../utils/disk.ts'
import { isInNodeModules } from '../utils/paths.ts'
import { shared } from '../utils/shared.ts'
import { captureStack, STACK_LIMIT } from '../utils/stack.ts'
import { interceptCompile } from './compile.ts'
import { getImportHook } from './import.ts'
import {
  currentPhase,
  currentTurn,
  describeReload,
  getLoads,
  isFollowing,
  recordAsk,
  recordRequiredEsm,
  recordUnresolved,
} from './graph.ts'
import { recordModule } from './modules.ts'
import { hasJournals } from './notes.ts'
import { noteBuild } from './repeats.ts'
import { nodeOf, noteCache } from './requirers.ts'
import { hookResolution } from '../rewrite/resolve-filename.ts'
import { absorbStrayRejection } from '../rewrite/stray-rejection.ts'

/** A `require()` that is under way. */
interface Call {
  requirer: CjsModule | null | undefined
  specifier: string
  /** It has started to load a module, as opposed to finding one in the cache. */
  isLoading: boolean
}

const getState = shared('require', () => ({
  isHooked: false,
  keepsGraph: false,
  call: undefined as Call | undefined,
  /** The modules that are loading, innermost last. */
  running: [] as CjsModule[],
  loadedByNode: new WeakSet<CjsModule>(),
}))

export function getRunningModule(): CjsModule | undefined {
  return getState().running.at(-1)
}

export function wasLoadedByNode(module: CjsModule): boolean {
  return getState().loadedByNode.has(module)
}

function phaseOf(requirer: CjsModule): Edge['phase'] {
  // One that began to load before the hooks were there is not in `running`.
  const isLoading =
    !requirer.loaded && (getCached(keyOf(requirer)) === requirer || getState().running.includes(requirer))
  return isLoading ? 'load' : currentPhase()
}

/**
 * A tool may require in the name of another file, as it does for a plugin or for code that it runs from a string.
 * That file is no module, so the stack has to show who gets the result.
 */
function findTool(borrowed: string): string | undefined {
  const frames = captureStack(findTool, STACK_LIMIT)
  const start = frames.findIndex(
    (frame) =>
      frame.getFileName() === 'node:internal/modules/helpers' && frame.getFunctionName() === 'require',
  )
  const caller = frames
    .slice(start + 1)
    .find((frame) => frame.isEval() || (fileOfFrame(frame) ?? borrowed) !== borrowed)
  const file = start === -1 || caller?.isEval() ? undefined : fileOfFrame(caller)
  return file && isInNodeModules(file) && !isOurCode(file) && roleOf(file) !== 'output' ? file : undefined
}

/** @param isReload The file has run before, and the program has taken it out of the cache by itself. */
function recordRequire(requirer: CjsModule, specifier: string, file: string, isReload = false): void {
  if (isWithinHost(fileOf(requirer), file)) return
  const node = getNode(withoutVersion(file))
  const importer = nodeOf(requirer)
  const isBorrowed = !isLoaded(importer.file) && !findEdge(importer, 'require', specifier)
  const cause = recordAsk(importer, node, { kind: 'require', specifier, phase: phaseOf(requirer) })
  if (isReload) cause.reload = describeReload(node.file)
  const tool = isBorrowed && findTool(importer.file)
  if (tool) recordAsk(getNode(tool), node, { kind: 'call', specifier: '', phase: cause.phase })
  // An autoloader hands what it requires to the module that called it.
  const caller = getRunningModule()
  if (caller && caller !== requirer && fileOf(caller) !== node.file && getCached(keyOf(caller)) === caller) {
    recordAsk(nodeOf(caller), node, { kind: 'call', specifier: '', phase: 'load', cause })
  }
}

/** A module that has thrown keeps its edges, so that a fix to one of its imports reaches whoever got the error. */
function noteFailure(module: CjsModule): void {
  getNode(fileOf(module)).failed = true
  releaseChildren(module)
  disposeUnasked(fileOf(module))
}

/** The file that a `require()` has found in the cache. Node lists a child once, so a second ask is known by its edge. */
function findCacheHit(
  requirer: CjsModule,
  specifier: string,
  child: CjsModule | undefined,
): string | undefined {
  // An entry that was put in the cache by hand has no file name.
  if (child) return child.filename ?? Module._resolveFilename(specifier, requirer)
  const importer = findNode(fileOf(requirer))
  const file = importer && findEdge(importer, 'require', specifier)?.imported.file
  return file && getCached(file) ? file : undefined
}

/** Records a `require()` that found its module in the cache. Returns a file to load in its place, if Node's answer is wrong. */
function checkCacheHit(
  requirer: CjsModule,
  specifier: string,
  child: CjsModule | undefined,
  exports: unknown,
): string | undefined {
  const file = findCacheHit(requirer, specifier, child)
  if (!file) return undefined
  const cached = getCached(file)
  // Node remembers where a specifier led for as long as that module is cached, even if it leads elsewhere now.
  const request: ResolveRequest = { specifier, dir: requirer.path, kind: 'require' }
  const corrected = cached ? correctResolution(request, file) : undefined
  recordRequire(requirer, specifier, corrected ?? file)
  if (corrected || !cached) return corrected

  // The edge has been corrected before, and Node has given the old target again.
  const gotOldTarget = cached.exports !== exports && isInDoubt(request)
  // After an eviction, `import` puts an empty entry in the cache. Node takes that for a cycle, and does not run it.
  const gotEmptyEntry = child?.loaded === false && Boolean(findNode(file)?.version)
  // This very ask has shown that the requirer holds nothing, which has let a waiting eviction go ahead.
  const wasJustEvicted = getCached(file) !== cached
  return gotOldTarget || gotEmptyEntry || wasJustEvicted ? file : undefined
}

function writeToJournals(
  { requirer, specifier }: Omit<Call, 'isLoading'>,
  file?: string,
  isLoad = false,
): void {
  if (!hasJournals()) return
  const request: ResolveRequest = { specifier, dir: requirer?.path ?? process.cwd(), kind: 'require' }
  const from = requirer ? fileOf(requirer) : undefined
  recordModule({
    file: file?.replace(/\?.*/, ''),
    from,
    request: requirer || !file ? request : undefined,
    isLoad,
  })
}

function hookRequest(): void {
  const state = getState()
  const request = Module._load
  // Another tool's wrapper may run code that imports, before it calls Node.
  const mayPause = isLoadUnwrapped()

  Module._load = function (specifier, requirer, ...rest) {
    const outer = state.call
    const call: Call = (state.call = { requirer, specifier, isLoading: false })
    const children = requirer?.children
    const known = children?.length ?? 0
    let failed = true
    try {
      if (mayPause) getImportHook()?.pause()
      const exports = request.call(this, specifier, requirer, ...rest)
      getImportHook()?.resume()
      const child = children?.[known]
      if (!call.isLoading && child?.filename) writeToJournals(call, child.filename)
      // This throws for a module that is cached but that a new process would not find.
      const other =
        state.keepsGraph && requirer && !call.isLoading && checkCacheHit(requirer, specifier, child, exports)
      failed = false
      return other ? request.call(this, other, undefined) : exports
    } finally {
      getImportHook()?.resume()
      state.call = outer
      if (failed && !call.isLoading) writeToJournals(call)
      if (failed && !call.isLoading && state.keepsGraph && requirer?.path)
        recordUnresolved(
          nodeOf(requirer),
          { specifier, dir: requirer.path, kind: 'require' },
          phaseOf(requirer),
        )
    }
  }
}

function recordFailedResolution(requirer: CjsModule | null | undefined, request: ResolveRequest): void {
  recordModule({ request, isLoad: false })
  // Tools try many packages that they can do without.
  if (getState().keepsGraph && requirer?.filename && traitsOf(fileOf(requirer)).isEdited && isFollowing())
    recordUnresolved(nodeOf(requirer), request, phaseOf(requirer))
}

/** A `require.resolve()` that fails is a look in vain too. */
function hookFailedResolution(): void {
  const resolve = Module._resolveFilename
  Module._resolveFilename = function (specifier, requirer, isMain, options) {
    let file: string | undefined
    try {
      return (file = resolve.call(this, specifier, requirer, isMain, options))
    } finally {
      const dir = !file && getState().call?.specifier !== specifier && (options?.paths?.[0] ?? requirer?.path)
      if (dir) recordFailedResolution(requirer, { specifier, dir: path.resolve(dir), kind: 'require' })
    }
  }
}

/** Notes in the graph that a module of the shared cache is about to run. Returns its node. */
function beginLoad(module: CjsModule, key: string, call: Call | undefined): ModuleNode {
  const node = getNode(withoutVersion(key))
  const isReload = node.loadedIn !== undefined && !node.imported
  getState().loadedByNode.add(module)
  // Where files are followed, the inputs of the run that failed count until it is evicted.
  if (node.failed && !isFollowing()) dropImports(node)
  node.failed = false
  node.loadedIn = currentTurn()
  if (isReload) noteBuild()
  if (call?.requirer) recordRequire(call.requirer, call.specifier, key, isReload)
  rememberParent(module, call?.requirer)
  if (key.endsWith('.node')) node.builtAt ??= stat(key)?.mtimeMs
  getLoads().emit('load', node)
  if (key !== node.file) nodeOf(module) // so that an eviction finds it under that key
  if (node.version > 0 || hasOutdated()) interceptCompile(module, node)
  return node
}

function endLoad(module: CjsModule, node: ModuleNode): void {
  getLoads().emit('loaded', node)
  if (!module.loaded) noteFailure(module)
  else if (types.isModuleNamespaceObject(module.exports)) recordRequiredEsm(nodeOf(module))
}

function hookLoad(): void {
  const state = getState()
  const { load } = Module.prototype

  Module.prototype.load = function (key) {
    getImportHook()?.resume()
    const isShared = getCached(key) === this
    const call = isShared && !state.call?.isLoading ? state.call : undefined
    if (call) call.isLoading = true
    writeToJournals(call ?? { requirer: undefined, specifier: key }, key, true)
    const node = isShared && state.keepsGraph ? beginLoad(this, key, call) : undefined
    const isImported = node && !call?.requirer && (node.version > 0 || !traitsOf(node.file).isThirdParty)
    state.running.push(this)
    try {
      if (isImported && !canHookRequire) absorbStrayRejection(() => load.call(this, key))
      else load.call(this, key)
    } finally {
      state.running.pop()
      if (node) endLoad(this, node)
      // On Node 20, no hook sees the imports of an ES module that `require()` loads.
      if (!canHookRequire && (!this.loaded || types.isModuleNamespaceObject(this.exports)))
        recordModule({ file: key.replace(/\?.*/, ''), isLoad: false, isUnscanned: true })
    }
  }
}

function hookRequire(): void {
  const state = getState()
  if (state.isHooked) return
  state.isHooked = true
  getServing()
  hookFailedResolution()
  hookRequest()
  hookLoad()
}

/** For a thread that another one follows. It changes no answer of Node's. */
export function recordRequires(): void {
  hookRequire()
  for (const file of listCached()) if (!isOurCode(file)) recordModule({ file, isLoad: true })
}

/** Keeps the graph from now on, so that modules can be evicted. */
export function installRequireHooks(): void {
  const state = getState()
  if (state.keepsGraph) return
  state.keepsGraph = true
  noteCache()
  compileMjsAsUsual()
  hookResolution()
  hookRequire()
}
