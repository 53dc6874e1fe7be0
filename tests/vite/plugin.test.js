import { KINDS } from '../support/project.js'
import { scenario } from '../support/scenario.js'

async function editExternal({ assert, addPackage, write, remove, until, startVite, vitePlugin, input }) {
  const lib = addPackage('lib', input)
  write('state.js', 'export default {}')
  write('entry.js', `export { value } from 'lib'; export { default as state } from './state.js'`)
  const server = await startVite({
    plugins: [vitePlugin({ watch: ['lib'] })],
    // A linked CommonJS package needs no config.
    ssr: input.inline ? { noExternal: ['lib'] } : { external: input.esm ? ['lib'] : [] },
    environments: { worker: { resolve: { external: input.esm ? ['lib'] : [] } } },
    server: { hmr: input.hmr },
    logLevel: 'silent',
  })
  const { ssr, worker } = server.environments
  const loadAll = () =>
    Promise.all([
      server.ssrLoadModule('/entry.js'),
      ...[ssr, worker].map(({ runner }) => runner.import('/entry.js')),
    ])
  const read = async () => (await loadAll()).map(({ value }) => value)
  const before = (await loadAll()).map(({ state }) => state)
  for (const value of ['v2', 'v3']) {
    lib.set(value)
    await until(read, [value, value, value])
  }
  if (!input.inline) for (const [i, { state }] of (await loadAll()).entries()) assert.equal(state, before[i])

  for (const [value, fault] of [
    ['v4', () => write(lib.file, 'syntax error')],
    ['v5', () => remove(lib.file)],
  ]) {
    fault()
    await until(() => read().catch(() => 'failed'), 'failed')
    lib.set(value)
    await until(read, [value, value, value])
  }
}

for (const kind of KINDS)
  scenario(`a ${kind.name} external refreshes in every runner`, editExternal, { input: kind })
scenario('with hmr: false', editExternal, { input: { hmr: false } })
scenario('a copy that Vite inlines', editExternal, { input: { copy: true, esm: true, inline: true } })

scenario(
  'an entry file that is wiped and written again',
  async ({ addPackage, write, remove, until, startVite, vitePlugin }) => {
    const lib = addPackage('lib', { copy: true })
    write('entry.js', `export { value } from 'lib'`)
    const server = await startVite({ plugins: [vitePlugin({ watch: ['lib'] })], logLevel: 'silent' })
    const read = () =>
      server.ssrLoadModule('/entry.js').then(
        ({ value }) => value,
        () => 'failed',
      )
    await until(read, 'v1')
    for (const [value, wiped] of [
      ['v2', `${lib.dir}/index.js`],
      ['v3', lib.dir],
    ]) {
      remove(wiped)
      await until(read, 'failed')
      addPackage('lib', { copy: true, value })
      await until(read, value)
    }
  },
)

scenario('a new main', async ({ addPackage, write, patch, until, startVite, vitePlugin }) => {
  const lib = addPackage('lib')
  write('entry.js', `export { value } from 'lib'`)
  const server = await startVite({ plugins: [vitePlugin()] })
  const read = async () => (await server.ssrLoadModule('/entry.js')).value
  await read()
  const { environments } = server
  write(`${lib.dir}/next.js`, `exports.value = 'v2'`)
  patch(`${lib.dir}/package.json`, { main: 'next.js' })
  await until(() => server.environments !== environments)
  await until(read, 'v2')
})

scenario(
  'HMR of app files is as it was, and clears the list',
  async ({ assert, addPackage, write, until, startVite, vitePlugin }) => {
    addPackage('my-module', { copy: true })
    write('entry.js', `export { default } from 'my-module'`)
    write('widget.js', 'import.meta.hot.accept()')
    const server = await startVite({ plugins: [vitePlugin([/my-module/])] })
    const sent = []
    server.environments.client.hot.send = ({ type }) => sent.push(type)
    await server.environments.client.transformRequest('/widget.js')
    const before = (await server.ssrLoadModule('/entry.js')).default
    await until(() => Object.values(server.watcher.getWatched()).flat().includes('widget.js'))
    write('widget.js', 'import.meta.hot.accept() // edited')
    await until(() => sent, ['update'])
    assert.notEqual((await server.ssrLoadModule('/entry.js')).default, before)
  },
)

