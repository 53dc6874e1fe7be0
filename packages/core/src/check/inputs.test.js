import { expect, onTestFinished, test } from 'vitest'
import { consoleLogger } from '../utils/log.ts'
import { createInputs } from './inputs.ts'

const change = { path: '/changed', files: [] }

// A restart that is due is called off once its change is no longer listed.
test.for([
  ['still differs', change, [change]],
  ['is up to date', undefined, []],
])('an outdated input is replaced by one that %s', async ([, found, listed]) => {
  const batches = []
  const inputs = createInputs((changes) => batches.push(changes), consoleLogger, {})
  onTestFinished(inputs.close)
  inputs.add('key', { paths: [], check: () => change })
  await expect.poll(() => batches).toEqual([[change]])
  inputs.add('key', { paths: [], check: () => found })
  expect(inputs.listChanges()).toEqual(listed)
})
