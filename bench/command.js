// An Express server in a process of its own, under the command and under `node --watch`.
import fs from 'node:fs'
import { createRequire } from 'node:module'
import http from 'node:http'
import path from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { createProject } from '../tests/support/project.js'
import { startServer } from '../tests/support/server.js'
import { compare, median, ms, percent, print, SCRATCH, times } from './util.js'

const require = createRequire(import.meta.url)
const COMMAND = path.join(require.resolve('@require-cache/core'), '../../bin.js')
const LISTEN = `.listen(process.env.PORT, '127.0.0.1')`

function get({ url }, route = '/') {
  return new Promise((resolve) => {
    const read = (response) =>
      response.toArray().then(
        (chunks) => resolve(chunks.join('')),
        () => resolve(),
      )
    http.get(url + route, { agent: false }, read).on('error', () => resolve())
  })
}

async function until(server, text) {
  for (const deadline = Date.now() + 30_000; (await get(server)) !== text; await sleep(1)) {
    if (Date.now() > deadline) throw new Error(`The server is stale or down:\n${server.output}`)
  }
}

async function withServer({ root }, args, use) {
  const server = await startServer(root, args)
  try {
    await until(server, '0')
    return await use(server)
  } finally {
    await server.stop()
  }
}

const LIBRARIES = `const express = require('express'), mongoose = require('mongoose'), client = require('prom-client')
  const { ApolloServer } = require('@apollo/server')
  mongoose.model('Cat', { name: String }); new client.Counter({ name: 'hits', help: 'hits' })
  void new ApolloServer({ typeDefs: 'type Query { a: Int }' })`
const IMPORTS = LIBRARIES.replace(
  /^[^]*?server'\)/,
  `import express from 'express'; import mongoose from 'mongoose'; import client from 'prom-client'
  import { ApolloServer } from '@apollo/server'`,
)
const ANSWER = `express().get('/', (_, response) => response.send(text))${LISTEN}`
// The arguments for Node, the entry point, and the file that is saved.
const RESTARTS = {
  'node:http alone': [
    ['server.cjs'],
    `const text = require('./route.cjs'); require('node:http').createServer((_, response) => response.end(text))${LISTEN}`,
  ],
  'Express, ES modules': [
    ['server.mjs'],
    `import express from 'express'; import text from './route.cjs'; ${ANSWER}`,
  ],
  'Express, mongoose, prom-client, Apollo': [
    ['server.cjs'],
    `${LIBRARIES}; const text = require('./route.cjs'); ${ANSWER}`,
  ],
  'the same as ES modules': [['server.mjs'], `import text from './route.cjs'; ${IMPORTS}; ${ANSWER}`],
  'the same under tsx': [
    ['--import', 'tsx', 'server.ts'],
    `import text from './route.ts'; ${IMPORTS}; ${ANSWER}`,
  ],
  'the same under tsx, as ES modules': [
    ['--import', 'tsx', 'server.mts'],
    `import text from './route.mts'; ${IMPORTS}; ${ANSWER}`,
  ],
}

/** The resident memory of the command's newest child. Linux only. */
function readSpareMemory({ child: { pid } }) {
  const spare = fs.readFileSync(`/proc/${pid}/task/${pid}/children`, 'utf8').trim().split(' ').at(-1)
  return /VmRSS:\s+(\d+)/.exec(fs.readFileSync(`/proc/${spare}/status`, 'utf8'))[1] / 1024
}

function createApp([args, source]) {
  const project = createProject(SCRATCH)
  const [route] = /route\.\w+/.exec(source)
  const save = (n) =>
    project.write(route, `${route.endsWith('ts') ? 'export default' : 'module.exports ='} '${n}'`)
  project.write(args.at(-1), source)
  save(0)
  return { project, args, save }
}

function timeStart(tool, { project, args }) {
  const start = performance.now()
  return withServer(project, [...tool, ...args], () => performance.now() - start)
}

function timeRestarts(tool, { project, args, save }) {
  return withServer(project, [...tool, ...args], async (server) => {
    const samples = []
    for (let n = 1; n <= 7; n++) {
      await sleep(2500)
      const start = performance.now()
      save(n)
      await until(server, String(n))
      samples.push(performance.now() - start)
    }
    await sleep(2500)
    return { time: median(samples), memory: readSpareMemory(server) }
  })
}

export async function command() {
  console.log('A save under `run`: to the fresh response')
  for (const [name, app] of Object.entries(RESTARTS)) {
    if (!new RegExp(process.argv[3] ?? '').test(name)) continue
    const tools = [[COMMAND, 'run'], ['--watch']]
    const ours = await timeRestarts(tools[0], createApp(app))
    const theirs = await timeRestarts(tools[1], createApp(app))
    const unedited = createApp(app)
    const starts = await compare(11, tools, (tool) => timeStart(tool, unedited))
    const note = `node --watch: ${ms(theirs.time)}, ${times(theirs.time / ours.time)}; the spare: ${ours.memory.toFixed(0)} MB`
    print(name, ms(ours.time), note)
    print('  its first start', ms(starts[0]), `node --watch: ${ms(starts[1])}, ${percent(...starts)}`)
  }
}
