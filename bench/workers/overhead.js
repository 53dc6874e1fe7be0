// Load a package that is not tracked.
import assert from 'node:assert/strict'
import Module from 'node:module'
import { setTimeout } from 'node:timers/promises'
import { pathToFileURL } from 'node:url'
import { require } from './tools.js'

const [hooks, format, id] = process.argv.slice(2)
const { track } = require('@require-cache/core')
if (hooks === 'on') track(['./elsewhere'])
if (hooks === 'empty') {
  if (Module.registerHooks) Module.registerHooks({ resolve: (id, context, next) => next(id, context) })
  else Module.register('data:text/javascript,')
}
// Starting the hooks thread belongs to the server's start, which is measured by itself.
await setTimeout(150)
globalThis.gc()

const start = performance.now()
const exports = format === 'esm' ? await import(pathToFileURL(require.resolve(id))) : require(id)
// webpack loads most of itself only when it is used.
if (id === 'webpack') exports({ mode: 'production' })
console.log(performance.now() - start)
assert.notEqual(exports, undefined)
