// The share of a core, in percent, while nothing happens.
import { setTimeout } from 'node:timers/promises'
import { require } from './tools.js'

require('@require-cache/core').watch()
require('tree')
// By then V8 has collected what the start left behind.
await setTimeout(15_000)
const before = process.cpuUsage()
await setTimeout(10_000)
const { user, system } = process.cpuUsage(before)
console.log((user + system) / 1000 / 100)
