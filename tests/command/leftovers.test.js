// A save is hot only if the run before leaves nothing behind.
import { once } from 'node:events'
import http2 from 'node:http2'
import net from 'node:net'
import { expect, test } from 'vitest'
import { serveCommand } from '../support/command.js'
import { HOT, listen } from '../support/registered.js'

const word = (text) => `module.exports = '${text}'`

/** A server that answers with its process id and `word`, or with `answer`. */
function serveApp(body, { files, answer = 'word', flags = [] } = {}) {
  const source = `const word = require('./word.js');\n${body};\n${listen(`[process.pid, ${answer}]`)}`
  return serveCommand({ 'word.js': word('one'), ...files, 'server.js': source }, ...flags, 'server.js')
}

/** Saves `word.js`, waits for `expected`, and says whether the same process gave it. */
async function isHot(server, text, expected = text) {
  const [pid] = (await server.text()).split(',')
  server.write('word.js', word(text))
  await expect.poll(async () => (await server.text()).replace(/^\d+,/, '')).toBe(expected)
  return (await server.text()).startsWith(`${pid},`)
}

const LEFTOVERS = {
  'a route on an app that stays': {
    files: { 'app.js': `module.exports = require('express')()` },
    body: `require('./app.js').get('/', () => word)`,
    reason: 'app.js holds a function from server.js',
  },
  'a listener on a shared emitter': {
    files: { 'bus.js': `module.exports = new (require('node:events'))()` },
    body: `require('./bus.js').on('job', () => word)`,
    reason: 'bus.js holds a function from server.js',
  },
  'a callback in a private field of a library': {
    files: {
      'node_modules/queue/index.js':
        'module.exports = new (class { #jobs = []; add(job) { this.#jobs.push(job) } })()',
    },
    body: `require('queue').add(() => word)`,
    reason: 'queue holds a function from server.js',
  },
  'a callback in a closure of a library': {
    files: { 'node_modules/queue/index.js': 'const jobs = []; exports.add = (job) => jobs.push(job)' },
    body: `require('queue').add(() => word)`,
    reason: 'queue holds a function from server.js',
  },
  'a callback in a static field with the name of a built-in one': {
    files: { 'node_modules/rpc/index.js': 'module.exports = class { static caller }' },
    body: `require('rpc').caller = () => word`,
    reason: 'rpc holds a function from server.js',
  },
  'a job that a library has scheduled': {
    files: { 'node_modules/cron/index.js': 'module.exports = (job) => void setTimeout(job, 1e6)' },
    body: `require('cron')(() => word)`,
    reason: 'server.js has a timer that would stay open',
  },
  'a loop on timers/promises': {
    body: `void (async () => { for (;;) await require('node:timers/promises').setTimeout(20) })()`,
    reason: 'server.js has a timer that would stay open',
  },
  'a socket': {
    body: `require('node:dgram').createSocket('udp4').bind(0, '127.0.0.1')`,
    reason: 'server.js has a socket that would stay open',
  },
  'a framework that loads the app': {
    files: {
      'node_modules/framework/index.js': `module.exports = require('../../app.js')`,
      'app.js': `module.exports = require('./word.js')`,
    },
    body: `require('framework')`,
    reason: 'node_modules/framework has loaded it',
  },
  'a list that grows': {
    files: { 'list.js': 'module.exports = []' },
    body: `require('./list.js').push(word)`,
    answer: `require('./list.js')`,
    reason: 'its second run has added to list.js',
  },
  'a list that grows beside another module’s dispose handler': {
    files: { 'list.js': 'module.exports = []', 'tidy.js': `require('./word.js'); ${HOT}.dispose(() => {})` },
    body: `require('./tidy.js'); require('./list.js').push(word)`,
    answer: `require('./list.js')`,
    reason: 'its second run has added to list.js',
  },
  'a package that replaces what it has handed out': {
    files: {
      'node_modules/frame/index.js':
        'let first; exports.boot = () => (exports.app = {}) === (first ??= exports.app)',
    },
    body: `const isFirst = require('frame').boot()`,
    answer: 'isFirst && word',
    reason: 'its second run has replaced a part of frame',
  },
  'a timer that a module which stays has started for itself': {
    files: { 'clock.js': 'let timer; exports.start = () => (timer ??= setInterval(() => {}, 20))' },
    body: `require('./clock.js').start()`,
    reason: 'server.js has a timer that would stay open',
  },
  'a write to process.env by nobody that is known': {
    body: `setImmediate(() => (process.env.WORD ??= word))`,
    answer: 'process.env.WORD',
    reason: 'there is no telling which module has set process.env.WORD',
  },
  'a heap that cannot be searched': {
    files: {
      'data.js':
        'module.exports = Array.from({ length: 500 }, () => Array.from({ length: 500 }, () => ({})))',
    },
    body: `require('./data.js')`,
    reason: 'what a reload would leave behind cannot be searched in time',
  },
  'a registry that throws': {
    files: {
      'once.js': `let isUsed; module.exports = () => { if (isUsed) throw new Error('twice'); isUsed = true }`,
    },
    body: `require('./once.js')()`,
    reason: 'its second run has thrown',
  },
  'a second run that exits': {
    files: { 'once.js': 'let isUsed; module.exports = () => (isUsed ? process.exit(1) : (isUsed = true))' },
    body: `require('./once.js')()`,
    reason: 'its second run has exited',
  },
  'a second run that does not listen': {
    files: { 'once.js': 'let runs = 0; module.exports = () => ++runs' },
    body: `if (require('./once.js')() > 1) return`,
    reason: 'its second run has not listened',
  },
}

