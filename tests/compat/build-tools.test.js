// Real Babel, PostCSS and Tailwind under webpack.
import { scenario } from '../support/scenario.js'

scenario(
  'a linked Babel plugin, past babel-loader’s own cache',
  async ({ core, addPackage, write, at, until, watchWebpack, webpackPlugin }) => {
    const plugin = addPackage('babel-plugin-mine')
    write(
      `${plugin.dir}/index.js`,
      `const { value } = require('./dist/value.js'); module.exports = () => ({ visitor: { StringLiteral(path) { path.node.value = value } } })`,
    )
    write('entry.js', `module.exports = 'text'`)
    const options = { plugins: ['mine'], cacheDirectory: at('.cache') }
    await watchWebpack({
      module: { rules: [{ test: /\.js$/, loader: 'babel-loader', options }] },
      plugins: [webpackPlugin()],
    })
    for (const value of ['v1', 'v2', 'v3']) {
      plugin.set(value)
      await until(() => core.requireFresh(at('out/main.js')), value)
    }
  },
)

scenario(
  'a linked PostCSS plugin and a linked Tailwind preset',
  async ({ fs, addPackage, write, until, watchWebpack, webpackPlugin }) => {
    const [plugin, preset] = [addPackage('my-postcss'), addPackage('my-preset')]
    write(
      `${plugin.dir}/index.js`,
      `const { value } = require('./dist/value.js'); module.exports = { postcssPlugin: 'mine', Declaration: { quotes(item) { item.value = value } } }`,
    )
    write(
      `${preset.dir}/index.js`,
      `module.exports = { theme: { colors: { brand: require('./dist/value.js').value } } }`,
    )
    write(
      'tailwind.config.js',
      `module.exports = { presets: [require('my-preset')], content: ['./entry.js'] }`,
    )
    write('style.css', `p { quotes: none; color: theme(colors.brand) }`)
    write('entry.js', `import './style.css'`)
    const use = [
      'css-loader',
      { loader: 'postcss-loader', options: { postcssOptions: { plugins: ['tailwindcss', plugin.dir] } } },
    ]
    await watchWebpack({ module: { rules: [{ test: /\.css$/, use }] }, plugins: [webpackPlugin()] })
    const read = () => /quotes: (\w+); color: (\w+)/.exec(fs.readFileSync('out/main.js', 'utf8')).slice(1)
    const values = ['v1', 'v1']
    for (const value of ['v2', 'v3']) {
      for (const [index, lib] of [plugin, preset].entries()) {
        lib.set((values[index] = value))
        await until(read, values)
      }
    }
  },
)
