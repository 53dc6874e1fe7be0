// With autosave, a file is half typed most of the time. A new process would fail on it, and the old one works.
import { spawnSync } from 'node:child_process'
import { findNode } from '../graph/graph.ts'
import { readText, unrecorded } from '../utils/disk.ts'
import { shortPath, toError } from '../utils/log.ts'
import { readSyntax } from '../utils/syntax.ts'
import { listUses } from './uses.ts'

/** Node has no way to parse an ES module without running it, other than this flag. */
function checkScript(file: string, input: string): string | undefined {
  const type = file.endsWith('.mjs') || readSyntax(input).isModule ? 'module' : 'commonjs'
  const options = { input, encoding: 'utf8', env: { ...process.env, NODE_OPTIONS: undefined } } as const
  const output = unrecorded(
    () => spawnSync(process.execPath, ['--check', `--input-type=${type}`], options).stderr,
  )
  const [, line, message] = /:(\d+)\r?\n[^]*^SyntaxError: (.*)/m.exec(output ?? '') ?? []
  // A loader may compile JSX.
  return message && !message.includes(`'<'`) ? `${shortPath(file)}:${line}: ${message}` : undefined
}

/** The place and the message, if the file is JavaScript or JSON that is loaded as a module, and does not parse. */
export function findSyntaxError(file: string): string | undefined {
  const text = listUses(file).some(({ kind }) => kind === 'load') ? readText(file) : undefined
  if (text === undefined) return undefined
  if (/\.[cm]?js$/.test(file)) return checkScript(file, text)
  try {
    if (file.endsWith('.json') && findNode(file)?.importers.size) JSON.parse(text)
    return undefined
  } catch (error) {
    return `${shortPath(file)}: ${toError(error).message}`
  }
}
