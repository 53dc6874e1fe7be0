// What Next apps really hold: state, start-up code, singletons and config.
import fs from 'node:fs'
import { describe, expect, test } from 'vitest'
import { browserTest, launch, openTab } from '../support/browser.js'
import { listLines, told } from '../support/log.js'
import { BUNDLERS, createNextProject, nextConfig, nextMajor, route } from '../support/next.js'
import { serve } from '../support/serve.js'
import { nextArgs } from '../support/server.js'

const SLOW = { timeout: 90_000 }

describe.for(BUNDLERS)('on %s', (bundler) => {
  test('only the importers of an external run again', async ({ skip }) => {
    const project = createNextProject()
    skip(bundler === 'turbopack' && nextMajor(project) < 16, 'Turbopack cannot update a server in place')
    const { write, addPackage } = project
    const libs = [addPackage('cjs', { copy: true }), addPackage('esm', { copy: true, esm: true })]
    write('pool.js', 'export const runs = (globalThis.runs = (globalThis.runs ?? 0) + 1)')
    write(
      'values.js',
      `import * as cjs from 'cjs'; import * as esm from 'esm'; export default [cjs.value, esm.value]`,
    )
    const imports = (up) => `import { runs } from '${up}/pool.js'; import values from '${up}/values.js'\n`
    write('app/handler/route.js', route(imports('../..'), '[...values, runs]'))
    const page = `export default function Page() { return <p id="value">{[...values, runs].join()}</p> }\n`
    write('app/new/page.js', `${imports('../..')}${page}export const dynamic = 'force-dynamic'`)
    // With the packages in the client's bundle too, each save would take a build.
    write(
      'pages/old.js',
      `${imports('..')}export default ({ text }) => <p id="value">{text}</p>
      export const getServerSideProps = () => ({ props: { text: [...values, runs].join() } })`,
    )
    write('next.config.js', nextConfig({ externals: ['cjs', 'esm'] }))

    const server = await serve(project.root, nextArgs(project, 'dev', bundler))
    async function read() {
      const values = []
      for (const path of ['/handler', '/new', '/old']) values.push(await server.read(path, 'value'))
      return values
    }
    // Next itself runs everything again for as long as it compiles new routes.
    let before
    await expect
      .poll(
        async () =>
          (before = await read()).every((text) => text?.startsWith('v1,v1')) &&
          String(before) === String(await read()),
        SLOW,
      )
      .toBe(true)
    const values = ['v1', 'v1']
    for (const [round, index] of [0, 1, 0, 1].entries()) {
      libs[index].set((values[index] = `v${round + 2}`))
      await expect.poll(read).toEqual(before.map((text) => text.replace('v1,v1', values.join())))
    }
    expect(server.output).not.toContain('restart')
  })

  test('it restarts for the config, instrumentation, a global and the option', async ({ skip }) => {
    const project = createNextProject()
    skip(nextMajor(project) < 15, 'instrumentation is an experiment')
    const { write, addPackage } = project
    const [preset, tracer, client] = ['preset', 'tracer', 'client'].map((name) =>
      addPackage(name, { copy: true }),
    )
    write(
      `${tracer.dir}/index.js`,
      `const { value } = require('./dist/value.js'); let state = 'unset'; exports.init = () => (state = value); exports.read = () => state`,
    )
    write(
      `${client.dir}/index.js`,
      `const { value } = require('./dist/value.js'); exports.Client = class { value = value }`,
    )
    write('schema.txt', 'v1')
    write(
      'instrumentation.js',
      `export async function register() { if (process.env.NEXT_RUNTIME === 'nodejs') (await import('tracer')).init() }`,
    )
    write(
      'app/value/route.js',
      route(
        `import fs from 'node:fs'; import { read } from 'tracer'; import { Client } from 'client'`,
        `[globalThis.preset, read(), (globalThis.db ??= new Client()).value, (globalThis.schema ??= fs.readFileSync('schema.txt', 'utf8'))]`,
      ),
    )
    write(
      'next.config.js',
      `globalThis.preset = require('preset').value;${nextConfig({ externals: ['tracer', 'client'] }, { restart: ['./schema.txt'] })}`,
    )

    const server = await serve(project.root, nextArgs(project, 'dev', bundler))
    const values = ['v1', 'v1', 'v1', 'v1']
    const expectValues = () => expect.poll(() => server.read('/value', 'value'), SLOW).toBe(values.join())
    await expectValues()
    for (const [index, set] of [
      preset.set,
      tracer.set,
      client.set,
      (text) => write('schema.txt', text),
    ].entries()) {
      set((values[index] = 'v2'))
      await expectValues()
    }
    expect(listLines(server.output, told('restart'))).toEqual(
      ['next.config.js', 'instrumentation', 'globalThis.db', '`restart`'].map((holder) =>
        expect.stringMatching(told('restart', '', holder)),
      ),
    )
  })

  test('a bundled hard link, and "use cache" over an external', async ({ skip }) => {
    const project = createNextProject()
    skip(nextMajor(project) < 16, 'there is no cacheComponents')
    const { write, addPackage, at } = project
    const injected = addPackage('injected', {
      folder: 'node_modules/.pnpm/injected@file+lib/node_modules/injected',
    })
    project.patch('package.json', { dependencies: { injected: 'file:../lib' } })
    fs.linkSync(injected.file, at('../value.js'))
    const external = addPackage('external', { copy: true })
    write(
      'app/page.js',
      `import * as injected from 'injected'; import * as external from 'external'
      async function read() { 'use cache'; return external.value }
      export default async function Page() { return <p id="value">{[injected.value, await read()].join()}</p> }`,
    )
    write('next.config.js', nextConfig({ externals: ['external'], cacheComponents: true }))
    const server = await serve(project.root, nextArgs(project, 'dev', bundler))
    const read = () => server.read('/', 'value')
    await expect.poll(read, SLOW).toBe('v1,v1')
    for (const value of ['v2', 'v3']) {
      external.set(value)
      await expect.poll(read).toBe(`v1,${value}`)
    }
    for (const value of ['v2', 'v3']) {
      write('../value.js', `exports.value = '${value}'`)
      await expect.poll(read).toBe(`${value},v3`)
    }
  })
})