test.for(Object.keys(LEFTOVERS))('%s takes a new process, with the reason', async (name) => {
  const { body, reason, ...setting } = LEFTOVERS[name]
  const server = await serveApp(body, setting)
  expect(await isHot(server, 'two')).toBe(false)
  expect(server.output).toContain(`word.js changed: restarting, since ${reason}`)

  const seen = server.output.length
  expect(await isHot(server, 'three')).toBe(false)
  expect(server.output.slice(seen)).not.toContain('evicted')
})

const SETTINGS = {
  'settings.js': `exports.mode = process.env.FLAVOUR ?? 'plain'`,
  'debug.js': `require('./settings.js').mode = 'debug'`,
}

test.for([
  [`require('./debug.js')`, '', 'plain', 'debug.js is no longer imported'],
  ['', `process.env.FLAVOUR = 'set'`, 'set', 'its second run has changed process.env.FLAVOUR'],
])('an edit from "%s" to "%s" is not hot', async ([before, after, expected, reason]) => {
  const source = (head) => `${head}; const settings = require('./settings.js'); ${listen('settings.mode')}`
  const server = await serveCommand({ ...SETTINGS, 'server.js': source(before) }, 'server.js')
  expect(await server.save('server.js', source(after))).toContain(`restarting, since ${reason}`)
  await expect.poll(server.text).toBe(expected)
})

test('a probe of the busy port, and a call of invalidate, leave the server as it is', async () => {
  const probe = `new Promise((resolve) => require('node:net').createServer().on('error', ({ code }) => resolve(code)).listen(process.env.PORT, '127.0.0.1'))`
  const invalidate = `require('@require-cache/core').invalidate(['./app.js']).evicted.length`
  const server = await serveCommand(
    {
      'word.js': word('one'),
      'app.js': `const word = require('./word.js'); ${listen(`request.url === '/probe' ? ${probe} : request.url === '/evict' ? ${invalidate} : [process.pid, word]`)}`,
      'server.js': `require('./app.js')`,
    },
    'server.js',
  )
  expect(await isHot(server, 'two')).toBe(true)
  expect([await server.text('/probe'), await server.text('/evict')]).toEqual(['EADDRINUSE', '1'])
  expect(await server.text()).toMatch(/,two$/)
})

