// A loader such as jiti reads and runs a script by itself, and puts it in `require.cache`.
import path from 'node:path'
import vm from 'node:vm'
import { findNode, getGraph, getNode, type Reload } from '../graph/graph.ts'
import { getCached } from '../node/internals.ts'
import { observe } from '../utils/observe.ts'
import { installedPackageOf } from '../utils/paths.ts'
import { shared } from '../utils/shared.ts'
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

/** For each file, the last time that a loader other than Node's has run it. */
export const getLastRuns: () => Map<string, Reload> = shared('last runs', () => new Map())

/** A loader other than Node's runs the file now, which shows that its caller has the file's present text. */
export function noteRun(file: string): void {
  if (isFollowing() && path.isAbsolute(file)) getLastRuns().set(path.normalize(file), describeReload(file))
}

export function recordScriptRuns(): void {
  observe(vm, 'runInThisContext', ([, options]) => noteRun(String(Object(options).filename)))
}
