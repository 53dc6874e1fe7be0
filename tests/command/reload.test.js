// The command, on servers that were written with no thought of it.
import { once } from 'node:events'
import fs from 'node:fs'
import http from 'node:http'
import http2 from 'node:http2'
import net from 'node:net'
import { expect, test } from 'vitest'
import { hasFeature, serveCommand } from '../support/command.js'
import { told } from '../support/log.js'
import { COMMAND } from '../support/project.js'
import { listen, serveFiles } from '../support/registered.js'

const value = (text) => `module.exports = '${text}'`

/** A request on a connection of its own, unless it is given an agent. */
function get(server, path = '/', agent = false) {
  return new Promise((resolve, reject) => {
    http
      .get(server.url + path, { agent }, (response) =>
        response.toArray().then((chunks) => resolve(chunks.join('')), reject),
      )
      .on('error', reject)
  })
}

const HEAD = `import route from './route.cjs'; const text = route; const port = Number(process.env.PORT), host = '127.0.0.1'`
const FRAMEWORKS = {
  Express: `import express from 'express'; express().get('/', (_, response) => response.send(text)).listen(port, host)`,
  Fastify: `import fastify from 'fastify'; fastify().get('/', () => text).listen({ port, host }, () => {})`,
  Hono: `import { Hono } from 'hono'; import { serve } from '@hono/node-server'; serve({ fetch: new Hono().get('/', (c) => c.text(text)).fetch, port, hostname: host })`,
  Koa: `import Koa from 'koa'; new Koa().use((context) => (context.body = text)).listen(port, host)`,
  'a server that listens after an await': `await new Promise((resolve) => setTimeout(resolve, 200)); ${listen('text')}`,
}

test.for(Object.keys(FRAMEWORKS))('%s is fresh, and refuses no connection', async (name) => {
  const server = await serveCommand(
    {
      'route.cjs': value('one'),
      'server.mjs': `${HEAD}\n${FRAMEWORKS[name]}`,
    },
    'server.mjs',
  )
  const agent = new http.Agent({ keepAlive: true, maxSockets: 1 })
  for (const text of ['two', 'three', 'four']) {
    server.write('route.cjs', value(text))
    // Each of these requests has to succeed, on a new connection and on a kept one.
    for (let tries = 0; (await get(server)) !== text; tries++) {
      await get(server, '/', agent)
      expect(tries).toBeLessThan(20_000)
    }
    expect(await get(server, '/', agent)).toBe(text)
  }
  agent.destroy()
  expect(server.output).not.toMatch(told('warn'))
  expect(server.output).not.toContain('Warning')
})

const ENTRIES = {
  CommonJS: ['server.cjs', `const route = require('./route.cjs'), isMain = require.main === module`],
  'an ES module': ['server.mjs', `import route from './route.cjs'; const isMain = import.meta.main ?? true`],
  'an ES module by its syntax': [
    'server.js',
    `import route from './route.cjs'; await null; const isMain = import.meta.main ?? true`,
  ],
  'TypeScript through tsx': [
    'server.mts',
    `import route from './route.cjs'; const isMain: boolean = true`,
    '--import',
    'tsx',
  ],
  'CommonJS TypeScript through tsx': [
    'server.ts',
    `import route from './route.cjs'; const isMain: boolean = require.main === module`,
    '--import',
    'tsx',
  ],
  'Node’s own TypeScript': [
    'server.mts',
    `import route from './route.cjs'; const isMain: boolean = import.meta.main ?? true`,
  ],
}

test.for(Object.keys(ENTRIES))('%s is the main module on each run', async (name, { skip }) => {
  const [entry, head, ...flags] = ENTRIES[name]
  skip(name.startsWith('Node') && !hasFeature('process.features.typescript'), 'this Node runs no TypeScript')
  const source = (mark) => `${head}\n;${listen(`[route, isMain, process.argv.slice(2), '${mark}']`)}`
  const server = await serveCommand(
    { 'route.cjs': value('one'), [entry]: source('a') },
    ...flags,
    entry,
    '--keep',
    'x',
  )
  server.write('route.cjs', value('two'))
  await expect.poll(server.text).toBe('two,true,--keep,x,a')
  server.write(entry, source('b'))
  await expect.poll(server.text).toBe('two,true,--keep,x,b')
})

