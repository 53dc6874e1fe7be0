import { scenario } from '../support/scenario.js'

for (const where of ['disk', 'memory', 'memory at /dist']) {
  scenario(
    `load() runs the newest bundle from ${where}, once per change`,
    async ({ assert, fs, addPackage, write, require, until, watchWebpack, webpackPlugin, input }) => {
      const [cjs, esm] = [addPackage('cjs'), addPackage('esm', { esm: true })]
      write(
        'entry.js',
        `
        import cjs from 'cjs'
        import { value } from 'esm'
        export { cjs }
        export const render = async () => [cjs.value, value, (await import('./lazy.js')).default]`,
      )
      write('lazy.js', 'export default 1')
      const plugin = webpackPlugin()
      const output = input.endsWith('/dist') ? { path: '/dist' } : {}
      const externals = { cjs: 'commonjs cjs', esm: 'import esm' }
      await watchWebpack({ externals, output, plugins: [plugin] }, { memory: input !== 'disk' })
      const render = async () => (await plugin.load()).render()
      assert.deepEqual(await render(), ['v1', 'v1', 1])
      assert.equal(await plugin.load(), await plugin.load('main'))
      assert.equal((await plugin.load()).cjs, require('cjs'))
      write('lazy.js', 'export default 2')
      await until(render, ['v1', 'v1', 2])
      cjs.set('v2')
      await until(render, ['v2', 'v1', 2])
      esm.set('v2')
      await until(render, ['v2', 'v2', 2])
      assert.equal(fs.existsSync('out'), input === 'disk')
    },
    { input: where },
  )
}

scenario(
  'load() waits for a running build, and rejects with its errors',
  async ({ assert, write, until, watchWebpack, webpackPlugin }) => {
    const plugin = webpackPlugin()
    await assert.rejects(plugin.load(), /in a webpack config/)
    write('entry.js', 'export default 1')
    const { compiler } = await watchWebpack({ plugins: [plugin] }, { memory: true })
    await plugin.load()
    const during = new Promise((resolve) =>
      compiler.hooks.compile.tap('test', () => resolve(plugin.load().catch(() => {}))),
    )
    write('entry.js', 'export default 2')
    assert.equal((await during).default, 2)
    write('entry.js', `import './missing.js'`)
    await until(() => plugin.load().catch((error) => /missing\.js/.test(error.message)))
    write('entry.js', 'export default 3')
    await until(async () => (await plugin.load()).default, 3)
    await assert.rejects(plugin.load('other'), /no entry `other`. The build has: main/)
  },
)

scenario('stack traces lead to the sources', async ({ write, until, watchWebpack, webpackPlugin }) => {
  const plugin = webpackPlugin()
  const edit = (lines) =>
    write('entry.js', `${'\n'.repeat(lines)}export async function fail() { throw new Error() }`)
  edit(2)
  await watchWebpack({ devtool: 'source-map', plugins: [plugin] }, { memory: true })
  const line = async () =>
    (await plugin.load()).fail().catch((error) => /entry\.js:(\d+)/.exec(error.stack)[1])
  await until(line, '3')
  edit(5)
  await until(line, '6')
})

scenario(
  'load() picks the server among several compilers',
  async ({ assert, write, watchWebpack, webpackPlugin }) => {
    const plugin = webpackPlugin()
    write('entry.js', `export default 'server'`)
    write('client.js', 'document.title')
    await watchWebpack([
      { plugins: [plugin] },
      { target: 'web', entry: './client.js', output: { filename: 'client.js' }, plugins: [plugin] },
    ])
    assert.equal((await plugin.load()).default, 'server')
  },
)

scenario(
  'load() imports ES module output from disk',
  async ({ write, until, watchWebpack, webpackPlugin }) => {
    const plugin = webpackPlugin()
    write('entry.js', 'export default 1')
    const output = { module: true, filename: 'main.mjs', library: { type: 'module' } }
    await watchWebpack({ experiments: { outputModule: true }, output, plugins: [plugin] })
    const read = async () => (await plugin.load()).default
    await until(read, 1)
    write('entry.js', 'export default 2')
    await until(read, 2)
  },
)

scenario(
  'old bundles are collected',
  async ({ assert, write, until, watchWebpack, webpackPlugin, isCollected }) => {
    const plugin = webpackPlugin()
    write('entry.js', 'export default 1')
    await watchWebpack({ plugins: [plugin] }, { memory: true })
    const ref = await plugin.load().then((exports) => new WeakRef(exports))
    write('entry.js', 'export default 2')
    await until(async () => (await plugin.load()).default, 2)
    assert.ok(await isCollected(ref))
  },
)
