// An Express server in a process of its own, under the command and under `node --watch`.
import { execFileSync } from 'node:child_process'
import fs from 'node:fs'
import { createRequire } from 'node:module'
import http from 'node:http'
import path from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { createProject } from '../tests/support/project.js'
import { startServer } from '../tests/support/server.js'
import { compare, listSizes, median, ms, percent, print, SCRATCH, times } from './util.js'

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

/** The resident memory of the command, and of its newest child, in MB. Linux only. */
function readMemory({ child: { pid } }) {
  const read = (id) => /VmRSS:\s+(\d+)/.exec(fs.readFileSync(`/proc/${id}/status`, 'utf8'))[1] / 1024
  const spare = fs.readFileSync(`/proc/${pid}/task/${pid}/children`, 'utf8').trim().split(' ').at(-1)
  return { parent: read(pid).toFixed(0), spare: read(spare).toFixed(0) }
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

function timeWhy({ root }) {
  const start = performance.now()
  execFileSync(process.execPath, [COMMAND, 'why'], { cwd: root, maxBuffer: Infinity })
  return performance.now() - start
}

function timeRestarts(tool, { project, args, save }, pauseMs = 2500) {
  return withServer(project, [...tool, ...args], async (server) => {
    const samples = []
    for (let n = 1; n <= 7; n++) {
      await sleep(pauseMs)
      const start = performance.now()
      save(n)
      await until(server, String(n))
      samples.push(performance.now() - start)
    }
    await sleep(pauseMs)
    const memory = readMemory(server)
    return { time: median(samples), ...memory, why: tool[0] === COMMAND && timeWhy(project) }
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
    const note = `node --watch: ${ms(theirs.time)}, ${times(theirs.time / ours.time)}; the spare: ${ours.spare} MB`
    print(name, ms(ours.time), note)
    print('  `why`', ms(ours.why))
    print('  its first start', ms(starts[0]), `node --watch: ${ms(starts[1])}, ${percent(...starts)}`)
  }
}

export async function large() {
  for (const size of listSizes()) await timeLargeApp(size)
}

async function timeLargeApp(size) {
  console.log(`A save under \`run\`, with ${size} modules of the app, 100 to a folder`)
  for (const type of ['cjs', 'mjs']) {
    const load = (id) => (type === 'cjs' ? `require('${id}');` : `import '${id}';`)
    const head = type === 'cjs' ? `const text = require('./route.cjs')` : `import text from './route.cjs'`
    const range = (length) => Array.from({ length }, (_, index) => index)
    const folders = range(size / 100).map((n) => load(`./src/${n}/0.${type}`))
    const serve = `process.getBuiltinModule('http').createServer((_, response) => response.end(text))${LISTEN}`
    const app = createApp([[`server.${type}`], `${head}; ${folders.join('')} ${serve}`])
    for (const folder of range(size / 100)) {
      const siblings = range(99).map((n) => load(`./${n + 1}.${type}`))
      for (const n of range(100))
        app.project.write(`src/${folder}/${n}.${type}`, n ? `void ${n}` : siblings.join(''))
    }
    const ours = await timeRestarts([COMMAND, 'run'], app, 4000)
    app.save(0)
    const theirs = await timeRestarts(['--watch'], app, 4000)
    const note = `node --watch: ${ms(theirs.time)}, ${times(theirs.time / ours.time)}; the parent: ${ours.parent} MB, against ${theirs.parent} MB`
    print(type === 'cjs' ? 'CommonJS' : 'ES modules', ms(ours.time), note)
    print('  `why`', ms(ours.why))
  }
}

export async function reads() {
  console.log(
    "The server's CPU for a request that lists a folder, and looks for and reads its 100 files of 4 kB",
  )
  const project = createProject(SCRATCH)
  for (let n = 0; n < 100; n++) project.write(`posts/${n}.md`, 'text'.repeat(1024))
  project.write(
    'server.cjs',
    `const fs = require('node:fs')
    require('node:http').createServer(({ url }, response) => {
      const { user, system } = process.cpuUsage()
      if (url === '/cpu') return response.end(String((user + system) / 1000))
      for (const name of fs.readdirSync(__dirname + '/posts')) {
        const file = __dirname + '/posts/' + name
        if (fs.existsSync(file)) fs.readFileSync(file, 'utf8')
      }
      response.end('0')
    })${LISTEN}`,
  )
  let count = 0
  const routes = { 'the same URL': () => '/', 'a new URL each time': () => `/post/${count++}` }
  const tools = { run: [COMMAND, 'run'], register: ['--import', '@require-cache/core/register'] }
  const measureCpu = (nextRoute) => async (server) => {
    const before = await get(server, '/cpu')
    for (let n = 0; n < 200; n++) await get(server, nextRoute())
    return ((await get(server, '/cpu')) - before) / 200
  }
  await withServer(project, ['server.cjs'], async (plain) => {
    for (const [name, tool] of Object.entries(tools)) {
      await withServer(project, [...tool, 'server.cjs'], async (server) => {
        for (const [label, nextRoute] of Object.entries(routes)) {
          const [ours, theirs] = await compare(11, [server, plain], measureCpu(nextRoute))
          print(`under ${name}, ${label}`, ms(ours), `without us: ${ms(theirs)}, ${times(ours / theirs)}`)
        }
      })
    }
  })
}
