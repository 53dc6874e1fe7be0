// Whoever holds old code under Vite is reached, or the server restarts, or the log says so.
import { expect, test } from 'vitest'
import { told } from '../support/log.js'
import { createProject } from '../support/project.js'
import { scenario } from '../support/scenario.js'
import { PLUGIN, serveVite } from '../support/vite.js'

scenario(
  'a plugin that keeps a module from a runner of its own hears of the importer',
  async ({ addPackage, write, until, load, startVite, vitePlugin }) => {
    const lib = addPackage('lib', { copy: true })
    write('middleware.js', `export { value } from 'lib'`)
    let kept
    const framework = {
      name: 'framework',
      hotUpdate({ modules }) {
        if (modules.some(({ url }) => url === '/middleware.js')) kept = undefined
      },
    }
    const server = await startVite({ plugins: [vitePlugin(), framework], logLevel: 'silent' })
    const runner = (await load('vite')).createServerModuleRunner(server.environments.ssr, { hmr: false })
    const read = async () => (kept ??= await runner.import('/middleware.js')).value
    await until(read, 'v1')
    for (const value of ['v2', 'v3']) {
      lib.set(value)
      await until(read, value)
    }
    await runner.close()
  },
)

scenario(
  'the data file of an inlined module',
  async ({ addPackage, write, until, startVite, vitePlugin }) => {
    const { dir, file } = addPackage('lib', { esm: true })
    write(
      file,
      `import fs from 'node:fs'; export const value = fs.readFileSync(new URL('./page.txt', import.meta.url), 'utf8')`,
    )
    write('entry.js', `export { value } from 'lib'`)
    write(`${dir}/dist/page.txt`, 'v1')
    const server = await startVite({ plugins: [vitePlugin()], logLevel: 'silent' })
    const read = async () => (await server.ssrLoadModule('/entry.js')).value
    await until(read, 'v1')
    write(`${dir}/dist/page.txt`, 'v2')
    await until(read, 'v2')
  },
)

scenario(
  'an instance in a private field, deep under globalThis, gets a warning',
  async ({ assert, addPackage, write, until, logged, startVite, vitePlugin, told }) => {
    const lib = addPackage('lib', { copy: true })
    write(
      `${lib.dir}/index.js`,
      `const { value } = require('./dist/value.js'); exports.Pool = class { value = value }`,
    )
    write(
      'entry.js',
      `import { Pool } from 'lib'
      class Orm { #clients = [new Pool()]; read() { return this.#clients[0].value } }
      export const values = [(globalThis.app ??= { orm: new Orm() }).orm.read(), new Pool().value]`,
    )
    const server = await startVite({
      plugins: [vitePlugin()],
      customLogger: { ...console, hasErrorLogged() {} },
    })
    const read = async () => (await server.ssrLoadModule('/entry.js')).values
    await read()
    lib.set('v2')
    await until(() => logged(told('warn', '', 'globalThis.app')).length, 1)
    assert.deepEqual(await read(), ['v1', 'v1'])
  },
)

scenario(
  'an inlined file that is removed and made again is fresh as soon as plugins have heard of it',
  async ({ assert, addPackage, write, startVite, vitePlugin }) => {
    const lib = addPackage('lib', { esm: true })
    write('entry.js', `export { value } from 'lib'`)
    let hotUpdate
    const heard = new Promise((resolve) => {
      hotUpdate = function () {
        if (this.environment.name === 'ssr') resolve()
      }
    })
    const server = await startVite({
      plugins: [vitePlugin(), { name: 'later', hotUpdate }],
      server: { watch: { ignored: [lib.file] } },
    })
    assert.equal((await server.ssrLoadModule('/entry.js')).value, 'v1')
    lib.set('v2')
    // As its watcher does when it misses the new file.
    server.watcher.emit('unlink', lib.file)
    await heard
    assert.equal((await server.ssrLoadModule('/entry.js')).value, 'v2')
  },
)

