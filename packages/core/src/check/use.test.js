import { expect, test } from 'vitest'
import { addWithinLimit, MAX_THREADS } from './use.ts'

const thread = { entry: 'job.js' }

test.for([
  ['threads of one script', () => ({ thread: { ...thread }, from: 'job.js' }), MAX_THREADS],
  ['threads of different scripts', (n) => ({ thread: { entry: `${n}.js` }, from: 'job.js' }), 100],
  ['importers in one thread', (n) => ({ thread, from: `${n}.js` }), 100],
])('100 uses of a file by %s', ([, create, expected]) => {
  const uses = []
  for (let n = 0; n < 100; n++) addWithinLimit(uses, { type: 'module', n, ...create(n) })
  expect([uses.length, uses.at(-1).n]).toEqual([expected, 99])
})
