// A loader such as jiti reads and runs a script by itself, and puts it in `require.cache`.
import path from 'node:path'
import vm from 'node:vm'
import { findNode, getGraph, getNode } from '../graph/graph.ts'
import { getCached } from '../node/internals.ts'
import { observe } from '../utils/observe.ts'
import { installedPackageOf } from '../utils/paths.ts'
import { currentPhase, describeReload, getLoads, isFollowing, recordAsk } from './graph.ts'
import { wasLoadedByNode } from './require.ts'

/**
 * Looks, once the reader is done, whether it has loaded the script as a module.
 * @param callers The files on the stack, the reader first.
 */
export function noteScriptRead(file: string, callers: string[]): void {
  const [reader] = callers
  if (!reader || getCached(file)) return
  queueMicrotask(() => {
    const module = getCached(file)
    if (!module || wasLoadedByNode(module) || findNode(file)?.imported) return
    const node = getNode(file)
    getGraph().foreign.add(node)
    // The loader hands the module on to its caller.
    const asker = callers.find((caller) => installedPackageOf(caller) !== installedPackageOf(reader))
    recordAsk(getNode(asker ?? reader), node, { kind: 'require', specifier: '', phase: currentPhase() })
    getLoads().emit('load', node)
  })
}

/** Notes when such a loader runs a file, which shows that its caller has the file's present text. */
export function recordScriptRuns(): void {
  observe(vm, 'runInThisContext', ([, options]) => {
    const file: unknown = Object(options).filename
    if (isFollowing() && typeof file === 'string' && path.isAbsolute(file))
      getNode(path.normalize(file)).reload = describeReload(file)
  })
}
