import { findNode } from '../../graph/graph.ts'
import { fileOfFrame } from '../../node/module-url.ts'
import { isInNodeModules } from '../../utils/paths.ts'
import { captureStack, isInLoader, isTopLevel, STACK_LIMIT } from '../../utils/stack.ts'

export interface Origin {
  /** The nearest caller, outside Node itself. */
  caller?: string
  /** The nearest caller that is not in `node_modules`. */
  app?: string
  /** The module whose top level is running, or is awaiting the caller. */
  module?: string
}

export function isOurs(file: string): boolean {
  return file.startsWith(import.meta.dirname)
}

export function findOrigin(callee: Function): Origin {
  const origin: Origin = {}
  for (const frame of captureStack(callee, STACK_LIMIT)) {
    // What a loader starts, such as tsx, is not the work of the module that it is loading.
    if (isInLoader(frame)) break
    const file = fileOfFrame(frame)
    if (!file || isOurs(file)) continue
    origin.caller ??= file
    if (!isInNodeModules(file)) origin.app ??= file
    if (isTopLevel(frame) && findNode(file)) return { ...origin, module: file }
  }
  return origin
}
