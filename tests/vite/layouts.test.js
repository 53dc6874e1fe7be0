// Real package layouts under Vite, and what the open tab is told.
import { scenario } from '../support/scenario.js'

scenario(
  'each file of a linked package is judged by itself',
  async ({ addPackage, write, patch, until, startVite, vitePlugin }) => {
    const { dir } = addPackage('ui', { esm: true })
    patch(`${dir}/package.json`, { exports: { './preset': './preset.cjs', './*': './src/*.js' } })
    write(`${dir}/src/button.css`, 'a { color: red }')
    write(`${dir}/src/button.js`, `import './button.css'; export const button = 'button'`)
    write('entry.js', `export { button } from 'ui/button'; export { preset } from 'ui/preset'`)
    const set = (value) => write(`${dir}/preset.cjs`, `exports.preset = '${value}'`)
    set('v1')
    const server = await startVite({ plugins: [vitePlugin()] })
    for (const preset of ['v1', 'v2', 'v3']) {
      set(preset)
      await until(async () => ({ ...(await server.ssrLoadModule('/entry.js')) }), {
        button: 'button',
        preset,
      })
    }
  },
)

scenario('a glob in noExternal has its way', async ({ assert, addPackage, write, startVite, vitePlugin }) => {
  addPackage('@acme/lib')
  write('entry.js', `import '@acme/lib'`)
  const server = await startVite({
    plugins: [vitePlugin()],
    ssr: { noExternal: ['@acme/*'] },
    logLevel: 'silent',
  })
  await assert.rejects(server.ssrLoadModule('/entry.js'), /(exports|require) is not defined/)
})

const EXTERNALS = {
  'a copy, with no options and a root that has no package.json': { copy: true, root: 'src' },
  'a link in CommonJS, with a root that has no package.json': { root: 'src' },
  'a link, with preserveSymlinks': { esm: true, resolve: { preserveSymlinks: true } },
}
for (const [name, input] of Object.entries(EXTERNALS)) {
  scenario(
    name,
    async ({
      addPackage,
      write,
      at,
      until,
      startVite,
      vitePlugin,
      input: { root = '.', resolve, ...kind },
    }) => {
      const lib = addPackage('lib', kind)
      write(`${root}/entry.js`, `export { value } from 'lib'`)
      const server = await startVite({ root: at(root), resolve, plugins: [vitePlugin()] })
      for (const value of ['v1', 'v2', 'v3']) {
        lib.set(value)
        await until(async () => (await server.ssrLoadModule('/entry.js')).value, value)
      }
    },
    { input },
  )
}

scenario(
  'no page reload is added for what Vite inlines, or for a file that nothing uses',
  async ({ assert, addPackage, write, until, startVite, vitePlugin }) => {
    const [inlined, bundled, external] = [
      addPackage('inlined', { esm: true }),
      addPackage('bundled'),
      addPackage('external', { copy: true }),
    ]
    write(
      'entry.js',
      `import * as a from 'inlined'; import * as b from 'external'; export default [a.value, b.value]`,
    )
    const server = await startVite({ plugins: [vitePlugin()], optimizeDeps: { include: ['bundled'] } })
    const { client } = server.environments
    const read = async () => (await server.ssrLoadModule('/entry.js')).default
    await read()
    await until(
      () =>
        'bundled' in client.depsOptimizer.metadata.optimized &&
        Object.values(server.watcher.getWatched()).flat().includes('value.js'),
    )
    const sent = []
    client.hot.send = async ({ type }) => sent.push([type, await read()])
    write(`${bundled.dir}/README.md`, 'words')
    inlined.set('v2')
    await until(read, ['v2', 'v1'])
    // This one does reload the page, and is the first to.
    external.set('v2')
    await until(() => sent.length > 0)
    assert.deepEqual(sent, [['full-reload', ['v2', 'v2']]])
  },
)

scenario(
  'the pre-bundle lasts until a local package in it changes',
  async ({ assert, fs, addPackage, write, patch, until, startVite, vitePlugin }) => {
    const [widgets, db] = ['widgets', 'db'].map((name) => addPackage(name, { copy: true }))
    patch('package.json', { dependencies: { widgets: 'file:../widgets', db: 'file:../db' } })
    write('package-lock.json', {})
    const bundle = () => fs.readFileSync('node_modules/.vite/deps/widgets.js', 'utf8')
    async function run(whileUp) {
      const server = await startVite({
        plugins: [vitePlugin()],
        optimizeDeps: { include: ['widgets'] },
        logLevel: 'silent',
      })
      const { depsOptimizer } = server.environments.client
      await until(() => 'widgets' in depsOptimizer.metadata.optimized && bundle() !== '')
      await whileUp?.()
      await server.close()
      return JSON.parse(fs.readFileSync('node_modules/.vite/deps/_metadata.json', 'utf8')).browserHash
    }
    const first = await run()
    db.set('v2')
    widgets.set('v1')
    assert.equal(await run(), first)
    await run(() => (widgets.set('v2'), until(() => bundle().includes('v2'))))
    widgets.set('v3')
    await run()
    assert.match(bundle(), /v3/)

    write('node_modules/.vite/require-cache-client.json', '{ "marker": 1')
    widgets.set('v4')
    await run()
    assert.match(bundle(), /v4/)
  },
)

