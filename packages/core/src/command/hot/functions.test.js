import path from 'node:path'
import vm from 'node:vm'
import { expect, onTestFinished, test } from 'vitest'
import { createFunctions } from './functions.ts'

test('a script that loads during a search is known by its file too', () => {
  const functions = createFunctions()
  onTestFinished(functions.release)
  for (const filename of ['first.js', 'second.js'].map((name) => path.resolve('/app', name)))
    expect(functions.fileOf(vm.runInThisContext('(() => {})', { filename }))).toBe(filename)
})
