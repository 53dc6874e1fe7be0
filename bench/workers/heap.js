// Heap growth per reload of a leaf, in bytes.
import assert from 'node:assert/strict'
import fs from 'node:fs'
import path from 'node:path'
import { pathToFileURL } from 'node:url'
import { heapUsed, require } from './tools.js'

const [format, rounds, padding] = process.argv.slice(2)
const { invalidate, track } = require('@require-cache/core')
const leaf = path.resolve('node_modules/tree/m1999.js')
const entry = pathToFileURL(require.resolve('tree'))
track(['tree'])

let value = 0
async function reload() {
  const assign = format === 'esm' ? 'export default' : 'module.exports ='
  fs.writeFileSync(leaf, `${assign} ${++value} // ${'x'.repeat(padding)}`)
  invalidate([leaf])
  assert.equal(format === 'esm' ? (await import(entry)).default : require('tree'), value)
}

for (let i = 0; i < 200; i++) await reload()
const before = await heapUsed()
for (let i = 0; i < rounds; i++) await reload()
console.log(((await heapUsed()) - before) / rounds)
