/**
 * What the adapters need. It may change in any release.
 * @internal
 * @module
 */
export { scanImports } from './graph/scan.ts'
export { getHotRecord } from './hot.ts'
export type { Eviction } from './invalidate.ts'
export { listCallers } from './loaders/caller.ts'
export { createIsolatedLoader, type Loader } from './loaders/isolated.ts'
export { covers } from './match/selector.ts'
export { listCached } from './node/internals.ts'
export { fileOfUrl } from './node/module-url.ts'
export { importDetached } from './node/private-module.ts'
export { withDependencies } from './packages/dependencies.ts'
export { locate, nameOf, type Place } from './packages/locate.ts'
export { entriesOf, findPackage, formatOf, readManifest } from './packages/manifest.ts'
export type { FileSystem } from './resolve/resolver.ts'
export type { Logger } from './types.ts'
export { readText, realPath, stat } from './utils/disk.ts'
export { consoleLogger, warnOnce } from './utils/log.ts'
export { isInNodeModules, isInside, isPathSpecifier, toForwardSlashes } from './utils/paths.ts'
export { invalid, isObject } from './utils/validate.ts'
export { hash, stampTrees } from './watch/files.ts'
export { type ResolvedOptions, resolveOptions } from './watch/options.ts'
export { createPlan } from './watch/plan.ts'
export type { Reload } from './watch/reload.ts'
export { createSession, type Session } from './watch/session.ts'
