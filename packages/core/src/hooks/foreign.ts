// A loader such as jiti reads and runs a script by itself, and puts it in `require.cache`.
import { findNode, getGraph, getNode } from '../graph/graph.ts'
import { getCached } from '../node/internals.ts'
import { currentPhase, getRecording, recordAsk } from './record.ts'
import { wasLoadedByNode } from './require.ts'

/** Looks, once the reader is done, whether it has loaded the script as a module. */
export function noteScriptRead(file: string, reader: string): void {
  if (getCached(file)) return
  queueMicrotask(() => {
    const module = getCached(file)
    if (!module || wasLoadedByNode(module) || findNode(file)?.imported) return
    const node = getNode(file)
    getGraph().foreign.add(node)
    recordAsk(getNode(reader), node, { kind: 'require', specifier: '', phase: currentPhase() })
    getRecording().observer?.onLoad(node)
  })
}
