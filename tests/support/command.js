import { execFileSync } from 'node:child_process'
import { createRequire } from 'node:module'
import path from 'node:path'
import { NODE, SCRATCH } from './project.js'
import { serveFiles } from './registered.js'

const core = createRequire(path.join(SCRATCH, 'noop.js')).resolve('@require-cache/core')
export const COMMAND = path.join(core, '../../bin.js')

export function serveCommand(files, ...args) {
  return serveFiles(files, [COMMAND, ...args])
}

/** Whether an expression is truthy in the Node under test. */
export function hasFeature(expression) {
  return String(execFileSync(NODE, ['-e', `console.log(${expression} ? 'yes' : 'no')`])) === 'yes\n'
}
