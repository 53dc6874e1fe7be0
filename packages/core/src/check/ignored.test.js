import { execFileSync } from 'node:child_process'
import { expect, onTestFinished, test, vi } from 'vitest'
import { createProject } from '../../../../tests/support/project.js'
import { isIgnoredByGit } from './ignored.ts'

test.for([
  ['an ignored file', { file: 'cache/a b.json' }, true],
  ['one that is not', { file: 'views/a.html' }, false],
  ['one that is tracked all the same', { file: 'cache/a.json', isAdded: true }, false],
  [
    'a repository that ignores the whole project',
    { file: 'cache/a.json', repository: '..', rules: 'app' },
    false,
  ],
  ['a machine without git', { file: 'cache/a.json', PATH: '' }, false],
])('%s', ([, { file, repository = '.', rules = 'cache', isAdded, PATH }, expected]) => {
  const { root, at, write } = createProject()
  const git = (...args) => execFileSync('git', args, { cwd: at(repository) })
  write(`${repository}/.gitignore`, rules)
  write(file, '')
  git('init', '--quiet')
  if (isAdded) git('add', '--force', file)
  if (PATH !== undefined) vi.stubEnv('PATH', PATH)
  onTestFinished(() => void vi.unstubAllEnvs())
  expect(isIgnoredByGit(at(file), root)).toBe(expected)
})
