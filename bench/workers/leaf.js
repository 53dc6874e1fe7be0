// Edit one leaf, evict, and load the package again.
import assert from 'node:assert/strict'
import fs from 'node:fs'
import path from 'node:path'
import { median } from '../util.js'
import { originalPlugin, require, time } from './tools.js'

const [tool, size, rounds] = process.argv.slice(2)
const leaf = path.resolve(`node_modules/tree/m${size - 1}.js`)
const entry = require.resolve('tree')

const evict = {
  'require-cache'() {
    const { invalidate, track } = require('@require-cache/core')
    track(['tree'])
    return () => invalidate([leaf])
  },
  'webpack-clear-require-cache-plugin': () => originalPlugin([/node_modules.tree/]),
  'clear-module': () => require('clear-module').bind(null, entry),
  decache: () => require('decache').bind(null, entry),
}[tool]()

require('tree')
const samples = []
for (let value = 1; value <= rounds; value++) {
  fs.writeFileSync(leaf, `module.exports = ${value}`)
  samples.push(time(() => (evict(), assert.equal(require('tree'), value, `${tool} is stale`))))
}
console.log(median(samples))
