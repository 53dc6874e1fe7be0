// Saves under `watch()`: the first one after the start, and the median of the next ten.
import assert from 'node:assert/strict'
import fs from 'node:fs'
import { setTimeout } from 'node:timers/promises'
import { median } from '../util.js'
import { require, time } from './tools.js'

const size = Number(process.argv[2])
let onLog
console.info = (line) => onLog(Number(/in ([\d.]+) ms/.exec(line)[1]))
require('@require-cache/core').watch()
require('tree')
await setTimeout(1000 + size / 8)

const samples = []
for (let round = 0; round < 11; round++) {
  const value = Date.now()
  const start = performance.now()
  fs.writeFileSync(`node_modules/tree/m${size - 1}.js`, `module.exports = ${value}`)
  const [evicting] = await Promise.all([
    new Promise(
      (resolve) =>
        (onLog = (elapsed) =>
          resolve([elapsed, time(() => assert.equal(require('tree'), value)), performance.now() - start])),
    ),
    setTimeout(200),
  ])
  samples.push({ work: evicting[0] + evicting[1], total: evicting[2] })
}
const [first, ...rest] = samples
const later = { work: median(rest.map(({ work }) => work)), total: median(rest.map(({ total }) => total)) }
console.log(JSON.stringify({ first, later }))
