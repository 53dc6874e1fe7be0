// A new process: no request is lost to it.
import http from 'node:http'
import { expect, test } from 'vitest'
import { serveCommand } from '../support/command.js'
import { told } from '../support/log.js'
import { COMMAND } from '../support/project.js'
import { listen, serveFiles } from '../support/registered.js'

const word = (text) => `module.exports = '${text}'`
const ALWAYS = ['--restart', './word.js', 'server.js']
function get(options) {
  return new Promise((resolve, reject) => {
    http
      .get(options, (response) => response.toArray().then((chunks) => resolve(chunks.join('')), reject))
      .on('error', reject)
  })
}

test('no request fails across quick restarts, and the guard against loops stays quiet', async () => {
  const slowly = `new Promise((resolve) => setTimeout(resolve, 20, word))`
  const server = await serveCommand(
    { 'word.js': word('v0'), 'server.js': `const word = require('./word.js'); ${listen(slowly)}` },
    ...ALWAYS,
  )
  let isDone = false
  const clients = [false, new http.Agent({ keepAlive: true })].map(async (agent) => {
    const failures = []
    for (;;) {
      if (isDone) return failures
      await get({ host: '127.0.0.1', port: server.port, agent }).catch((error) => failures.push(error.code))
    }
  })
  for (let n = 1; n <= 11; n++) {
    server.write('word.js', word(`v${n}`))
    await expect.poll(() => get({ host: '127.0.0.1', port: server.port, agent: false })).toBe(`v${n}`)
  }
  isDone = true
  expect(await Promise.all(clients)).toEqual([[], []])
  expect(server.output).not.toMatch(told('warn'))
})

test('a keep-alive connection stays open, and gets the new process', async () => {
  const server = await serveCommand(
    {
      'word.js': word('one'),
      'server.js': `const word = require('./word.js'); ${listen('word')}`,
    },
    ...ALWAYS,
  )
  const agent = new http.Agent({ keepAlive: true })
  const options = { host: '127.0.0.1', port: server.port, agent }
  const listSockets = () => Object.values(agent.freeSockets).flat()
  await get(options)
  await expect.poll(listSockets).toHaveLength(1)
  const [socket] = listSockets()
  socket.setTimeout(0)
  server.write('word.js', word('two'))
  await expect.poll(() => get({ ...options, agent: false })).toBe('two')
  const { bytesRead } = socket
  expect(await get(options)).toBe('two')
  expect(socket.bytesRead).toBeGreaterThan(bytesRead)
})

test('an upgrade that drops a file of a preloaded package restarts', async () => {
  const server = await serveCommand(
    {
      'node_modules/lib/package.json': { name: 'lib' },
      'node_modules/lib/index.js': `globalThis.word = require('./old.js')`,
      'node_modules/lib/old.js': word('one'),
      'server.js': listen('globalThis.word'),
    },
    '--require',
    'lib',
    'server.js',
  )
  server.remove('node_modules/lib/old.js')
  await server.save('node_modules/lib/index.js', `globalThis.word = 'two'`)
  await expect.poll(server.text).toBe('two')
})

test('a Unix socket that the server unlinks before it listens is there after a save', async () => {
  const server = await serveCommand(
    {
      'word.js': word('one'),
      'server.js': `const word = require('./word.js'); require('node:fs').rmSync('app.sock', { force: true })
        require('node:http').createServer((_, response) => response.end(word)).listen('app.sock'); ${listen('word')}`,
    },
    'server.js',
  )
  server.write('word.js', word('two'))
  await expect.poll(() => get({ socketPath: server.at('app.sock'), agent: false })).toBe('two')
})

test('a library keeps its signal handler, and the server has no parent to talk to', async () => {
  const server = await serveCommand(
    {
      'node_modules/lib/index.js': `let isSet; module.exports = () => (isSet ??= process.on('SIGUSR2', () => console.log('signalled')))`,
      'word.js': word('one'),
      'server.js': `require('lib')(); const word = require('./word.js'); ${listen('[word, Boolean(process.connected), typeof process.send]')}`,
    },
    'server.js',
  )
  server.write('word.js', word('two'))
  await expect.poll(server.text).toBe('two,false,undefined')
  server.child.kill('SIGUSR2')
  await expect.poll(() => server.output).toContain('signalled')
})

test('a worker that has ended is followed', async () => {
  const server = await serveCommand(
    {
      'word.js': word('one'),
      'worker.js': `require('node:worker_threads').parentPort.postMessage(require('./word.js'))`,
      'server.js': `let word
        new (require('node:worker_threads').Worker)('./worker.js').on('message', (text) => (word = text)).on('exit', () => ${listen('word')})`,
    },
    'server.js',
  )
  server.write('word.js', word('two'))
  await expect.poll(server.text).toBe('two')
})

const STARTS = {
  'a quoted preload in NODE_OPTIONS': [[], '--require "./my hooks/preload.js"'],
  '--no-experimental-require-module': [['--no-experimental-require-module', '-r', './my hooks/preload.js']],
  'a flag of Node’s with a value': [['--title', 'app', '-r', './my hooks/preload.js']],
}

test.for(Object.keys(STARTS))('it follows a preload with %s', async (name) => {
  const [flags, NODE_OPTIONS] = STARTS[name]
  const server = await serveFiles(
    { 'my hooks/preload.js': `globalThis.word = 'one'`, 'server.js': listen('globalThis.word') },
    [COMMAND, ...flags, 'server.js'],
    { env: { NODE_OPTIONS } },
  )
  server.write('my hooks/preload.js', `globalThis.word = 'two'`)
  await expect.poll(server.text).toBe('two')
})

test('a data file counts that an ES module has read below a require()', async () => {
  const server = await serveCommand(
    {
      'data.txt': 'one',
      'reader.mjs': `import fs from 'node:fs'; export const text = fs.readFileSync('data.txt', 'utf8')`,
      'index.mjs': `export * from './reader.mjs'`,
      'server.js': `const { text } = require('./index.mjs'); ${listen('text')}`,
    },
    'server.js',
  )
  for (const text of ['two', 'three']) {
    server.write('data.txt', text)
    await expect.poll(server.text).toBe(text)
  }
})
