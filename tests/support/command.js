import { execFileSync, spawnSync } from 'node:child_process'
import { COMMAND, NODE } from './project.js'
import { serveFiles } from './registered.js'

export function serveCommand(files, ...args) {
  return serveFiles(files, [COMMAND, ...args])
}

/** Whether an expression is truthy in the Node under test. */
export function hasFeature(expression) {
  return String(execFileSync(NODE, ['-e', `console.log(${expression} ? 'yes' : 'no')`])) === 'yes\n'
}

export function serveRun(files, ...args) {
  return serveFiles(files, [COMMAND, 'run', ...args])
}

/** Whether a process is there, and is no zombie. */
export function isRunning(pid) {
  return /^[^Z]/.test(
    spawnSync('ps', ['-o', 'state=', '-p', String(pid)], { encoding: 'utf8' }).stdout.trim(),
  )
}
