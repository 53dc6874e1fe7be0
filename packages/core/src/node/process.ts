// What this process was started with, and what its Node can do.
import nodeModule from 'node:module'
import { attempt } from '../utils/disk.ts'
import { splitNodeOptions, valuesOf } from './flags.ts'
import { Module } from './internals.ts'

/** Whether hooks see the imports of an ES module that `require()` loads. From Node 22.15 they do. */
export const canHookRequire: boolean = typeof nodeModule.registerHooks === 'function'

export const PINNED_REASON: string = `Node ${process.versions.node} cannot reload the imports of an ES module that require() loaded. Use import(), or Node 22.15 or later`

export const STOP_SIGNALS: NodeJS.Signals[] = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT']

let flags: string[] | undefined
let isPedantic: boolean | undefined
let entryPoint: string | null | undefined

export function getFlags(): string[] {
  return (flags ??= [...splitNodeOptions(), ...process.execArgv])
}

export function listFlagValues(names: RegExp): string[] {
  return valuesOf(getFlags(), names)
}

export function preservesSymlinks(): boolean {
  return process.env.NODE_PRESERVE_SYMLINKS === '1' || getFlags().includes('--preserve-symlinks')
}

export function warnsOfPendingDeprecations(): boolean {
  return (isPedantic ??=
    process.env.NODE_PENDING_DEPRECATION === '1' || getFlags().includes('--pending-deprecation'))
}

/** Node runs each `--require` file in its hooks thread too, where there is no server to keep fresh. */
export function isHooksThread(): boolean {
  const { isMainThread, parentPort, isInternalThread } = process.getBuiltinModule('node:worker_threads')
  return isInternalThread ?? (!isMainThread && parentPort === null)
}

export function getUserConditions(): string[] {
  return listFlagValues(/^(?:-C|--conditions)$/)
}

export function getEntryPoint(): string | undefined {
  if (entryPoint === undefined) {
    try {
      entryPoint = Module._resolveFilename(process.argv[1]!, null, true)
    } catch {
      entryPoint = null // `node -e`, or the REPL
    }
  }
  return entryPoint ?? undefined
}

/**
 * Whether a resolve hook is called for `require()`. Some releases of Node pass the conditions as a Set. Another
 * hook may pass none, and then only an import has attributes.
 */
export function isRequire({ conditions, importAttributes }: nodeModule.ResolveHookContext): boolean {
  if (!conditions) return importAttributes === undefined
  return Array.isArray(conditions)
    ? conditions.includes('require')
    : (conditions as Set<string>).has('require')
}

export function isAlive(pid: number): boolean {
  return attempt(() => process.kill(pid, 0)) === true
}

/** Ends this process as another has ended. A shell stops its loop only for a process that the signal itself has ended. */
export function exitAs(outcome: number | NodeJS.Signals): never {
  if (typeof outcome === 'number') return process.exit(outcome)
  if (STOP_SIGNALS.includes(outcome) && process.platform !== 'win32')
    process.once('exit', () => process.removeAllListeners(outcome).kill(process.pid, outcome))
  return process.exit(128 + process.getBuiltinModule('node:os').constants.signals[outcome])
}

/** Names this thread among all the threads of a program. The hooks thread works for the main one, and has its name. */
export function getThreadId(): string {
  const { isMainThread, threadId } = process.getBuiltinModule('node:worker_threads')
  return isMainThread || isHooksThread() ? String(process.pid) : `${process.pid}.${threadId}`
}

/** Under these flags, a process may neither load our preload nor write to a journal. */
export function limitsPermissions(flags: string[]): boolean {
  return flags.some((word) => /^--(?:experimental-)?permission$/.test(word))
}