scenario(
  'the option restart restarts once, and not for a file that Vite restarts for',
  async ({ assert, write, until, startVite, vitePlugin }) => {
    for (const file of ['schema.txt', '.env']) write(file, '')
    let starts = 0
    const counter = { name: 'counter', configureServer: () => void starts++ }
    const server = await startVite({
      plugins: [vitePlugin({ restart: ['./schema.txt', './.env'] }), counter],
      logLevel: 'silent',
    })
    for (const [index, file] of ['.env', 'schema.txt', 'schema.txt'].entries()) {
      await until(
        () => !server._restartPromise && Object.values(server.watcher.getWatched()).flat().includes('.env'),
      )
      const { environments } = server
      for (const text of ['A=1', `A=${index + 2}`]) write(file, text)
      await until(() => server.environments !== environments)
    }
    await until(() => !server._restartPromise)
    assert.equal(starts, 4)
  },
)

scenario(
  'a page that failed on a cleaned dist reloads once that is back, and other plugins hear of the file',
  async ({ addPackage, remove, write, until, startVite, vitePlugin }) => {
    const lib = addPackage('lib', { esm: true })
    write('page.js', `export { value } from 'lib'; import.meta.hot?.accept()`)
    const server = await startVite({
      plugins: [vitePlugin()],
      ssr: { external: ['lib'] },
      logLevel: 'silent',
    })
    const { client } = server.environments
    const read = () =>
      server.ssrLoadModule('/page.js').then(
        ({ value }) => value,
        () => 'error',
      )
    await client.warmupRequest('/page.js')
    await until(read, 'v1')
    await until(() => Object.values(server.watcher.getWatched()).flat().includes('value.js'))
    remove(`${lib.dir}/dist`)
    await until(read, 'error')

    const heard = new Set()
    client.hot.send = ({ type }) => heard.add(type)
    server.watcher.on('all', (_, file) => heard.add(file))
    lib.set('v2')
    await until(() => heard.has('full-reload') && heard.has(lib.file))
    await until(read, 'v2')
  },
)

scenario(
  'a request that fails on the old code after the fix leaves no failure behind',
  async ({ addPackage, write, until, startVite, vitePlugin }) => {
    const lib = addPackage('lib', { copy: true, esm: true })
    write('entry.js', `export { value } from 'lib'`)
    let release
    const slow = {
      name: 'slow',
      transform: (code) =>
        code === 'syntax error' ? new Promise((resolve) => (release = resolve)) : undefined,
    }
    const server = await startVite({
      plugins: [vitePlugin(), slow],
      ssr: { noExternal: ['lib'] },
      logLevel: 'silent',
    })
    const read = () =>
      server.ssrLoadModule('/entry.js').then(
        ({ value }) => value,
        () => 'failed',
      )
    let changes = 0
    server.watcher.on('change', (file) => (changes += Number(file === lib.file)))
    await until(read, 'v1')
    write(lib.file, 'syntax error')
    await until(() => changes, 1)
    const late = read()
    await until(() => release !== undefined)
    lib.set('v2')
    await until(() => changes, 2)
    release()
    await late
    await until(read, 'v2')
  },
)

scenario(
  'a typo and its fix under a stream of requests leave no failure behind',
  async ({ addPackage, write, until, startVite, vitePlugin }) => {
    const lib = addPackage('lib', { copy: true, esm: true })
    write('entry.js', `export { value } from 'lib'`)
    const server = await startVite({
      plugins: [vitePlugin()],
      ssr: { noExternal: ['lib'] },
      logLevel: 'silent',
    })
    const loaders = [server.ssrLoadModule, (url) => server.environments.ssr.runner.import(url)]
    const read = () =>
      Promise.all(
        loaders.map((load) =>
          load('/entry.js').then(
            ({ value }) => value,
            () => 'failed',
          ),
        ),
      )
    await until(read, ['v1', 'v1'])
    const stream = setInterval(read, 1)
    for (let round = 0; round < 15; round++) {
      write(lib.file, 'syntax error')
      await until(read, ['failed', 'failed'])
      lib.set(`${round}`)
      await until(read, [`${round}`, `${round}`])
    }
    clearInterval(stream)
  },
)
