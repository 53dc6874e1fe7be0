import path from 'node:path'
import { getNode } from '../graph/graph.ts'
import { scanImports } from '../graph/scan.ts'
import { isInStalePackage } from '../resolve/staleness.ts'
import { getState } from '../state.ts'
import { consoleLogger, warnOnce } from '../utils/log.ts'
import { describeRestart } from '../evict/report.ts'
import { installEsmHooks } from './esm-hooks.ts'
import type { CjsModule } from './internals.ts'
import { versionedUrl } from './module-url.ts'
import { isEsm } from './private-module.ts'
import { canHookRequire } from './process.ts'
import { requireUrl } from './require-url.ts'

/** An import that was evicted before `require()` came to it is served in its first version all the same. */
function warnOfPinnedImports(file: string): void {
  for (const node of scanImports([file])) {
    if (node.pinned && getState().versions.has(node.file)) warnOnce(consoleLogger, describeRestart(node.file))
  }
}

/** Steps in where `require()` would go by an outdated `type`, or return an evicted ES module. */
export function interceptCompile(module: CjsModule): void {
  const compile = module._compile
  const { stale, versions, unscanned } = getState()

  function intercept(this: CjsModule, code: string, file: string, format?: string): unknown {
    // Without a format, Node goes by the syntax.
    if (file.endsWith('.js') && isInStalePackage(stale, path.dirname(file))) format = undefined
    if (!isEsm(code, format)) return compile.call(this, code, file, format)

    const node = getNode(file)
    node.esm = node.required = true
    const version = versions.get(file)
    if (version === undefined) {
      unscanned.add(node)
      return compile.call(this, code, file, format)
    }
    installEsmHooks()
    if (!canHookRequire) warnOfPinnedImports(file)
    this.exports = requireUrl(versionedUrl(file, version), file)
    return undefined
  }

  Object.defineProperty(module, '_compile', { value: intercept, configurable: true, writable: true })
}
