// In the terms of webpack 4, which the compatibility run tries it on.
import { scenario } from '../support/scenario.js'

scenario(
  'the regex list refreshes an external and the bundle',
  async ({ addPackage, write, at, root, require, until, webpackPlugin }) => {
    const lib = addPackage('my-module', { copy: true })
    const entry = (n) => write('entry.js', `module.exports = require('my-module').value + ' ${n}'`)
    const compiler = require(process.env.TEST_BUNDLER ?? 'webpack')({
      mode: 'development',
      target: 'node',
      context: root,
      entry: entry(1),
      output: { path: at('out'), libraryTarget: 'commonjs2' },
      externals: { 'my-module': 'commonjs my-module' },
      plugins: [webpackPlugin([/my-module/])],
    })
    let watching
    await new Promise((resolve) => (watching = compiler.watch({}, resolve)))
    const read = () => require('./out/main.js')
    await until(read, 'v1 1')
    lib.set('v2')
    await until(read, 'v2 1')
    entry(2)
    await until(read, 'v2 2')
    await new Promise((resolve) => watching.close(resolve))
  },
)