scenario(
  'a request that joins the fetch of a half-written file does not fail for good',
  async ({ assert, addPackage, write, until, startVite, vitePlugin }) => {
    const lib = addPackage('lib', { copy: true, esm: true })
    write(
      'entry.js',
      `globalThis.runs = (globalThis.runs ?? 0) + 1; export const { value } = await import('lib/dist/value.js')`,
    )
    let isTorn = false
    let endRead
    function load(id) {
      if (id !== lib.file || !isTorn) return undefined
      isTorn = false
      return new Promise((resolve) => (endRead = () => resolve('export const')))
    }
    const server = await startVite({
      plugins: [vitePlugin({ watch: ['lib'] }), { name: 'reader', load }],
      ssr: { noExternal: ['lib'] },
      logLevel: 'silent',
    })
    const read = () =>
      server.ssrLoadModule('/entry.js').then(
        ({ value }) => value,
        () => 'failed',
      )
    const save = (value) => new Promise((resolve) => (server.watcher.once('change', resolve), lib.set(value)))
    await until(read, 'v1')
    isTorn = true
    await save('v2')
    await until(() => (void read(), Boolean(endRead)))
    await save('v3')
    const { runs } = globalThis
    // Only the request that runs the entry again is sure to have joined: a later one may still be on its way.
    const requests = []
    await until(() => globalThis.runs > runs || (requests.push(read()), false))
    endRead()
    assert.ok((await Promise.all(requests)).includes('failed'))
    // Vite tells only the first runner that asks of a change.
    await new Promise(setImmediate)
    await server.environments.ssr.runner.import('/entry.js')
    await until(read, 'v3')
  },
)

scenario(
  'ssrLoadModule gets a linked file that another runner has asked for first',
  async ({ addPackage, write, until, startVite, vitePlugin }) => {
    const lib = addPackage('lib', { esm: true })
    write('entry.js', `export { value } from 'lib'`)
    const server = await startVite({ plugins: [vitePlugin()], logLevel: 'silent' })
    for (const value of ['v1', 'v2', 'v3']) {
      if (value !== 'v1') lib.set(value)
      await until(async () => (await server.environments.ssr.runner.import('/entry.js')).value, value)
      await until(async () => (await server.ssrLoadModule('/entry.js')).value, value)
    }
  },
)

scenario(
  'a file that a linked package imports before it exists',
  async ({ addPackage, write, until, startVite, vitePlugin }) => {
    const lib = addPackage('lib', { esm: true })
    write('entry.js', `export { value } from 'lib'`)
    const server = await startVite({ plugins: [vitePlugin()], logLevel: 'silent' })
    const read = () =>
      server.ssrLoadModule('/entry.js').then(
        ({ value }) => value,
        () => 'failed',
      )
    await until(read, 'v1')
    for (const [id, name] of [
      ['./a.js', 'a.js'],
      ['./b', 'b.ts'],
      ['./c', 'c/index.js'],
    ]) {
      write(`${lib.dir}/index.js`, `export { value } from '${id}'`)
      await until(read, 'failed')
      write(`${lib.dir}/${name}`, `export const value = '${name}'`)
      await until(read, name)
    }
  },
)

scenario(
  'a global keeps an export of an inlined file, which requests run twice before the save is planned',
  async ({ addPackage, write, until, logged, startVite, vitePlugin, told }) => {
    const { file } = addPackage('lib', { esm: true })
    write(file, `export const value = { column: 'v1' }`)
    write('page.js', `import { value } from 'lib'; globalThis.db ??= { schema: value }`)
    const server = await startVite({
      plugins: [vitePlugin()],
      customLogger: { ...console, hasErrorLogged() {} },
    })
    await server.ssrLoadModule('/page.js')

    // As on a busy machine, the timer that ends a batch of events is late.
    const { setTimeout } = globalThis
    globalThis.setTimeout = (run, delay, ...rest) => setTimeout(run, Math.max(delay, 500), ...rest)
    for (const text of ['', `export const value = { column: 'v2' }`]) {
      write(file, text)
      server.environments.ssr.moduleGraph.onFileChange(file)
      await server.ssrLoadModule('/page.js')
    }
    globalThis.setTimeout = setTimeout
    await until(() => logged(told('restart|warn', '', 'globalThis.db', 'export')).length > 0)
  },
)

scenario('a save during a restart is not lost', async ({ fs, write, until, startVite, vitePlugin }) => {
  write('schema.txt', 'v1')
  let seen, served
  function config() {
    seen = fs.readFileSync('schema.txt', 'utf8')
    if (seen === 'v2') write('schema.txt', 'v3')
  }
  const info = (message) => message.includes('server restarted') && (served = seen)
  await startVite({
    plugins: [vitePlugin({ restart: ['./schema.txt'] }), { name: 'reader', config }],
    customLogger: { ...console, info, hasErrorLogged() {} },
  })
  write('schema.txt', 'v2')
  await until(() => served, 'v3')
})

