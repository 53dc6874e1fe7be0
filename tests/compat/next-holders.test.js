// Holders that Next's runtimes do not show, and a Next that lacks a private member which we use.
import { describe, expect, test } from 'vitest'
import { told } from '../support/log.js'
import { BUNDLERS, createNextProject, nextConfig, route } from '../support/next.js'
import { serve } from '../support/serve.js'
import { nextArgs } from '../support/server.js'

const SLOW = { timeout: 90_000 }

const readAll = (server, paths) => async () => {
  const values = []
  for (const path of paths) values.push(await server.read(path, 'value'))
  return values
}

describe.for(BUNDLERS)('on %s', (bundler) => {
  test('the proxy, and routes that load past the bundler', async () => {
    const project = createNextProject()
    const { write, addPackage } = project
    const external = addPackage('external', { copy: true })
    const [ignored, evaluated] = [addPackage('ignored', { esm: true }), addPackage('evaluated')]
    write(
      'proxy.js',
      `import { value } from 'external'; export const proxy = () => new Response('id="value">' + value); export const config = { matcher: '/proxied' }`,
    )
    write('app/plain/route.js', route(`import { value } from 'external'`, 'value'))
    write(
      'app/ignored/route.js',
      route(`const { value } = await import(/* webpackIgnore: true */ 'ignored')`, 'value'),
    )
    write('app/evaluated/route.js', route(`const { value } = eval('require')('evaluated')`, 'value'))
    write('next.config.js', nextConfig({ externals: ['external'] }))
    const server = await serve(project.root, nextArgs(project, 'dev', bundler))
    const read = readAll(server, ['/proxied', '/plain', '/ignored', '/evaluated'])
    await expect.poll(read, SLOW).toEqual(['v1', 'v1', 'v1', 'v1'])
    external.set('v2')
    await expect.poll(read).toEqual(['v2', 'v2', 'v1', 'v1'])
    ignored.set('v2')
    await expect.poll(read).toEqual(['v2', 'v2', 'v2', 'v1'])
    evaluated.set('v2')
    await expect.poll(read).toEqual(['v2', 'v2', 'v2', 'v2'])
  })

  test('a file of next.config.ts, the bundle of instrumentation, a named .env and a new main', async () => {
    const project = createNextProject()
    const { write, patch, addPackage } = project
    const [tracer, moving] = [addPackage('tracer', { esm: true }), addPackage('moving')]
    const setOwn = (text) => write('settings.ts', `export const own: string = '${text}'`)
    setOwn('v1')
    write('.env', 'WORD=v1')
    write(`${addPackage('env', { copy: true }).dir}/index.js`, 'exports.word = process.env.WORD')
    write('start.js', `import { value } from 'tracer'; globalThis.traced = () => value`)
    write(
      'instrumentation.js',
      `export async function register() { if (process.env.NEXT_RUNTIME === 'nodejs') await import('./start.js') }`,
    )
    write(
      'app/value/route.js',
      route(
        `import { word } from 'env'; import { value } from 'moving'`,
        '[process.env.OWN, globalThis.traced(), word, value]',
      ),
    )
    write(
      'next.config.ts',
      `import { withRequireCache } from '@require-cache/webpack-plugin/next'; import { own } from './settings'
      export default withRequireCache({ env: { OWN: own }, serverExternalPackages: ['env'] }, { restart: ['./.env'] })`,
    )
    const server = await serve(project.root, nextArgs(project, 'dev', bundler))
    const values = ['v1', 'v1', 'v1', 'v1']
    const expectValues = () => expect.poll(() => server.read('/value', 'value'), SLOW).toBe(values.join())
    await expectValues()
    function move(text) {
      write(`${moving.dir}/other.js`, `exports.value = '${text}'`)
      patch(`${moving.dir}/package.json`, { main: 'other.js' })
    }
    for (const [index, set] of [
      setOwn,
      tracer.set,
      (text) => write('.env', `WORD=${text}`),
      move,
    ].entries()) {
      set((values[index] = 'v2'))
      await expectValues()
    }
  })
})

test('on Turbopack, two bundled packages are edited in turn', async () => {
  const project = createNextProject()
  const { write, addPackage } = project
  const libs = ['a', 'b'].map((name) => addPackage(name, { esm: true }))
  write(
    'both.js',
    `import * as a from 'a'; import * as b from 'b'; export default () => [a.value, b.value].join()`,
  )
  write('app/new/route.js', route(`import both from '../../both.js'`, 'both()'))
  write(
    'pages/api/old.js',
    `import both from '../../both.js'; export default (_, response) => void response.end('id="value">' + both())`,
  )
  write('next.config.js', nextConfig({}))
  const server = await serve(project.root, nextArgs(project, 'dev', 'turbopack'))
  const read = readAll(server, ['/new', '/api/old'])
  const values = ['v1', 'v1']
  await expect.poll(read, SLOW).toEqual(['v1,v1', 'v1,v1'])
  for (const [round, index] of [0, 1, 0].entries()) {
    libs[index].set((values[index] = `v${round + 2}`))
    await expect.poll(read).toEqual([values.join(), values.join()])
  }
})

