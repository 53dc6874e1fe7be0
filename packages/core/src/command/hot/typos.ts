// A file that cannot even be parsed is no reason to give up a server that works.
import nodeModule from 'node:module'
import vm from 'node:vm'
import { createModule } from '../../node/private-module.ts'
import { formatOf } from '../../packages/manifest.ts'
import { readText } from '../../utils/disk.ts'

const MISSING = 'requireCacheMissing'

/** Whether a new process would fail in the same way: by a slip in the syntax or in a specifier. */
export function isTypo(error: unknown): boolean {
  const { name, code } = Object(error) as NodeJS.ErrnoException
  return /^(?:Syntax|Transform|TS)Error$/.test(name) || String(code).endsWith('MODULE_NOT_FOUND')
}

function parseScript(code: string, file: string): void {
  if (formatOf(file) === 'commonjs')
    return void vm.compileFunction(code.replace(/^#!/, '//'), [], { filename: file })
  // The parser comes to this export last and rejects it, so nothing runs.
  createModule(file)._compile(`${code}\n;export { ${MISSING} }`, file, 'module')
}

function parseTypeScript(code: string): void {
  const { emitWarning } = process
  // It warns that it is experimental.
  process.emitWarning = () => {}
  try {
    nodeModule.stripTypeScriptTypes?.(code)
  } finally {
    process.emitWarning = emitWarning
  }
}

/** @param hasLoaders Something may compile JavaScript before Node sees it. */
export function findSyntaxError(file: string, hasLoaders: boolean): Error | undefined {
  const code = readText(file)
  if (code === undefined) return undefined
  try {
    if (/\.[cm]?ts$/.test(file)) parseTypeScript(code)
    else if (/\.[cm]?js$/.test(file) && !hasLoaders) parseScript(code, file)
  } catch (error) {
    const { message, code: kind } = error as NodeJS.ErrnoException
    const isSlip =
      error instanceof SyntaxError && !message.includes(MISSING) && !kind?.includes('UNSUPPORTED')
    if (isSlip) return error
  }
  return undefined
}
