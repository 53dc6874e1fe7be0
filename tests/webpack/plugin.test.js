import { listLines, told } from '../support/log.js'
import { KINDS } from '../support/project.js'
import { scenario } from '../support/scenario.js'

for (const kind of KINDS) {
  scenario(
    `an edit to a ${kind.name} external takes effect with no build`,
    async ({ assert, addPackage, write, require, until, watchWebpack, webpackPlugin, input }) => {
      const lib = addPackage('lib', input)
      write('entry.js', `export { value } from 'lib'`)
      const state = await watchWebpack({
        externals: { lib: `${input.esm ? 'import' : 'commonjs'} lib` },
        plugins: [webpackPlugin(input.copy ? { watch: ['lib'] } : undefined)],
      })
      const read = async () => (await require('./out/main.js')).value
      await read()
      for (const value of ['v2', 'v3']) {
        lib.set(value)
        await until(read, value)
      }
      assert.equal(state.builds, 1)
    },
    {
      input: kind,
      check: (output, expect) => expect(listLines(output, told('evict', 'value.js', ' 3 '))).toHaveLength(2),
    },
  )
}

scenario(
  'a regex list is cleared on each emit, also with new',
  async ({ write, require, until, watchWebpack }) => {
    const RequireCache = require('@require-cache/webpack-plugin')
    write('entry.js', 'export default 0')
    write('node_modules/my-module/index.js', '')
    await watchWebpack({ plugins: [new RequireCache([/my-module/g])] }, { memory: true })
    for (const n of [1, 2]) {
      const before = require('my-module')
      write('entry.js', `export default ${n}`)
      await until(() => require('my-module') !== before)
    }
  },
)

scenario(
  'a shared runtime chunk goes with the chunks that it holds',
  async ({ addPackage, write, require, until, watchWebpack, webpackPlugin }) => {
    const lib = addPackage('lib')
    write('entry.js', `export { value } from 'lib'; export const lazy = () => import('./lazy.js')`)
    write('lazy.js', 'export default 1')
    await watchWebpack({
      externals: { lib: 'commonjs lib' },
      optimization: { runtimeChunk: 'single' },
      plugins: [webpackPlugin()],
    })
    const read = async () => [require('./out/main.js').value, (await require('./out/main.js').lazy()).default]
    await read()
    lib.set('v2')
    await until(read, ['v2', 1])
    write('lazy.js', 'export default 2')
    await until(read, ['v2', 2])
  },
)

for (const ignored of ['/node_modules|skipped/', `['**/node_modules/**', '**/skipped.js']`]) {
  scenario(
    `a bundled copy is rebuilt, and the rest of ${ignored} still holds`,
    async ({ assert, addPackage, write, at, require, until, watchWebpack, webpackPlugin, input }) => {
      const [lib, other] = ['lib', 'other'].map((name) => addPackage(name, { copy: true }))
      const skipped = write(`${lib.dir}/skipped.js`, '')
      write('entry.js', `import 'other'; import 'lib/skipped.js'; export { value } from 'lib'`)
      const { compiler } = await watchWebpack({
        snapshot: { managedPaths: [at('node_modules')] },
        watchOptions: { ignored: new Function(`return ${input}`)() },
        plugins: [webpackPlugin({ watch: ['lib'] })],
      })
      const noticed = new Set()
      compiler.hooks.watchRun.tap('test', () => compiler.modifiedFiles?.forEach((file) => noticed.add(file)))
      require('./out/main.js')
      for (const value of ['v2', 'v3']) {
        other.set(value)
        write(skipped, `// ${value}`)
        lib.set(value)
        await until(() => require('./out/main.js').value, value)
      }
      assert.ok(noticed.has(lib.file) && !noticed.has(other.file) && !noticed.has(skipped))
    },
    { input: ignored },
  )
}

scenario(
  'a bundled copy follows a new main',
  async ({ addPackage, write, patch, require, until, watchWebpack, webpackPlugin }) => {
    const lib = addPackage('lib', { copy: true })
    write(`${lib.dir}/next.js`, `exports.value = 'v2'`)
    write('entry.js', `export { value } from 'lib'`)
    await watchWebpack({ plugins: [webpackPlugin({ watch: ['lib'] })] })
    require('./out/main.js')
    patch(`${lib.dir}/package.json`, { main: 'next.js' })
    await until(() => require('./out/main.js').value, 'v2')
  },
)

