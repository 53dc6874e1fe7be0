// What this process was started with, and what its Node can do.
import nodeModule from 'node:module'
import { Module } from './internals.ts'

/** Whether hooks see the imports of an ES module that `require()` loads. From Node 22.15 they do. */
export const canHookRequire: boolean = typeof nodeModule.registerHooks === 'function'

let flags: string[] | undefined
let entryPoint: string | null | undefined

function getFlags(): string[] {
  return (flags ??= [...process.execArgv, ...(process.env.NODE_OPTIONS?.split(/\s+/) ?? [])])
}

export function preservesSymlinks(): boolean {
  return process.env.NODE_PRESERVE_SYMLINKS === '1' || getFlags().includes('--preserve-symlinks')
}

export function warnsOfPendingDeprecations(): boolean {
  return process.env.NODE_PENDING_DEPRECATION === '1' || getFlags().includes('--pending-deprecation')
}

export function getUserConditions(): string[] {
  return getFlags().flatMap((flag, index, all) => {
    if (flag === '-C' || flag === '--conditions') return all.slice(index + 1, index + 2)
    return flag.startsWith('--conditions=') ? [flag.slice('--conditions='.length)] : []
  })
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