test('a request under way ends on the old code, and WebSockets and event streams are closed', async () => {
  const server = await serveCommand(
    {
      'route.js': value('one'),
      'server.js': `const route = require('./route')
        let onSocketClose
        require('node:http').createServer((request, response) => {
          if (request.url === '/') response.end(route)
          else if (request.url === '/events') response.writeHead(200, { 'content-type': 'text/event-stream' }).write('data: 1')
          else (console.log('waiting'), (onSocketClose = () => response.end(route)))
        }).listen(process.env.PORT, '127.0.0.1').on('upgrade', (_, socket) =>
          socket.on('close', () => onSocketClose()).write('HTTP/1.1 101 Switching Protocols\\r\\nConnection: Upgrade\\r\\nUpgrade: websocket\\r\\n\\r\\n'))`,
    },
    'server.js',
  )
  const [, socket] = await once(
    http.get(server.url, { headers: { connection: 'Upgrade', upgrade: 'websocket' } }),
    'upgrade',
  )
  const closed = once(socket.resume(), 'close')
  const stream = await fetch(`${server.url}/events`)
  const slow = get(server, '/slow')
  await expect.poll(() => server.output).toContain('waiting')
  server.write('route.js', value('two'))
  await expect(stream.text()).rejects.toThrow('terminated')
  await closed
  expect([await get(server), await slow]).toEqual(['two', 'one'])
})

test('an HTTP/2 session of the old code is closed', async () => {
  const server = await serveCommand(
    {
      'route.js': value('one'),
      'server.js': `const route = require('./route'); require('node:fs').rmSync('http2.sock', { force: true })
        require('node:http2').createServer((_, response) => response.end(route)).listen('http2.sock'); ${listen('route')}`,
    },
    'server.js',
  )
  const connect = () =>
    http2.connect('http://localhost', { createConnection: () => net.connect(server.at('http2.sock')) })
  const ask = async (session) => (await session.request().toArray()).join('')
  const old = connect()
  expect(await ask(old)).toBe('one')
  const closed = once(old, 'close')
  server.write('route.js', value('two'))
  await closed
  await expect.poll(server.text).toBe('two')
  const session = connect()
  expect(await ask(session)).toBe('two')
  session.close()
})

test.for([[[]], [['run']]])('a value that is set only once is set anew (%j)', async ([words]) => {
  const source = `const settings = require('./settings'); settings.title ??= require('./route'); ${listen('settings.title')}`
  const files = { 'settings.js': '', 'route.js': value('one'), 'server.js': source }
  const server = await serveCommand(files, ...words, 'server.js')
  expect(await server.save('route.js', value('two'))).toMatch(told('restart', 'route.js'))
  await expect.poll(server.text).toBe('two')
})

test.for(['cjs', 'mjs'])(
  'a typo, a crash and an exit are printed, and the next save mends each (%s)',
  async (extension) => {
    const source = (text) => (extension === 'cjs' ? value(text) : `export default '${text}'`)
    const head =
      extension === 'cjs' ? `const route = require('./route.cjs')` : `import route from './route.mjs'`
    const route = `route.${extension}`
    const server = await serveCommand(
      { [route]: source('one'), [`server.${extension}`]: `${head}; ${listen('route')}` },
      `server.${extension}`,
    )
    for (const [fault, message] of [
      ['const = ', /SyntaxError/],
      [`${source('x')}; throw new Error('at load')`, /at load/],
      [`${source('x')}; setTimeout(() => { throw new Error('later') })`, /later/],
      [`${source('x')}; process.exit(3)`, /ended with code 3/],
    ]) {
      expect(await server.save(route, fault, /starts again on the next save/)).toMatch(message)
      const text = String(Math.random())
      const seen = server.output.length
      server.write(route, source(text))
      await expect.poll(server.text).toBe(text)
      await expect.poll(() => server.output.slice(seen)).toContain(`${route} changed`)
    }
  },
)

