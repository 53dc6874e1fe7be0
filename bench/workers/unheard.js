// The time from an edit of a leaf until `require()` has it, on a disk that sends no events.
import { EventEmitter } from 'node:events'
import fs from 'node:fs'
import { setTimeout } from 'node:timers/promises'
import { require } from './tools.js'

fs.watch = () => Object.assign(new EventEmitter(), { close() {} })
require('@require-cache/core').watch()
const before = require('tree')
await setTimeout(3000)
const start = performance.now()
fs.writeFileSync(require.resolve(`tree/m${process.argv[2]}.js`), 'module.exports = 1')
while (require('tree') === before) await setTimeout(10)
console.log(performance.now() - start)
