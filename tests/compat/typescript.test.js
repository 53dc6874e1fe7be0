import { expect, test } from 'vitest'
import { editTwice } from '../support/preloads.js'
import { createProject } from '../support/project.js'

const LOADERS = ['ts-node/esm/transpile-only', '@swc-node/register/esm']

test.for(LOADERS.flatMap((loader) => ['before', 'after'].map((order) => [loader, order])))(
  '%s %s us',
  ([loader, order]) => {
    const project = createProject()
    project.write('tsconfig.json', { compilerOptions: { module: 'esnext', target: 'es2022' } })
    project.write('page.ts', `export { value } from './leaf.js'`)
    project.write(
      'loader.mjs',
      `import { register } from 'node:module'; register('${loader}', import.meta.url)`,
    )
    const preloads = ['./loader.mjs', './ours.cjs']
    expect(editTwice(project, order === 'before' ? preloads : preloads.reverse(), 'module', 'ts')).toBe(
      'one,two,three',
    )
  },
)
