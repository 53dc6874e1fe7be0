import { execFileSync } from 'node:child_process'
import { COMMAND, NODE } from './project.js'
import { serveFiles } from './registered.js'

export function serveCommand(files, ...args) {
  return serveFiles(files, [COMMAND, ...args])
}

/** Whether an expression is truthy in the Node under test. */
export function hasFeature(expression) {
  return String(execFileSync(NODE, ['-e', `console.log(${expression} ? 'yes' : 'no')`])) === 'yes\n'
}
