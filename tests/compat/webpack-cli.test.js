// `webpack serve`, which our plugin restarts.
import fs from 'node:fs'
import path from 'node:path'
import { expect, test } from 'vitest'
import { createProject } from '../support/project.js'
import { serve } from '../support/serve.js'

const WEBPACK = path.join(process.env.TEST_HOME ?? '', 'node_modules/.bin/webpack')

test.for(['', 'devServer: {},'])('--open keeps its value, and opens one tab (%s)', async (devServer) => {
  const { root, at, write, addPackage } = createProject()
  const preset = addPackage('preset')
  write('src/index.js', 'console.log(WORD)')
  write(
    'webpack.config.js',
    `const words = new (require('webpack').DefinePlugin)({ WORD: JSON.stringify('word-' + require('preset').value) })
    module.exports = { mode: 'development', ${devServer} plugins: [words, require('@require-cache/webpack-plugin')()] }`,
  )
  const browser = write('../browser', `#!/bin/sh\necho "$1" >> ${at('../tabs')}`)
  fs.chmodSync(browser, 0o755)
  const open = ['--open-target', '/admin', '--open-app-name', browser]
  const server = await serve(root, (port) => [
    WEBPACK,
    'serve',
    ...open,
    '--host',
    '127.0.0.1',
    '--port',
    port,
  ])
  const readTabs = () => fs.readFileSync(at('../tabs'), 'utf8')
  await expect.poll(() => server.text('/main.js')).toContain('word-v1')
  await expect.poll(readTabs).toContain('/admin')
  const tabs = readTabs()
  for (const value of ['v2', 'v3']) {
    preset.set(value)
    await expect.poll(() => server.text('/main.js')).toContain(`word-${value}`)
  }
  expect(readTabs()).toBe(tabs)
})
