import path from 'node:path'
import { fileURLToPath } from 'node:url'
import { stat } from '../utils/disk.ts'
import { captureStack } from '../utils/stack.ts'
import { type Check, check } from '../utils/validate.ts'

export interface FromOption {
  /**
   * The file, as a path or a URL, that ids resolve from.
   * @default the calling file
   * @example import.meta.url
   */
  from?: string | URL
}

export const checkFrom: Check = check(
  'a file path or a file: URL',
  (value) =>
    (value instanceof URL && value.protocol === 'file:') || (typeof value === 'string' && value !== ''),
)

/** The files on the stack above `callee`, nearest first. */
export function listCallers(callee: Function): string[] {
  const names = captureStack(callee, 20).map(
    (frame) => frame.getFileName() ?? frame.getScriptNameOrSourceURL() ?? '',
  )
  return names.filter((name) => name.startsWith('file:') || path.isAbsolute(name)).map(toPath)
}

export function toPath(file: string | URL): string {
  return typeof file === 'string' && !file.startsWith('file:') ? path.resolve(file) : fileURLToPath(file)
}

/** The stack names the caller even after its eviction, when `module.parent` would not. */
export function resolveFrom(from: FromOption['from'], callee: Function): string {
  const file = from === undefined ? (listCallers(callee)[0] ?? process.cwd()) : toPath(from)
  return stat(file)?.isDirectory() ? path.join(file, 'noop.js') : file
}