scenario(
  'without the optimizer’s private `run`, a pre-bundled edit restarts',
  async ({ addPackage, write, until, logged, startVite, vitePlugin, told }) => {
    const lib = addPackage('lib', { copy: true })
    write('main.js', `import 'lib'`)
    const server = await startVite({
      plugins: [vitePlugin({ watch: ['lib'] })],
      optimizeDeps: { include: ['lib'] },
      customLogger: { ...console, hasErrorLogged() {} },
    })
    const { depsOptimizer } = server.environments.client
    await server.environments.client.transformRequest('/main.js')
    await until(() => 'lib' in depsOptimizer.metadata.optimized)
    delete depsOptimizer.run
    lib.set('v2')
    await until(() => logged(told('restart', '', 'pre-bundled')).length, 1)
    await until(() => logged(/server restarted/).length, 1)
  },
)

test('a runner in a worker thread gets a restart', async () => {
  const project = createProject()
  const lib = project.addPackage('lib', { copy: true })
  project.write(
    'worker.mjs',
    `import { parentPort, workerData } from 'node:worker_threads'; parentPort.postMessage((await import(workerData)).value)`,
  )
  project.write(
    'vite.config.mjs',
    `${PLUGIN}; import { once } from 'node:events'; import { Worker } from 'node:worker_threads'
    function configureServer({ environments, middlewares, config }) {
      let answer
      async function start() {
        const { externalize } = await environments.ssr.fetchModule('lib', config.root + '/entry.js')
        return once(new Worker('./worker.mjs', { workerData: externalize }), 'message')
      }
      middlewares.use(async (_, response) => response.end(String(await (answer ??= start()))))
    }
    export default { plugins: [requireCache(), { name: 'worker', configureServer }] }`,
  )
  const server = await serveVite(project)
  await expect.poll(server.text).toBe('v1')
  lib.set('v2')
  await expect.poll(server.text).toBe('v2')
  expect(server.output).toMatch(told('restart', '', 'ssr runner'))
})

test.for(['bundle', 'runner', 'native'])(
  'what the config imports is followed under --configLoader %s',
  async (loader) => {
    const project = createProject()
    const lib = project.addPackage('lib')
    const setOwn = (text) => project.write('own.mjs', `export default '${text}'`)
    setOwn('v1')
    project.write(
      'vite.config.mjs',
      `${PLUGIN}; import { createRequire } from 'node:module'; import own from './own.mjs'
      const { value } = createRequire(import.meta.url)('lib')
      const configureServer = ({ middlewares }) => void middlewares.use((_, response) => response.end(value + own))
      export default { plugins: [requireCache(), { name: 'value', configureServer }] }`,
    )
    const server = await serveVite(project, ['--configLoader', loader])
    await expect.poll(server.text).toBe('v1v1')
    lib.set('v2')
    await expect.poll(server.text).toBe('v2v1')
    setOwn('v2')
    await expect.poll(server.text).toBe('v2v2')
    await expect.poll(() => server.output.match(/server restarted/g)).toHaveLength(2)
  },
)

test('what postcss.config imports is followed', async () => {
  const project = createProject()
  const setName = (name) => project.write('name.cjs', `module.exports = '.${name}'`)
  setName('one')
  project.write(
    'postcss.config.cjs',
    `const name = require('./name.cjs'); exports.plugins = [{ postcssPlugin: 'rename', Rule: (rule) => void (rule.selector = name) }]`,
  )
  project.write('vite.config.mjs', `${PLUGIN}; export default { plugins: [requireCache()] }`)
  project.write('a.css', 'a { color: red }')
  const server = await serveVite(project)
  await expect.poll(() => server.text('/a.css')).toContain('.one')
  setName('two')
  await expect.poll(() => server.text('/a.css')).toContain('.two')
})

scenario(
  'a linked CommonJS file that was inlined while it was half written is left to Node again',
  async ({ addPackage, write, until, startVite, vitePlugin }) => {
    const lib = addPackage('lib')
    write('entry.js', `import * as lib from 'lib'; export const read = () => lib.value`)
    const server = await startVite({ plugins: [vitePlugin()], logLevel: 'silent' })
    const read = async () => (await server.ssrLoadModule('/entry.js')).read()
    await until(read, 'v1')
    for (const value of ['v2', 'v3']) {
      write(`${lib.dir}/index.js`, '// half')
      await until(async () => (await read()) === undefined, true)
      write(`${lib.dir}/index.js`, `exports.value = '${value}'`)
      await until(read, value)
    }
  },
)
