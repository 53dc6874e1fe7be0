import { createRequire } from 'node:module'
import path from 'node:path'

/** A private module of the project's Next, if this version has it. */
export function requireNext<T>(root: string, file: string): Partial<T> | undefined {
  try {
    return createRequire(path.join(root, 'noop.js'))(`next/dist/${file}`)
  } catch {
    return undefined
  }
}
