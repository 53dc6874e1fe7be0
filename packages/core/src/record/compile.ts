import type { ModuleNode } from '../graph/graph.ts'
import { scanImports } from '../graph/scan.ts'
import type { CjsModule } from '../node/internals.ts'
import { versionedUrl } from '../node/module-url.ts'
import { isEsm } from '../node/private-module.ts'
import { canHookRequire, PINNED_REASON } from '../node/process.ts'
import { requireUrl } from '../node/require-url.ts'
import { traitsOf } from '../project/place.ts'
import { findOutdatedPackage } from '../resolve/outdated.ts'
import { consoleLogger, shortPath } from '../utils/log.ts'
import { installImportHooks } from './import.ts'
import { recordRequiredEsm } from './graph.ts'

/** On Node 20, `require()` gets the first version of each import, even of one that has been evicted. */
function warnOfPinnedImports(file: string): void {
  for (const node of scanImports([file], (other) => !traitsOf(other).isThirdParty)) {
    if (node.pinned && node.version > 0)
      consoleLogger.warnOnce(`${shortPath(node.file)} needs a restart: ${PINNED_REASON}.`)
  }
}

/** Steps in where `require()` would go by an outdated `type`, or return an evicted ES module. */
export function interceptCompile(module: CjsModule, node: ModuleNode): void {
  const compile = module._compile

  function intercept(this: CjsModule, code: string, file: string, format?: string): unknown {
    // Without a format, Node goes by the syntax.
    if (file.endsWith('.js') && findOutdatedPackage(file)) format = undefined
    // An entry point that turns out to be an ES module goes to `import`, where the hook adds the version.
    if (node.version === 0 || this.id === '.' || !isEsm(code, format))
      return compile.call(this, code, file, format)

    recordRequiredEsm(node)
    installImportHooks()
    if (!canHookRequire) warnOfPinnedImports(node.file)
    this.exports = requireUrl(versionedUrl(node.file, node.version), node.file)
    return undefined
  }

  Object.defineProperty(module, '_compile', { value: intercept, configurable: true, writable: true })
}
