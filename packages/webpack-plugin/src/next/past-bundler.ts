import fs from 'node:fs'
import { readText } from '@require-cache/core/internal'

// `import(/* webpackIgnore: true */ 'x')` and `eval('require')('x')`, also inside the string of an `eval`.
const PAST_BUNDLER = /(?:Ignore:\s*true\s*\*\/|eval\(\\?['"`]require\\?['"`]\)\()\s*\\?['"`]([^'"`\\]+)/g

const known = new Map<string, { writtenAt?: number; specifiers: string[] }>()

/** Whether code in the chunk asks Node for the specifier by itself, so that the bundler knows of no such importer. */
export function loadsPastBundler(chunk: string, specifier: string): boolean {
  const writtenAt = fs.statSync(chunk, { throwIfNoEntry: false })?.mtimeMs
  if (!known.has(chunk) || known.get(chunk)!.writtenAt !== writtenAt) {
    const matches = (readText(chunk) ?? '').matchAll(PAST_BUNDLER)
    known.set(chunk, { writtenAt, specifiers: [...matches].map((match) => match[1]!) })
  }
  return known.get(chunk)!.specifiers.includes(specifier)
}