test('a save that follows the word of an exit at once starts the server', async () => {
  const server = await serveCommand(
    { 'route.js': value('one'), 'server.js': `const route = require('./route.js'); ${listen('route')}` },
    'server.js',
  )
  for (let round = 0; round < 5; round++) {
    server.child.stderr.on('data', function mend(chunk) {
      if (!String(chunk).includes('starts again on the next save')) return
      server.child.stderr.off('data', mend)
      server.write('route.js', value(`round ${round}`))
    })
    server.write('route.js', 'process.exit(3)')
    await expect.poll(server.text).toBe(`round ${round}`)
  }
})

test('a server that rewrites a file it loads does not loop', async () => {
  const server = await serveCommand(
    {
      'stamp.js': '0',
      'server.js': `require('./stamp.js'); require('node:fs').writeFileSync('stamp.js', String(Math.random())); ${listen(1)}`,
    },
    'server.js',
  )
  await expect.poll(() => server.output).toContain('stamp.js is written by the server itself')
  expect(server.output).not.toMatch(told('restart'))
})

const STALL = `if (!globalThis.hasStalled) globalThis.hasStalled = Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2100)`
/** As on a mounted disk whose clock is `ms` ahead, for the command and for the server. */
const skew = (ms) => `const fs = require('node:fs'), { statSync } = fs; fs.statSync = (file, options) => {
  const stats = statSync(file, options)
  if (stats && String(file).endsWith('stamp.js')) stats.ctimeMs += ${ms}
  return stats
}`
const serveSkewed = (ms, files) =>
  serveFiles({ ...files, 'skew.cjs': skew(ms) }, [COMMAND, 'server.js'], {
    env: { NODE_OPTIONS: '--require ./skew.cjs' },
  })
const WRITERS = {
  'is busy after the write': `fs.writeFileSync('stamp.js', stamp); setImmediate(() => { ${STALL} })`,
  'stays busy from the write on': `fs.writeFileSync('stamp.js', stamp); ${STALL}; setImmediate(() => { ${STALL.replaceAll('hasStalled', 'hasStalledAgain')} })`,
  'is held up in the write': `const fd = fs.openSync('stamp.js', 'w'); ${STALL}; fs.writeSync(fd, stamp); fs.closeSync(fd)`,
  'writes to a disk whose clock is ahead': `fs.writeFileSync('stamp.js', stamp)`,
}

test.for(Object.keys(WRITERS))('a server that %s does not loop either', async (name) => {
  const server = await serveSkewed(name.includes('clock') ? 60_000 : 0, {
    'stamp.js': '0',
    'server.js': `const fs = require('node:fs'), loaded = require('./stamp.js'), stamp = String(Math.random()); ${WRITERS[name]}; ${listen('loaded')}`,
  })
  await expect.poll(() => server.output).toContain('stamp.js is written by the server itself')
  expect(server.output).not.toMatch(told('restart'))
})

test.for([0, -60_000])(
  'a rewritten file restarts for a later save, with a clock off by %i ms',
  async (ms) => {
    const server = await serveSkewed(ms, {
      'stamp.js': '0',
      'server.js': `const fs = require('node:fs'), loaded = require('./stamp.js'); if (loaded !== 'saved') fs.writeFileSync('stamp.js', String(Math.random())); ${listen('loaded')}`,
    })
    await expect.poll(() => server.output).toContain('stamp.js is written by the server itself')
    await expect.poll(() => Date.now() - fs.statSync(server.at('stamp.js')).ctimeMs).toBeGreaterThan(2500)
    server.write('stamp.js', value('saved'))
    await expect.poll(server.text).toBe('saved')
  },
)

test('--keep takes no new process for a file', async () => {
  const server = await serveCommand(
    {
      'a.js': value('one'),
      'b.js': value('one'),
      'server.js': `const a = require('./a'), b = require('./b'); ${listen('[a, b]')}`,
    },
    '--keep=a.js',
    'server.js',
  )
  server.write('a.js', value('two'))
  expect(await server.save('b.js', value('two'))).toMatch(told('restart', 'b.js'))
  expect(server.output).not.toContain('a.js')
})
