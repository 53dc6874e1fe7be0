// One property read in a request handler, in nanoseconds.
import assert from 'node:assert/strict'
import { require, time } from './tools.js'

const handle = require('@require-cache/core').live('small', { from: process.cwd() })
const read = process.argv[2] === 'live' ? () => handle.value : () => require('small').value
const COUNT = 500_000
let matches = 0
const elapsed = time(() => {
  for (let i = 0; i < COUNT; i++) if (read() === 'v1') matches++
})
assert.equal(matches, COUNT)
console.log((elapsed * 1e6) / COUNT)
