// Real Babel, PostCSS and Tailwind under webpack.
import fs from 'node:fs'
import { expect, test } from 'vitest'
import { told } from '../support/log.js'
import { createProject } from '../support/project.js'
import { scenario } from '../support/scenario.js'
import { serve } from '../support/serve.js'

test('a tool’s own command takes a new process for a Babel plugin, past its cache and its muted log', async () => {
  const { root, at, write, addPackage } = createProject()
  const plugin = addPackage('babel-plugin-mine')
  write(
    `${plugin.dir}/index.js`,
    `const { value } = require('./dist/value.js'); module.exports = () => ({ visitor: { StringLiteral(path) { path.node.value = value } } })`,
  )
  write('entry.js', `console.log('text')`)
  const tool = write(
    'node_modules/tool/cli.js',
    `require('webpack')({
      mode: 'development', devtool: false, entry: './entry.js', infrastructureLogging: { level: 'none' },
      module: { rules: [{ loader: 'babel-loader', options: { plugins: ['mine'], cacheDirectory: '../cache' } }] },
      plugins: [require('@require-cache/webpack-plugin')()],
    }).watch({}, () => {})`,
  )
  const server = await serve(root, [tool])
  for (const value of ['v1', 'v2', 'v3']) {
    if (value !== 'v1') plugin.set(value)
    await expect.poll(() => fs.readFileSync(at('dist/main.js'), 'utf8')).toContain(`log("${value}")`)
  }
  expect(server.output).toMatch(told('restart', 'value.js'))
})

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

test('tsconfig.json under ts-loader, though fork-ts-checker has made it a dependency of the build', async () => {
  const { root, at, write } = createProject()
  const setTarget = (target) =>
    write('tsconfig.json', { compilerOptions: { types: [], target }, include: ['src'] })
  setTarget('ES2016')
  write('src/index.ts', 'const answer = 1; console.log(answer)')
  const tool = write(
    'node_modules/tool/cli.js',
    `require('webpack')({
      mode: 'development', devtool: false, entry: './src/index.ts',
      module: { rules: [{ loader: 'ts-loader', options: { transpileOnly: true } }] },
      plugins: [require('@require-cache/webpack-plugin')(), new (require('fork-ts-checker-webpack-plugin'))()],
    }).watch({}, () => {})`,
  )
  await serve(root, [tool])
  const read = () => fs.readFileSync(at('dist/main.js'), 'utf8')
  await expect.poll(read).toContain('const answer')
  setTarget('ES5')
  await expect.poll(read).toContain('var answer')
})
