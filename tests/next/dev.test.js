import fs from 'node:fs'
import { expect, test } from 'vitest'
import { BUNDLERS, createNextProject, nextConfig } from '../support/next.js'
import { KINDS } from '../support/project.js'
import { serve } from '../support/serve.js'
import { nextArgs } from '../support/server.js'

const SLOW = { timeout: 90_000 }

test.for(BUNDLERS)('every kind of package refreshes in pages and route handlers on %s', async (bundler) => {
  const project = createNextProject()
  const { write } = project
  const libs = KINDS.flatMap((kind) =>
    ['', '-external'].map((suffix) => project.addPackage(kind.name + suffix, kind)),
  )
  const names = libs.map(({ name }) => name)
  const head = `${names.map((name, i) => `import { value as v${i} } from '${name}'`).join('\n')}
    const text = [${names.map((_, i) => `v${i}`)}].join()\n`
  const page = `${head} export default () => <p id="value">{text}</p>\n`
  const dynamic = `export const dynamic = 'force-dynamic'`
  write('app/new/page.js', page + dynamic)
  write(
    'app/handler/route.js',
    `${head} export const GET = () => new Response('id="value">' + text)\n${dynamic}`,
  )
  write('pages/old.js', `${page} export const getServerSideProps = () => ({ props: {} })`)
  write('pages/api/old.js', `${head} export default (_, response) => response.end('id="value">' + text)`)
  const externals = names.filter((name) => name.endsWith('-external'))
  write(
    'next.config.js',
    nextConfig({ externals, distDir: 'built' }, { watch: names.filter((name) => name.startsWith('copied')) }),
  )

  const server = await serve(project.root, nextArgs(project, 'dev', bundler))
  const routes = ['/new', '/handler', '/old', '/api/old']
  async function read() {
    const values = []
    for (const route of routes) values.push(await server.read(route, 'value'))
    return values
  }
  const all = (value) => routes.map(() => names.map(() => value).join())
  await expect.poll(read, SLOW).toEqual(all('v1'))
  for (const value of ['v2', 'v3']) {
    for (const lib of libs) lib.set(value)
    await expect.poll(read, SLOW).toEqual(all(value))
  }

  // Next's own reloading goes on working, and so does ours after a fault.
  write('app/new/page.js', page.replace('{text}', 'edited') + dynamic)
  await expect.poll(() => server.read('/new', 'value')).toBe('edited')
  const broken = libs.find(({ name }) => name === 'copied-cjs-external')
  write(broken.file, `throw new Error('at load')`)
  await expect.poll(async () => (await fetch(`${server.url}/handler`)).status).toBe(500)
  broken.set('v3')
  await expect.poll(() => server.read('/handler', 'value')).toBe(all('v3')[0])
})

function createSmallApp() {
  const project = createNextProject()
  const lib = project.addPackage('my-module', { copy: true })
  project.write(
    'pages/index.js',
    `
    import { value } from 'my-module'
    export default () => <p id="value">{value + (process.env.MARK ?? '')}</p>
    export const getServerSideProps = () => ({ props: {} })`,
  )
  async function expectRefresh(server, mark = '') {
    await expect.poll(() => server.read('/', 'value'), SLOW).toBe(`v1${mark}`)
    lib.set('v2')
    await expect.poll(() => server.read('/', 'value')).toBe(`v2${mark}`)
  }
  return { ...project, lib, expectRefresh }
}

test('the regex list works in a webpack function', async () => {
  const app = createSmallApp()
  app.write(
    'next.config.js',
    `
    const requireCache = require('@require-cache/webpack-plugin')
    exports.webpack = (config) => Object.assign(config, { plugins: [...config.plugins, requireCache([/my-module/])] })`,
  )
  await app.expectRefresh(await serve(app.root, nextArgs(app, 'dev', 'webpack')))
})

test('an async config in another folder keeps its own webpack function', async () => {
  const app = createSmallApp()
  app.write(
    'next.config.mjs',
    `
    import { withRequireCache } from '@require-cache/webpack-plugin/next'
    export default withRequireCache(async () => ({
      webpack(config, { webpack }) {
        config.plugins.push(new webpack.DefinePlugin({ 'process.env.MARK': '"!"' }))
        return config
      },
    }), { watch: ['my-module'] })`,
  )
  await app.expectRefresh(await serve(app.at('..'), [...nextArgs(app, 'dev', 'webpack'), 'app']), '!')
})

test('a custom server', async () => {
  const app = createSmallApp()
  app.write('next.config.js', nextConfig({}, { watch: ['my-module'] }))
  app.write(
    'server.js',
    `
    const app = require('next')({ dev: true })
    app.prepare().then(() => require('node:http').createServer(app.getRequestHandler()).listen(process.env.PORT, '127.0.0.1'))`,
  )
  await app.expectRefresh(await serve(app.root, ['server.js']))
})

test.for(BUNDLERS)('hot() in bundled code neither breaks the build nor the page on %s', async (bundler) => {
  const { root, write, ...project } = createNextProject()
  write('next.config.js', nextConfig({}, {}))
  write(
    'app/page.js',
    `
    import { hot } from '@require-cache/core'
    const { data, dispose } = hot({ url: import.meta.url })
    dispose(() => {})
    export default () => <p id="value">{(data.value ??= 'kept')}</p>`,
  )
  const server = await serve(root, nextArgs(project, 'dev', bundler))
  await expect.poll(() => server.read('/', 'value'), SLOW).toBe('kept')
  expect(server.output).not.toMatch(/Critical dependency|Module not found/)
})

test('next build and next start are left alone', async () => {
  const app = createSmallApp()
  app.write(
    'next.config.js',
    `${nextConfig({}, { watch: ['my-module'] })}
    const childEnv = require('node:child_process').execSync('env')
    require('node:fs').appendFileSync('seen', (childEnv.includes('REQUIRE_CACHE') || 'webpack' in module.exports) + ' ')`,
  )
  const build = await serve(app.root, nextArgs(app, 'build'))
  expect(await build.exited).toBe(0)
  const server = await serve(app.root, nextArgs(app, 'start'))
  await expect.poll(() => server.read('/', 'value')).toBe('v1')
  expect(fs.readFileSync(app.at('seen'), 'utf8')).toMatch(/^(false ){2,}$/)
})
