// The command, on servers that were written with no thought of it.
import { once } from 'node:events'
import fs from 'node:fs'
import http from 'node:http'
import { expect, test } from 'vitest'
import { hasFeature, serveCommand } from '../support/command.js'
import { HOT, listen } from '../support/registered.js'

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

const HEAD = `import route from './route.cjs'; import pool from './db.cjs'; const text = route + ' ' + pool; const port = Number(process.env.PORT), host = '127.0.0.1'`
const FRAMEWORKS = {
  Express: `import express from 'express'; express().get('/', (_, response) => response.send(text)).listen(port, host)`,
  Fastify: `import fastify from 'fastify'; fastify().get('/', () => text).listen({ port, host }, () => {})`,
  Hono: `import { Hono } from 'hono'; import { serve } from '@hono/node-server'; serve({ fetch: new Hono().get('/', (c) => c.text(text)).fetch, port, hostname: host })`,
  Koa: `import Koa from 'koa'; new Koa().use((context) => (context.body = text)).listen(port, host)`,
  'a server that listens after an await': `await new Promise((resolve) => setTimeout(resolve, 200)); ${listen('text')}`,
}

test.for(Object.keys(FRAMEWORKS))('%s is fresh, keeps its pool, and refuses no connection', async (name) => {
  const server = await serveCommand(
    {
      'route.cjs': value('one'),
      'db.cjs': 'module.exports = Math.random()',
      'server.mjs': `${HEAD}\n${FRAMEWORKS[name]}`,
    },
    'server.mjs',
  )
  const pool = (await get(server)).split(' ')[1]
  const agent = new http.Agent({ keepAlive: true, maxSockets: 1 })
  for (const text of ['two', 'three', 'four']) {
    server.write('route.cjs', value(text))
    // Each of these requests has to succeed, on a new connection and on a kept one.
    for (let tries = 0; (await get(server)) !== `${text} ${pool}`; tries++) {
      await get(server, '/', agent)
      expect(tries).toBeLessThan(20_000)
    }
    expect(await get(server, '/', agent)).toBe(`${text} ${pool}`)
  }
  agent.destroy()
  expect(server.output).not.toMatch(/restart|Warning/)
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

test('a request under way ends on the old code, and a WebSocket is closed', async () => {
  const server = await serveCommand(
    {
      'route.js': value('one'),
      'gate.js': `exports.opened = new Promise((resolve) => (exports.open = resolve))`,
      'server.js': `const route = require('./route'), gate = require('./gate')
        ${listen(`(request.url === '/slow' ? (console.log('waiting'), gate.opened.then(() => new Promise((resolve) => setTimeout(resolve, 1)))) : Promise.resolve(request.url === '/open' && gate.open())).then(() => route)`)}
          .on('upgrade', (_, socket) => socket.write('HTTP/1.1 101 Switching Protocols\\r\\nConnection: Upgrade\\r\\nUpgrade: websocket\\r\\n\\r\\n'))
          .on('close', () => console.log('closed'))`,
    },
    'server.js',
  )
  const [, socket] = await once(
    http.get(server.url, { headers: { connection: 'Upgrade', upgrade: 'websocket' } }),
    'upgrade',
  )
  const closed = once(socket.resume(), 'close')
  const slow = get(server, '/slow')
  await expect.poll(() => server.output).toContain('waiting')
  server.write('route.js', value('two'))
  await closed
  expect([await get(server, '/open'), await slow]).toEqual(['two', 'one'])
  expect(server.output).not.toContain('closed')
})

test('timers, listeners and servers end with their module, after which dispose finishes first', async () => {
  const source = (extra) => `const route = require('./route'), log = require('./log')
    log.push('run ' + route); log.ticks.clear()
    const tick = () => log.ticks.add(route)
    setInterval(tick, 5); require('./every')(tick)
    ;(function again() { setTimeout(() => (tick(), again()), 5) })()
    process.on('tick', tick)
    const server = ${listen(`JSON.stringify([log, [...log.ticks].sort(), process.listenerCount('tick')])`)}
    ${HOT}.dispose(() => new Promise((resolve) => server.close(() => setTimeout(resolve, 50))).then(() => log.push('disposed')))
    ${extra}`
  const server = await serveCommand(
    {
      'route.js': value('one'),
      'every.js': `module.exports = (tick) => setInterval(tick, 5)`,
      'log.js': `module.exports = Object.assign([], { ticks: new Set() }); setInterval(() => module.exports.ticks.add('kept'), 5)`,
      'server.js': source(
        `require('node:http').createServer((_, response) => response.end()).listen(0, '127.0.0.1', function () { console.log('also on', this.address().port) })`,
      ),
    },
    'server.js',
  )
  await expect.poll(() => server.output).toMatch(/also on \d+/)
  const other = { url: `http://127.0.0.1:${/also on (\d+)/.exec(server.output)[1]}` }
  server.write('route.js', value('two'))
  const read = async () => JSON.parse(await server.text())
  await expect.poll(read).toEqual([['run one', 'disposed', 'run two'], ['kept', 'two'], 1])
  await get(other)
  server.write('server.js', source(''))
  await expect
    .poll(() => fetch(other.url, { signal: AbortSignal.timeout(200) }).catch((error) => error.cause?.code))
    .toBe('ECONNREFUSED')
  expect((await read()).slice(1)).toEqual([['kept', 'two'], 1])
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
      await server.save(route, fault, message)
      const text = String(Math.random())
      const seen = server.output.length
      server.write(route, source(text))
      await expect.poll(server.text).toBe(text)
      if (!fault.includes('exit'))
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
      'stamp.json': '0',
      'server.js': `require('./stamp.json'); require('node:fs').writeFileSync('stamp.json', String(Math.random())); ${listen(1)}`,
    },
    'server.js',
  )
  await expect.poll(() => server.output).toContain('stamp.json is written by the server itself')
  expect(server.output.match(/evicted/g)).toHaveLength(1)
})

