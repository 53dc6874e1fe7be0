/**
 * What the adapters need. It may change in any release.
 * @internal
 * @module
 */
import { trackChildren } from './node/exec.ts'
import { rememberStart } from './node/start.ts'
import { applyChangedEnvFiles } from './project/env.ts'
import { startRecording } from './record/recorder.ts'

// Only a plugin imports this file, and mostly does so before the config that uses it has run.
applyChangedEnvFiles(process.env)
rememberStart()
trackChildren()
startRecording()

export type { Edge } from './graph/graph.ts'
export { listCallers } from './loaders/caller.ts'
export { createIsolatedLoader, type Loader } from './loaders/isolated.ts'
export { fileOfUrl } from './node/module-url.ts'
export { importDetached } from './node/private-module.ts'
export type { FileSystem } from './resolve/resolver.ts'
export type { BundledModule, Eviction, Host, HostRestartReason, Restart } from './project/host.ts'
export type { Role } from './project/roles.ts'
export { type ResolvedOptions, resolveOptions } from './project/options.ts'
export { type Project, resolveProject } from './project/project.ts'
export { createSession, prepareSession } from './session/session.ts'
export type { Session } from './session/types.ts'
export { readText, realPath } from './utils/disk.ts'
export { createLogger, type Logger } from './utils/log.ts'
export { isInNodeModules, isInside } from './utils/paths.ts'
export { hash } from './utils/snapshot.ts'
export { TIMES } from './utils/times.ts'
