import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { onTestFinished } from 'vitest'
import { ROOT } from '../../scripts/workspace.js'
import { createProject } from './project.js'
import { run as runCommand, yarnEnv } from './run.js'

export const PNPM = JSON.parse(fs.readFileSync(path.join(ROOT, 'package.json'), 'utf8')).scripts.pnpm.split(
  ' ',
)
const YARN = ['npx', '--yes', '--package', '@yarnpkg/cli-dist@4', 'yarn']

export const run = (cwd, ...command) => runCommand(cwd, command)

/** A project that cannot see the repository's packages. */
export function createOutside() {
  const project = createProject(fs.realpathSync(os.tmpdir()), 'require-cache-install-')
  onTestFinished(() => project.remove('..'))
  return project
}

export async function yarnAdd({ root, write }, specs, settings = '') {
  write('yarn.lock', '')
  write('.yarnrc.yml', `nodeLinker: node-modules\n${settings}`)
  return runCommand(root, [...YARN, 'add', '--dev', ...specs], await yarnEnv(root))
}
