// Clear a regex list, with 10,000 modules in the cache.
import assert from 'node:assert/strict'
import { median } from '../util.js'
import { originalPlugin, require } from './tools.js'

const [tool, name] = process.argv.slice(2)
const patterns = [/\.next\/server\/pages/, /ssr-module-cache/, new RegExp(`node_modules.${name}`)]
const { invalidate } = require('@require-cache/core')

/** What our plugin does after an emit, with no compiler around it. */
function ourPlugin() {
  const { createSession, resolveOptions, resolveProject } = require('@require-cache/core/internal')
  const logger = { ...console, info() {}, warn() {} }
  const session = createSession({ project: resolveProject(resolveOptions(patterns), process.cwd()), logger })
  return () => session.refresh([], [])
}
const TOOLS = { 'require-cache': () => () => invalidate(patterns), plugin: ourPlugin }
const clear = (TOOLS[tool] ?? originalPlugin)(patterns)

require('tree')
const samples = []
for (let round = 0; round < (name === 'tree' ? 7 : 101); round++) {
  require(name)
  const start = performance.now()
  await clear()
  samples.push(performance.now() - start)
  assert.equal(require.cache[require.resolve(name)], undefined, `${tool} is stale`)
}
console.log(median(samples))