for (const isShared of [false, true]) {
  scenario(
    `the server is fresh before the browser is told (${isShared ? 'shared' : 'server-only'} package)`,
    async ({ assert, addPackage, write, until, startVite, vitePlugin, input: isShared }) => {
      const lib = addPackage('lib', { esm: true, folder: 'lib' })
      write('entry.js', `export { value } from 'lib'`)
      const server = await startVite({ plugins: [vitePlugin()], ssr: { external: ['lib'] } })
      const { client } = server.environments
      if (isShared)
        for (const url of ['/entry.js', '/lib/index.js', '/lib/dist/value.js'])
          await client.transformRequest(url)
      await server.ssrLoadModule('/entry.js')
      const seen = []
      client.hot.send = async ({ type }) => seen.push([type, (await server.ssrLoadModule('/entry.js')).value])
      await until(() => Object.values(server.watcher.getWatched()).flat().includes('value.js'))
      lib.set('v2')
      await until(() => seen.length > 0)
      assert.deepEqual(seen, [['full-reload', 'v2']])
    },
    { input: isShared },
  )
}

for (const esm of [false, true]) {
  scenario(
    `an edit to a linked ${esm ? 'ESM' : 'CommonJS'} preset restarts the server with it`,
    async ({ addPackage, write, patch, until, startVite, input: esm }) => {
      const preset = addPackage('preset', { esm })
      patch('package.json', { type: 'module' })
      const configFile = write(
        'vite.config.ts',
        `
        import requireCache from '@require-cache/vite-plugin'
        import { value } from 'preset'
        const name: string = value
        export default { plugins: [requireCache(), { name }] }`,
      )
      const server = await startVite({ configFile })
      const read = () => server.config.plugins.find(({ name }) => /^v\d$/.test(name)).name
      for (const value of ['v2', 'v3']) {
        preset.set(value)
        await until(read, value)
      }
      await server.restart()
    },
    { input: esm },
  )
}

scenario(
  'restart and close leave no doubled hooks or watchers',
  async ({
    assert,
    addPackage,
    write,
    require,
    until,
    startVite,
    vitePlugin,
    countWatches,
    logged,
    told,
  }) => {
    const lib = addPackage('lib')
    write('entry.js', `export { value } from 'lib'`)
    const lines = []
    const customLogger = { ...require('vite').createLogger(), info: (line) => lines.push(line) }
    const server = await startVite({ plugins: [vitePlugin()], customLogger })
    const { _load } = require('node:module')
    for (let i = 0; i < 3; i++) await server.restart()
    const read = async () => (await server.ssrLoadModule('/entry.js')).value
    await read()
    lib.set('v2')
    await until(read, 'v2')
    assert.equal(
      lines.filter((line) => line.includes('[require-cache]') && told('evict', '', ' 2 ').test(line)).length,
      1,
    )
    assert.deepEqual(logged(/require-cache/), [])
    assert.equal(require('node:module')._load, _load)
    await server.close()
    await until(countWatches, 0)
  },
  { needsLinux: true },
)

scenario(
  'vite build is unchanged',
  async ({ assert, addPackage, write, root, require, load, vitePlugin }) => {
    addPackage('lib', { esm: true })
    write('entry.js', `export { value } from 'lib'`)
    const { build } = await load('vite')
    const { _load } = require('node:module')
    const run = async (plugins) =>
      (
        await build({
          root,
          configFile: false,
          logLevel: 'silent',
          plugins,
          build: { ssr: 'entry.js', write: false },
        })
      ).output[0].code
    assert.equal(await run([vitePlugin()]), await run([]))
    assert.equal(require('node:module')._load, _load)
  },
)

scenario(
  'a linked CommonJS package that is first built after the start',
  async ({ addPackage, write, remove, until, startVite, vitePlugin }) => {
    remove(`${addPackage('lib').dir}/index.js`)
    write('entry.js', `export { value } from 'lib'`)
    const server = await startVite({ plugins: [vitePlugin()], logLevel: 'silent' })
    addPackage('lib', { value: 'v2' })
    await until(async () => (await server.ssrLoadModule('/entry.js')).value, 'v2')
  },
)

scenario(
  'an inlined linked file that Vite’s watcher has lost',
  async ({ addPackage, write, until, startVite, vitePlugin }) => {
    const lib = addPackage('lib', { esm: true })
    write('entry.js', `export { value } from 'lib'`)
    const server = await startVite({ plugins: [vitePlugin()] })
    const read = async () => (await server.ssrLoadModule('/entry.js')).value
    await until(read, 'v1')
    for (const value of ['v2', 'v3']) {
      // As after `git switch`, which removes a file and makes it anew.
      server.watcher.unwatch(lib.file)
      lib.set(value)
      await until(read, value)
    }
  },
)
