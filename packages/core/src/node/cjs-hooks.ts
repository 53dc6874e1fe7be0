import { disposeUnasked } from '../evict/dispose.ts'
import { dropImports, getNode, inheritImports, syncGraph } from '../graph/graph.ts'
import { recordUnresolved } from '../graph/record.ts'
import { isTracked } from '../graph/status.ts'
import { resolveIfStale } from '../resolve/staleness.ts'
import { getState } from '../state.ts'
import { stampOf, stat } from '../utils/disk.ts'
import { interceptCompile } from './compile.ts'
import { fileOf, recordCache, recordRequire, releaseChildren } from './family.ts'
import { type CjsModule, compileMjsAsUsual, getCached, Module } from './internals.ts'
import { canHookRequire } from './process.ts'
import { absorbStrayRejection } from './stray-rejection.ts'

function forgetFailure(module: CjsModule, parent: CjsModule | null | undefined): void {
  const node = getNode(fileOf(module))
  releaseChildren(module)
  disposeUnasked(node.file)
  syncGraph()
  if (parent) inheritImports(getNode(fileOf(parent)), node)
  // The ES module loader caches a failure, and the edges lead to what may mend it.
  if (node.imported) return
  node.stamp = undefined
  if (parent) dropImports(node)
}

// The wrappers use `finally` and never `catch`: an error that is thrown again loses its source line.
export function installCjsHooks(): void {
  const state = getState()
  if (state.cjsHooked) return
  state.cjsHooked = true
  recordCache()
  compileMjsAsUsual()

  const { _load: request, _resolveFilename: resolve } = Module
  const { load } = Module.prototype
  const { stale } = state
  let requirer: CjsModule | null | undefined
  let loads = 0

  const refresh = (specifier: string, parent: CjsModule | null | undefined): string =>
    (parent?.path && resolveIfStale(stale, specifier, parent.path, 'require')) || specifier

  Module._resolveFilename = function (specifier, parent, isMain, options) {
    return resolve.call(
      this,
      options?.paths ? specifier : refresh(specifier, parent),
      parent,
      isMain,
      options,
    )
  }

  Module._load = function (specifier, parent, ...rest) {
    const children = parent?.children
    const known = children?.length ?? 0
    const loadsBefore = loads
    let failed = true
    try {
      // `_load` has a cache of resolutions that it asks before `_resolveFilename`.
      const fresh = refresh(specifier, parent)
      requirer = parent
      const exports = request.call(this, fresh, parent, ...rest)
      failed = false
      const child = loads === loadsBefore ? children?.[known] : undefined
      if (!parent || !child) return exports
      // An entry that was made by hand, or by importing JSON, has no file name.
      const file = child.filename ?? resolve.call(this, fresh, parent)
      recordRequire(parent, file)
      // After an eviction, that cache can lead to the empty entry that `import` prepares for a CommonJS
      // file, which `_load` then mistakes for a cycle. Without a parent it looks closer.
      return child.loaded === false && state.versions.has(file)
        ? request.call(this, file, undefined)
        : exports
    } finally {
      requirer = undefined
      if (failed && parent && loads === loadsBefore) {
        recordUnresolved(fileOf(parent), { specifier, dir: parent.path, kind: 'require' })
      }
    }
  }

  Module.prototype.load = function (file) {
    const parent = requirer
    requirer = undefined
    loads++
    if (getCached(file) !== this) return load.call(this, file)
    if (parent) recordRequire(parent, file)
    const tracked = isTracked(file)
    if (tracked || file.endsWith('.node')) getNode(file).stamp ??= stampOf(stat(file))
    const isOurs = tracked || state.versions.has(file)
    if (isOurs || stale.paths.size > 0) interceptCompile(this)
    try {
      if (isOurs && !parent && !canHookRequire) absorbStrayRejection(() => load.call(this, file))
      else load.call(this, file)
    } finally {
      if (!this.loaded) forgetFailure(this, parent)
    }
  }
}