test('on Turbopack, a request that runs old code leaves nothing in "use cache"', async ({ skip }) => {
  const project = createNextProject()
  skip(nextMajor(project) < 16, 'there is no cacheComponents')
  const { write, addPackage } = project
  const external = addPackage('external', { copy: true })
  write(
    'app/handler/route.js',
    `import * as external from 'external'
    async function read() { 'use cache'; return external.value }
    export async function GET({ nextUrl: { searchParams } }) {
      if (searchParams.has('go')) return globalThis.go(), new Response()
      if (searchParams.has('wait')) await new Promise((go) => ((globalThis.go = go), console.log('waiting')))
      return new Response(await read())
    }`,
  )
  write('next.config.js', nextConfig({ externals: ['external'], cacheComponents: true }))
  const server = await serve(project.root, nextArgs(project, 'dev', 'turbopack'))
  await expect.poll(() => server.text('/handler'), SLOW).toBe('v1')
  const early = server.text('/handler?wait')
  await expect.poll(() => server.output).toContain('waiting')
  external.set('v2')
  await expect.poll(() => server.output).toContain('evicted')
  await server.text('/handler?go')
  await early
  expect(await server.text('/handler')).toBe('v2')
})

test('on Turbopack, the external of a page takes no restart', async () => {
  const project = createNextProject()
  const { write } = project
  const lib = project.addPackage('lib', { copy: true })
  write('schema.txt', 'v1')
  write('app/page.js', `import * as lib from 'lib'; export default () => <p id="value">{lib.value}</p>`)
  write('next.config.js', nextConfig({ externals: ['lib'] }, { restart: ['./schema.txt'] }))
  const server = await serve(project.root, nextArgs(project, 'dev', 'turbopack'))
  await expect.poll(() => server.read('/', 'value'), SLOW).toBe('v1')
  lib.set('v2')
  await expect.poll(() => server.read('/', 'value')).toBe('v2')
  // The log names the first file that asked for the restart.
  write('schema.txt', 'v2')
  await expect.poll(() => listLines(server.output, told('restart'))[0]).toMatch(told('restart', 'schema.txt'))
})

