// The moments at which Vite's watcher speaks. It is switched off here, and the tests speak for it.
import { scenario } from '../support/scenario.js'

scenario(
  'a save that the watcher reported while the file was empty is announced only if Vite read it so',
  async ({ assert, addPackage, write, until, startVite, vitePlugin }) => {
    const [lib, marker] = ['lib', 'marker'].map((name) => addPackage(name, { esm: true }))
    write('entry.js', `import 'marker'; export { value } from 'lib'`)
    const server = await startVite({ plugins: [vitePlugin()], server: { watch: null }, logLevel: 'silent' })
    const read = async () => (await server.ssrLoadModule('/entry.js')).value
    const heard = []
    server.watcher.on('change', (file) => heard.push(file))
    const empty = () => (write(lib.file, ''), server.watcher.emit('change', lib.file))
    await until(read, 'v1')

    empty()
    lib.set('v2')
    // Nobody reports this one, so its announcement shows that the wait for the watcher is over.
    marker.set('v2')
    await until(() => heard.includes(marker.file))
    assert.deepEqual(heard, [lib.file, marker.file])
    assert.equal(await read(), 'v2')

    empty()
    await until(async () => (await read()) === undefined)
    lib.set('v3')
    await until(read, 'v3')
  },
)

scenario(
  'a tab reloads when a cleaned dist comes back while the plugin still waits to hear of its removal',
  async ({ require, addPackage, remove, write, until, startVite, vitePlugin }) => {
    const lib = addPackage('lib', { esm: true })
    write(`${lib.dir}/dist/chunk.js`, `export const value = 'v1'`)
    write(lib.file, `export { value } from './chunk.js'`)
    write('page.js', `export { value } from 'lib'; import.meta.hot?.accept()`)
    let batches = 0
    const server = await startVite({
      plugins: [vitePlugin({ onInvalidate: () => batches++ })],
      server: { watch: null },
      logLevel: 'silent',
    })
    const { client } = server.environments
    const read = async () => (await server.ssrLoadModule('/page.js')).value
    await until(read, 'v1')
    // Its eviction shows that the session has seen the removal.
    write(`${lib.dir}/dist/probe.cjs`, '')
    require(`${lib.dir}/dist/probe.cjs`)
    const heard = new Set()
    client.hot.send = ({ type }) => heard.add(type)

    remove(`${lib.dir}/dist`)
    await until(() => batches, 1)
    lib.set('v2')
    server.watcher.emit('change', lib.file)
    await until(() => heard.has('full-reload'))
    await until(read, 'v2')
  },
)