test('a module with a dispose handler is trusted', async () => {
  const server = await serveApp(
    `const socket = require('node:dgram').createSocket('udp4').bind(0, '127.0.0.1'); ${HOT}.dispose(() => socket.close())`,
  )
  for (const text of ['two', 'three']) expect(await isHot(server, text)).toBe(true)
})

test('what a kept module holds does not count', async () => {
  const { body, files } = LEFTOVERS['a listener on a shared emitter']
  const server = await serveApp(body, { files, flags: ['--keep', './bus.js'] })
  expect(await isHot(server, 'two')).toBe(true)
})

test('writes to process.env and process.argv are taken back', async () => {
  const server = await serveApp('process.env.WORD ??= word; process.argv.push(word)', {
    answer: 'process.env.WORD, process.argv.slice(2)',
  })
  expect(await isHot(server, 'two', 'two,two')).toBe(true)
})

test('timers, sockets and listeners do not grow over 50 saves', async () => {
  const server = await serveApp(
    `require('./db.js'); setInterval(() => {}, 1000); process.on('SIGUSR2', () => {})`,
    {
      files: { 'db.js': `require('node:dgram').createSocket('udp4').bind(0, '127.0.0.1')` },
      answer: `word, process.listenerCount('SIGUSR2'), process.getActiveResourcesInfo().filter((name) => /Timeout|UDP|Server/.test(name)).length`,
    },
  )
  for (let round = 0; round < 50; round++)
    expect(await isHot(server, `v${round}`, `v${round},1,3`)).toBe(true)
})

test('an event stream of the old code is ended', async () => {
  const server = await serveCommand(
    {
      'word.js': word('one'),
      'server.js': `const word = require('./word.js')
        require('node:http').createServer((request, response) => {
          if (request.url === '/') return response.end(word)
          response.writeHead(200, { 'content-type': 'text/event-stream' }).write('data: ' + word)
        }).listen(process.env.PORT, '127.0.0.1')`,
    },
    'server.js',
  )
  const stream = await fetch(`${server.url}/events`)
  server.write('word.js', word('two'))
  await expect(stream.text()).rejects.toThrow('terminated')
  await expect.poll(server.text).toBe('two')
})

test('an HTTP/2 session of the old code is closed', async () => {
  const server = await serveApp(
    `const second = require('node:http2').createServer((_, response) => response.end(word))
    second.listen('http2.sock')`,
  )
  const connect = () =>
    http2.connect('http://localhost', {
      createConnection: () => net.connect(server.at('http2.sock')),
    })
  const ask = async (session) => (await session.request().toArray()).join('')
  const old = connect()
  expect(await ask(old)).toBe('one')
  const closed = once(old, 'close')
  await isHot(server, 'two')
  await closed
  const session = connect()
  expect(await ask(session)).toBe('two')
  session.close()
})

test('an entry point that compares import.meta.url still listens', async () => {
  const server = await serveCommand(
    {
      'word.js': word('one'),
      'server.mjs': `import { pathToFileURL } from 'node:url'; import word from './word.js'
        if (import.meta.url === pathToFileURL(process.argv[1]).href) ${listen('[process.pid, word]')}`,
    },
    'server.mjs',
  )
  expect(await isHot(server, 'two')).toBe(false)
  expect(server.output).toContain('server.mjs compares import.meta.url')
})

test('saves of a large ES module take a new process before the heap is full', async () => {
  const large = (n) => `export const data = Array.from({ length: 2e6 }, (_, i) => i + 0.5), n = ${n}`
  const server = await serveCommand(
    { 'large.mjs': large(0), 'server.mjs': `import { n } from './large.mjs'; ${listen('n')}` },
    '--max-old-space-size=128',
    'server.mjs',
  )
  for (let n = 1; n <= 10; n++) {
    server.write('large.mjs', large(n))
    await expect.poll(server.text).toBe(String(n))
  }
  expect(server.output).toContain('the heap is half full')
  expect(server.output).not.toContain('FATAL')
})
