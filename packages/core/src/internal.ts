/**
 * What the adapters need. It may change in any release.
 * @internal
 * @module
 */
export { listCallers } from './loaders/caller.ts'
export { createIsolatedLoader, type Loader } from './loaders/isolated.ts'
export { fileOfUrl } from './node/module-url.ts'
export { importDetached } from './node/private-module.ts'
export type { FileSystem } from './resolve/resolver.ts'
export type { Eviction, Host } from './reload/host.ts'
export { type ResolvedOptions, resolveOptions } from './project/options.ts'
export { type Project, resolveProject } from './project/project.ts'
export { createSession, type Session } from './session/session.ts'
export { readText, realPath } from './utils/disk.ts'
export { consoleLogger, type Logger } from './utils/log.ts'
export { isInNodeModules, isInside, toForwardSlashes } from './utils/paths.ts'
export { hash } from './utils/snapshot.ts'
export { invalid } from './utils/validate.ts'