// For an edit to the Pages Router, Next replaces a runtime that the App Router goes on using.
test('on Turbopack, a route handler follows across edits to an API route', async () => {
  const project = createNextProject()
  const { write } = project
  const lib = project.addPackage('lib', { copy: true })
  const writeApi = (text) =>
    write('pages/api/old.js', `export default (_, response) => void response.end('${text}')`)
  const writeOwn = (text) => write('own.js', `export default '${text}'`)
  writeApi('v1')
  writeOwn('v1')
  write(
    'app/handler/route.js',
    route(`import * as lib from 'lib'; import own from '../../own.js'`, '[lib.value, own]'),
  )
  write('next.config.js', nextConfig({ externals: ['lib'] }))
  const server = await serve(project.root, nextArgs(project, 'dev', 'turbopack'))
  const read = () => server.read('/handler', 'value')
  await expect.poll(read, SLOW).toBe('v1,v1')
  await expect.poll(() => server.text('/api/old'), SLOW).toBe('v1')
  for (const n of [2, 3]) {
    writeOwn(`v${n}`)
    await expect.poll(read).toBe(`v${n - 1},v${n}`)
    writeApi(`v${n}`)
    await expect.poll(() => server.text('/api/old')).toBe(`v${n}`)
    lib.set(`v${n}`)
    await expect.poll(read).toBe(`v${n},v${n}`)
  }
})

test('a custom server is warned of what its config holds', async () => {
  const { root, write, addPackage } = createNextProject()
  const preset = addPackage('preset', { copy: true, esm: true })
  write('app/value/route.js', route('', '1'))
  write(
    'next.config.mjs',
    `import 'preset'; import { withRequireCache } from '@require-cache/webpack-plugin/next'; export default withRequireCache({})`,
  )
  write(
    'server.js',
    `const app = require('next')({ dev: true })
    app.prepare().then(() => require('node:http').createServer(app.getRequestHandler()).listen(process.env.PORT, '127.0.0.1'))`,
  )
  const server = await serve(root, ['server.js'])
  await expect.poll(() => server.read('/value', 'value'), SLOW).toBe('1')
  preset.set('v2')
  await expect.poll(() => server.output).toMatch(told('warn', 'value.js', 'next.config.mjs'))
  expect(await server.read('/value', 'value')).toBe('1')
})

browserTest.for(BUNDLERS)('a tab shows the new code after a restart on %s', async (bundler) => {
  const project = createNextProject()
  const { write, addPackage } = project
  const lib = addPackage('lib', { copy: true })
  write(
    `${lib.dir}/index.js`,
    `const { value } = require('./dist/value.js'); exports.Client = class { value = value }`,
  )
  write(
    'app/page.js',
    `import { Client } from 'lib'
    export const dynamic = 'force-dynamic'
    export default function Page() { return <p id="value">{(globalThis.db ??= new Client()).value}</p> }`,
  )
  write('next.config.js', nextConfig({ externals: ['lib'] }))
  const server = await serve(project.root, nextArgs(project, 'dev', bundler))
  const tab = await openTab(await launch(), server, '/')
  await tab.expectInSync({ value: 'v1' })
  lib.set('v2')
  await tab.expectInSync({ value: 'v2' })
  expect(server.output).toMatch(told('restart', '', 'globalThis.db'))
})
