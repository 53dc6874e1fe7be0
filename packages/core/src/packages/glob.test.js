import path from 'node:path'
import { expect, test } from 'vitest'
import { createProject } from '../../../../tests/support/project.js'
import { matches, resolveTargets } from './targets.ts'

const project = createProject()
project.addPackage('@acme/ui', { folder: '../ui' })
for (const file of ['src/a.js', 'app/(shop)/[id]/a.js']) project.write(file, '')

test.for([
  ['src/*.js', 'src/a.js', true],
  ['./src/*.js', 'src/deep/a.js', false],
  ['src/**/*.js', 'src/a.js', true],
  ['src/**/*.js', 'src/.hidden/a.js', true],
  ['src/**/*.js', 'src/a.json', false],
  ['src/**', 'src-old/a.js', false],
  ['src/{a,b}.js', 'src/b.js', true],
  ['src/*/', 'src/deep/er/a.js', true],
  ['src/*/generated', 'src/api/generated/a.js', true],
  ['*.log', 'deep/down/a.log', true],
  ['*.log', '../a.log', false],
  ['./*.log', 'deep/a.log', false],
  ['../*/dist/*.js', '../ui/dist/value.js', true],
  ['@acme/ui/dist/*.js', '../ui/dist/value.js', true],
  ['@acme/*', '../ui/dist/value.js', true],
  ['app/(shop)/[id]/*.js', 'app/(shop)/[id]/a.js', true],
  ['app/**/(shop)/[id]/*.js', 'app/(shop)/[id]/a.js', true],
  ['app/(shop)/[id]', 'app/(shop)/[id]/a.js', true],
  [path.join(project.root, 'src', '*.js'), 'src/a.js', true],
])('%s, for %s: %s', ([glob, file, expected]) => {
  expect(matches(resolveTargets([glob], project.root), project.at(file))).toBe(expected)
})
