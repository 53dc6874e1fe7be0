// Start to follow 200 linked packages, load them, and wait.
import assert from 'node:assert/strict'
import fs from 'node:fs'
import { monitorEventLoopDelay } from 'node:perf_hooks'
import { setTimeout } from 'node:timers/promises'
import { require, time } from './tools.js'

const { watch } = require('@require-cache/core')
const delay = monitorEventLoopDelay({ resolution: 5 })
const start = time(watch)
for (let p = 0; p < 200; p++) require(`lib${p}`)
delay.enable()
await setTimeout(3000)

const value = `v${Date.now()}`
fs.writeFileSync('node_modules/lib199/dist/value.js', `exports.value = '${value}'`)
await setTimeout(200)
assert.equal(require('lib199').value, value)
const { user, system } = process.cpuUsage()
console.log(
  JSON.stringify({
    cpu: (user + system) / 1000,
    rss: process.memoryUsage().rss / 2 ** 20,
    block: Math.max(start, delay.max / 1e6),
  }),
)