test('on Turbopack, a page with a client component and a Pages page are edited in turn', async () => {
  const project = createNextProject()
  const { write } = project
  const values = { server: 'v1', client: 'v1', old: 'v1' }
  const set = (name, text) => write(`${name}.js`, `export default '${(values[name] = text)}'`)
  for (const name of Object.keys(values)) set(name, 'v1')
  write(
    'app/new/show.js',
    `'use client'; import client from '../../client.js'
    export default ({ server }) => <p id="value">{[server, client].join()}</p>`,
  )
  write(
    'app/new/page.js',
    `import server from '../../server.js'; import Show from './show.js'; export default () => <Show server={server} />`,
  )
  write('pages/old.js', `import old from '../old.js'; export default () => <p id="value">{old}</p>`)
  write('next.config.js', nextConfig({}))
  const server = await serve(project.root, nextArgs(project, 'dev', 'turbopack'))
  const read = readAll(server, ['/old', '/new'])
  await expect.poll(read, SLOW).toEqual(['v1', 'v1,v1'])
  for (const [round, name] of ['old', 'server', 'old', 'client', 'server'].entries()) {
    set(name, `v${round + 2}`)
    await expect.poll(read).toEqual([values.old, `${values.server},${values.client}`])
  }
})

test('on Turbopack, routes that are edited in turn keep the state that they share', async () => {
  const project = createNextProject()
  const set = (name, text) =>
    project.write(`app/${name}/route.js`, route(`import id from '../../id.js'`, `['${text}', id]`))
  project.write('id.js', 'export default crypto.randomUUID()')
  for (const name of ['a', 'b']) set(name, 'v1')
  project.write('next.config.js', nextConfig({}))
  const server = await serve(project.root, nextArgs(project, 'dev', 'turbopack'))
  const read = readAll(server, ['/a', '/b'])
  await expect.poll(read, SLOW).toEqual([expect.stringMatching(/^v1,/), expect.stringMatching(/^v1,/)])
  const id = (await server.read('/a', 'value')).slice('v1,'.length)
  set('a', 'v2')
  await expect.poll(read).toEqual([`v2,${id}`, `v1,${id}`])
  set('b', 'v2')
  await expect.poll(read).toEqual([`v2,${id}`, `v2,${id}`])
})

/** Renames a word in the plugin's code, which to the plugin is as if Next had renamed it. */
const RENAME = `require('node:module').registerHooks({
  load(url, context, next) {
    const result = next(url, context)
    if (!url.includes('@require-cache/webpack-plugin/')) return result
    return { ...result, source: String(result.source).replaceAll(process.env.MEMBER, process.env.MEMBER + 'Gone') }
  },
})`

function serveWithout(MEMBER, project, bundler) {
  const NODE_OPTIONS = `--require ${JSON.stringify(project.write('../rename.cjs', RENAME))}`
  return serve(project.root, nextArgs(project, 'dev', bundler), { env: { MEMBER, NODE_OPTIONS } })
}

test.for([
  ['__turbopack_server_hmr_handlers__', 'turbopack', /all server code runs again/],
  ['own.M', 'turbopack', /all server code runs again/],
  ['dev-bundler-service', 'turbopack', /Reload the tab/],
  ['getServerComponentsHmrRefreshHash', 'turbopack', /evicted/],
  ['onCacheInvalidation', 'turbopack', /evicted/],
  ['externalType', 'webpack', /all server code runs again/],
])('without %s, on %s, the server is still fresh', async ([MEMBER, bundler, message]) => {
  const project = createNextProject()
  const lib = project.addPackage('lib', { copy: true })
  project.write(
    'app/value/route.js',
    `import { value } from 'lib'; async function read() { 'use cache'; return value }
    export const GET = async () => new Response('id="value">' + [value, await read()])`,
  )
  project.write('next.config.js', nextConfig({ externals: ['lib'], experimental: { useCache: true } }))
  const server = await serveWithout(MEMBER, project, bundler)
  await expect.poll(() => server.read('/value', 'value'), SLOW).toBe('v1,v1')
  for (const value of ['v2', 'v3']) {
    lib.set(value)
    await expect.poll(() => server.read('/value', 'value')).toBe(`${value},${value}`)
  }
  expect(server.output).toMatch(message)
  expect(server.output.match(/all server code runs again|Reload the tab/g)?.length ?? 0).toBeLessThan(2)
})

test('without RESTART_EXIT_CODE, what the config holds gets a warning', async () => {
  const project = createNextProject()
  const lib = project.addPackage('lib', { copy: true })
  project.write('app/value/route.js', route('', '1'))
  project.write('next.config.js', `require('lib');${nextConfig({})}`)
  const server = await serveWithout('RESTART_EXIT_CODE', project, 'turbopack')
  await expect.poll(() => server.read('/value', 'value'), SLOW).toBe('1')
  lib.set('v2')
  await expect.poll(() => server.output).toMatch(told('warn', 'value.js', 'next.config.js'))
})

test('with `watchOptions.poll` in the webpack function, a disk that sends no events is followed', async () => {
  const project = createNextProject()
  const lib = project.addPackage('lib', { copy: true })
  project.write('app/value/route.js', route(`import { value } from 'lib'`, 'value'))
  project.write(
    'next.config.js',
    `require('node:fs').watch = () => Object.assign(new (require('node:events'))(), { close() {} })
    module.exports = require('@require-cache/webpack-plugin/next').withRequireCache({
      serverExternalPackages: ['lib'],
      webpack: (config) => ({ ...config, watchOptions: { ...config.watchOptions, poll: 100 } }),
    })`,
  )
  const server = await serve(project.root, nextArgs(project, 'dev', 'webpack'))
  for (const value of ['v1', 'v2', 'v3']) {
    lib.set(value)
    await expect.poll(() => server.read('/value', 'value'), SLOW).toBe(value)
  }
})
