import fs from 'node:fs'
import path from 'node:path'
import { expect, onTestFinished, test, vi } from 'vitest'
import { createProject } from '../../../../tests/support/project.js'
import { parseArguments } from './arguments.ts'
import { findProgram } from './program.ts'

const FILES = {
  'server.js': '',
  'lib/index.js': '',
  'node_modules/.bin/tool': '#!/usr/bin/env node\n',
  'node_modules/.bin/shim': '#!/bin/sh\n',
  'package.json': {
    scripts: {
      plain: 'MODE=dev node --import tsx server.js --port 1',
      tool: 'tool dev',
      piped: 'tool dev | cat',
      prebuilt: 'shim',
      built: 'tool',
      env: 'tool env',
    },
  },
}

test.skipIf(process.platform === 'win32').for([
  ['server.js a', 'node: server.js a'],
  ['--import tsx server', 'node: --import=tsx server'],
  ['lib', 'node: lib'],
  ['node -r ./lib server.js', 'node: -r ./lib server.js'],
  ['tool build', 'node: node_modules/.bin/tool build'],
  ['shim dev', 'program: node_modules/.bin/shim dev'],
  // With no arguments, a script comes before a program of the same name. It always comes before one on the PATH.
  ['tool', 'node: node_modules/.bin/tool dev'],
  ['env x', 'node: node_modules/.bin/tool env x'],
  ['plain x', 'node: --import=tsx server.js --port 1 x'],
  ['piped x', `shell: tool dev | cat 'x'`],
  ['built', 'shell: (shim) && (tool)'],
])('run %s is %s', ([line, expected]) => {
  const { root, write } = createProject()
  for (const [file, content] of Object.entries(FILES)) fs.chmodSync(write(file, content), 0o755)
  const before = process.cwd()
  process.chdir(root)
  vi.stubEnv('npm_lifecycle_event', undefined)
  onTestFinished(() => process.chdir(before))

  const { entry, nodeFlags = [], file, args, needsShell } = findProgram(parseArguments(line.split(' '), true))
  const words = [...nodeFlags, entry ?? file, ...args].join(' ').replace(root + path.sep, '')
  expect(`${entry ? 'node' : needsShell ? 'shell' : 'program'}: ${words}`).toBe(expected)
})