const STALL = `if (!globalThis.hasStalled) globalThis.hasStalled = Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2100)`
/** As on a mounted disk whose clock is `ms` ahead of the server's. */
const skew = (ms) => `globalThis.statSync ??= fs.statSync; fs.statSync = (file, options) => {
  const stats = statSync(file, options)
  if (stats && String(file).endsWith('stamp.json')) stats.ctimeMs += ${ms}
  return stats
}`
const WRITERS = {
  'is busy after the write': `fs.writeFileSync('stamp.json', stamp); setImmediate(() => { ${STALL} })`,
  'stays busy from the write on': `fs.writeFileSync('stamp.json', stamp); ${STALL}; setImmediate(() => { ${STALL.replaceAll('hasStalled', 'hasStalledAgain')} })`,
  'is held up in the write': `const fd = fs.openSync('stamp.json', 'w'); ${STALL}; fs.writeSync(fd, stamp); fs.closeSync(fd)`,
  'writes to a disk whose clock is ahead': `${skew(60_000)}; fs.writeFileSync('stamp.json', stamp)`,
}

test.for(Object.keys(WRITERS))('a server that %s does not loop either', async (name) => {
  const server = await serveCommand(
    {
      'stamp.json': '0',
      'server.js': `const fs = require('node:fs'), loaded = require('./stamp.json'), stamp = String(Math.random()); ${WRITERS[name]}; ${listen('loaded')}`,
    },
    'server.js',
  )
  await expect.poll(() => server.output).toContain('stamp.json is written by the server itself')
  expect(server.output.match(/evicted/g)).toHaveLength(1)
})

test.for([0, -60_000])('a rewritten file reloads for a later save, with a clock off by %i ms', async (ms) => {
  const server = await serveCommand(
    {
      'stamp.json': '0',
      'server.js': `const fs = require('node:fs'), loaded = require('./stamp.json'); ${skew(ms)}; if (loaded !== 'saved') fs.writeFileSync('stamp.json', String(Math.random())); ${listen('loaded')}`,
    },
    'server.js',
  )
  await expect.poll(() => server.output).toContain('stamp.json is written by the server itself')
  await expect.poll(() => Date.now() - fs.statSync(server.at('stamp.json')).ctimeMs).toBeGreaterThan(2500)
  server.write('stamp.json', '"saved"')
  await expect.poll(server.text).toBe('saved')
})

test('--keep leaves a file alone', async () => {
  const server = await serveCommand(
    {
      'a.js': value('one'),
      'b.js': value('one'),
      'server.js': `const a = require('./a'), b = require('./b'); ${listen('[a, b]')}`,
    },
    '--keep=a.js',
    'server.js',
  )
  for (const file of ['a.js', 'b.js']) server.write(file, value('two'))
  await expect.poll(server.text).toBe('one,two')
})
