import { expect, test } from 'vitest'
import { addUse, listUses, MAX_THREADS } from './uses.ts'

const thread = { entry: 'job.js' }

test.for([
  ['threads of one script', () => ({ thread: { ...thread }, module: 'job.js' }), MAX_THREADS],
  ['threads of different scripts', (n) => ({ thread: { entry: `${n}.js` }, module: 'job.js' }), 100],
  ['importers in one thread', (n) => ({ thread, module: `${n}.js` }), 100],
])('100 uses of a file by %s', ([path, create, expected]) => {
  for (let n = 0; n < 100; n++) addUse({ path, kind: 'load', n, by: create(n) })
  expect([listUses(path).length, listUses(path).at(-1).n]).toEqual([expected, 99])
})
