// Here the Node under test is one that we do not support. A server on ours may still start it.
import { execFileSync } from 'node:child_process'
import { expect, test } from 'vitest'
import { createProject, NODE } from '../support/project.js'

test('a child on an older Node runs as usual', () => {
  const project = createProject()
  project.write(
    'main.js',
    `const { stdout, stderr } = require('node:child_process').spawnSync(${JSON.stringify(NODE)}, ['-p', 'process.version'])
    process.stdout.write(stdout + stderr)`,
  )
  const run = (...flags) =>
    String(execFileSync(process.execPath, [...flags, 'main.js'], { cwd: project.root }))
  expect(run()).toMatch(/^v18\./)
  expect(run('--import', '@require-cache/core/register')).toBe(run())
})