// Rspack has no cache of this type.
if (process.env.TEST_BUNDLER !== '@rspack/core') {
  scenario(
    'the filesystem cache never brings an old copy back',
    async ({ assert, core, addPackage, write, at, until, watchWebpack, buildWebpack, webpackPlugin }) => {
      const lib = addPackage('lib', { copy: true })
      write('entry.js', `export { value } from 'lib'`)
      const config = (...plugins) => ({
        cache: { type: 'filesystem', cacheDirectory: at('.cache') },
        snapshot: { managedPaths: [at('node_modules')] },
        plugins,
      })
      const read = () => core.requireFresh(at('out/main.js')).value
      await buildWebpack(config())
      lib.set('v2')
      await buildWebpack(config())
      assert.equal(read(), 'v1', 'stale without the plugin')

      const watching = await watchWebpack(config(webpackPlugin({ watch: ['lib'] })))
      assert.equal(read(), 'v2')
      lib.set('v3')
      await until(read, 'v3')
      await watching.close()
      await buildWebpack(config(webpackPlugin({ watch: ['lib'] })))
      assert.equal(read(), 'v3')
      lib.set('v4')
      await buildWebpack(config(webpackPlugin({ watch: ['lib'] })))
      assert.equal(read(), 'v4')
    },
  )
}

scenario(
  'several compilers share one eviction, and closing releases everything',
  async ({ assert, addPackage, write, require, until, watchWebpack, webpackPlugin, countWatches }) => {
    const lib = addPackage('lib')
    write('entry.js', `export { value } from 'lib'`)
    const reports = []
    const plugin = webpackPlugin({ onInvalidate: (report) => reports.push(report.evicted.length) })
    const names = ['a', 'b']
    const state = await watchWebpack(
      names.map((name) => ({
        entry: { [name]: './entry.js' },
        externals: { lib: 'commonjs lib' },
        plugins: [plugin],
      })),
    )
    const read = () => names.map((name) => require(`./out/${name}.js`).value)
    read()
    lib.set('v2')
    await until(read, ['v2', 'v2'])
    assert.deepEqual(reports, [4])
    await state.close()
    await until(countWatches, 0)
  },
  { needsLinux: true },
)

scenario(
  'a production build gets no hooks, and the same output',
  async ({ assert, fs, addPackage, write, at, require, buildWebpack, webpackPlugin }) => {
    addPackage('lib')
    write('entry.js', `export { value } from 'lib'`)
    const { _load } = require('node:module')
    const before = require('lib')
    await buildWebpack({ mode: 'production', output: { path: at('plain') } })
    await buildWebpack({ mode: 'production', plugins: [webpackPlugin([/lib/])] })
    assert.deepEqual(fs.readFileSync('out/main.js'), fs.readFileSync('plain/main.js'))
    assert.equal(require('node:module')._load, _load)
    assert.equal(require('lib'), before)
  },
)

scenario(
  'a single development build clears its list',
  async ({ assert, addPackage, write, require, buildWebpack, webpackPlugin }) => {
    addPackage('my-module')
    write('entry.js', '')
    const before = require('my-module')
    await buildWebpack({ plugins: [webpackPlugin([/my-module/])] })
    assert.notEqual(require('my-module'), before)
  },
)

scenario(
  'edits during a build, and a wiped package',
  async ({ addPackage, write, remove, require, until, watchWebpack, webpackPlugin }) => {
    const [external, bundled] = ['external', 'bundled'].map((name) => addPackage(name, { copy: true }))
    const entry = (n) =>
      write('entry.js', `module.exports = [${n}, require('external').value, require('bundled').value]`)
    entry(1)
    const state = await watchWebpack({
      externals: { external: 'commonjs external' },
      watchOptions: { ignored: /node_modules/ },
      plugins: [webpackPlugin({ watch: ['external', 'bundled'] })],
    })
    const read = () => require('./out/main.js')
    read()
    const during = [() => [external, bundled].forEach((lib) => lib.set('v2'))]
    state.compiler.hooks.emit.tap('test', () => void during.pop()?.())
    entry(2)
    await until(read, [2, 'v2', 'v2'])

    let hasFailed = false
    state.compiler.hooks.done.tap('test', (stats) => void (hasFailed ||= stats.hasErrors()))
    remove(bundled.dir)
    await until(() => hasFailed)
    addPackage('bundled', { copy: true, value: 'v3' })
    await until(read, [2, 'v2', 'v3'])
  },
)

scenario(
  'after an emit, a library that holds an external is still known as its holder',
  async ({ assert, addPackage, write, at, require, until, watchWebpack, webpackPlugin }) => {
    const context = addPackage('context', { copy: true })
    const provider = addPackage('provider', { copy: true })
    write(
      `${provider.dir}/index.js`,
      `const context = require('context'); exports.agrees = (file) => require(file).context === context`,
    )
    const setEntry = (n) => write('entry.js', `exports.context = require('context'); exports.n = ${n}`)
    setEntry(1)
    await watchWebpack({ externals: { context: 'commonjs context' }, plugins: [webpackPlugin()] })
    const agrees = () => require('provider').agrees(at('out/main.js'))
    assert.ok(agrees())
    setEntry(2)
    await until(() => require('./out/main.js').n, 2)
    context.set('v2')
    await until(() => require('./out/main.js').context.value, 'v2')
    assert.ok(agrees())
  },
)
