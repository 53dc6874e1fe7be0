// Build tools that live in linked packages, and settings that a real config has.
import { scenario } from '../support/scenario.js'

scenario(
  'an edit to a loader, or to a plugin that it loads, rebuilds the modules that went through it',
  async ({ assert, core, addPackage, write, at, until, watchWebpack, webpackPlugin }) => {
    const [loader, plugin] = [addPackage('my-loader'), addPackage('my-plugin')]
    write(
      'node_modules/engine/index.js',
      `const cache = {}; module.exports = (file) => (cache[file] ??= require(file)).value`,
    )
    write(
      `${loader.dir}/index.js`,
      `const { value } = require('./dist/value.js'), engine = require(${JSON.stringify(at('node_modules/engine'))})
    module.exports = function () { return 'module.exports = ' + JSON.stringify([value, engine(this.getOptions().plugin)]) }`,
    )
    write(
      'node_modules/counter/index.js',
      `module.exports = (source) => (globalThis.counted = (globalThis.counted ?? 0) + 1, source)`,
    )
    write('a.txt', '')
    write('entry.js', `module.exports = require('./a.txt')`)
    const rules = [
      { test: /\.txt$/, loader: 'my-loader', options: { plugin: plugin.dir } },
      { test: /entry/, loader: 'counter' },
    ]
    const cache = process.env.TEST_BUNDLER?.includes('rspack')
      ? undefined
      : { type: 'filesystem', cacheDirectory: at('.cache') }
    const start = () =>
      watchWebpack({ module: { rules }, ...(cache && { cache }), plugins: [webpackPlugin()] })
    const read = () => core.requireFresh(at('out/main.js'))
    await start()
    const { counted } = globalThis
    const values = ['v1', 'v1']
    for (const value of ['v2', 'v3']) {
      for (const [index, lib] of [loader, plugin].entries()) {
        lib.set((values[index] = value))
        await until(read, values)
      }
    }
    assert.equal(globalThis.counted, counted)

    write(loader.file, 'syntax error')
    await until(() => (assert.throws(read), true))
    loader.set('v4')
    await until(read, ['v4', 'v3'])
  },
)

scenario(
  'what the config holds gets a warning',
  async ({ addPackage, write, require, until, watchWebpack, webpackPlugin, told }) => {
    const preset = addPackage('preset')
    write('entry.js', '')
    require(write('webpack.config.js', `require('preset')`))
    const lines = []
    const plugin = {
      apply: ({ hooks }) =>
        hooks.infrastructureLog.tap('test', (_, type, args) => void lines.push(`${type} ${args}`)),
    }
    await watchWebpack({ plugins: [plugin, webpackPlugin()] })
    preset.set('v2')
    await until(() =>
      lines.some(
        (line) => line.startsWith('warn ') && told('warn', 'value.js', 'webpack.config.js').test(line),
      ),
    )
  },
)

for (const ignored of [
  ['**/node_modules/**', '!**/node_modules/lib/**'],
  ['**/node_modules/**', '**/(app)/**'],
]) {
  scenario(
    `${ignored[1]} in watchOptions.ignored means what it does to webpack`,
    async ({ addPackage, write, require, until, watchWebpack, webpackPlugin, input: ignored }) => {
      const lib = addPackage('lib', { copy: true })
      const edit = (n) => write('entry.js', `module.exports = [${n}, require('lib').value]`)
      edit(1)
      await watchWebpack({ watchOptions: { ignored }, plugins: [webpackPlugin({ watch: ['lib'] })] })
      edit(2)
      await until(() => require('./out/main.js'), [2, 'v1'])
      lib.set('v2')
      await until(() => require('./out/main.js'), [2, 'v2'])
    },
    { input: ignored },
  )
}

const LOCAL_COPIES = {
  'a file: install': ['node_modules/lib', 'file:../lib'],
  'an injected package': ['node_modules/.pnpm/lib@file+lib/node_modules/lib'],
  'a generated client': ['node_modules/.made/lib'],
}
for (const [name, input] of Object.entries(LOCAL_COPIES)) {
  scenario(
    `${name} that is bundled needs no options, also from a context without package.json`,
    async ({
      fs,
      addPackage,
      write,
      patch,
      at,
      require,
      until,
      watchWebpack,
      webpackPlugin,
      input: [folder, range],
    }) => {
      const lib = addPackage('lib', { folder, copy: folder === 'node_modules/lib', declare: false })
      if (range) patch('package.json', { dependencies: { lib: range } })
      fs.linkSync(lib.file, at('../value.js'))
      write('src/entry.js', `export { value } from 'lib'`)
      await watchWebpack({
        context: at('src'),
        watchOptions: { ignored: /node_modules/ },
        plugins: [webpackPlugin()],
      })
      const read = () => require('./out/main.js').value
      read()
      lib.set('v2')
      await until(read, 'v2')
      write('../value.js', `exports.value = 'v3'`)
      await until(read, 'v3')
    },
    { input },
  )
}
