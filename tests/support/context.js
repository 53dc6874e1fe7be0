// What a scenario's body gets to work with.
import assert from 'node:assert/strict'
import fs from 'node:fs'
import { createRequire } from 'node:module'
import { setImmediate, setTimeout } from 'node:timers/promises'
import { pathToFileURL } from 'node:url'
import { told } from './log.js'
import { openProject } from './project.js'
import { createTools } from './tools.js'

/** Polls until `read` gives `expected`. */
async function until(read, expected = true) {
  for (const deadline = Date.now() + Number(process.env.POLL_MS ?? 20_000); ; await setTimeout(10)) {
    try {
      return assert.deepEqual(await read(), expected)
    } catch (error) {
      if (Date.now() > deadline) throw error
    }
  }
}

async function isCollected(ref) {
  for (let round = 0; round < 5 && ref.deref(); round++) {
    await setImmediate()
    globalThis.gc()
  }
  return !ref.deref()
}

export async function run(body, input) {
  const project = openProject(process.cwd())
  const require = createRequire(project.at('host.cjs'))
  // Third-party code that imports on request, as a framework does.
  const importer = require(
    project.write('node_modules/framework/index.js', 'module.exports = (id, options) => import(id, options)'),
  )
  const load = (id, ...rest) =>
    importer(id.startsWith('.') ? pathToFileURL(project.at(id)).href : id, ...rest)

  const logs = []
  for (const level of ['info', 'warn', 'error']) {
    const print = console[level]
    console[level] = (message) => (logs.push(String(message)), print(message))
  }
  const logged = (pattern) => logs.filter((line) => pattern.test(line))

  const cleanups = []
  const context = { ...project, assert, fs, input, require, load, logged, told, until, isCollected }
  await body({
    ...context,
    ...createTools(context, cleanups),
    core: require('@require-cache/core'),
    CORE: JSON.stringify('@require-cache/core'),
    canHookRequire: 'registerHooks' in require('node:module'),
  })
  for (const cleanup of cleanups) await cleanup()
}
