// The project's files that Node runs beside the compiler, and that no bundle has.
import { expect, test } from 'vitest'
import { told } from '../support/log.js'
import { COMMAND } from '../support/project.js'
import { listen, serveFiles } from '../support/registered.js'

const word = (text) => `module.exports = '${text}'`
const FILES = {
  'entry.js': '',
  'mock.js': word('one'),
  'settings.js': word('one'),
  'webpack.config.js': `const settings = require('./settings.js')
    exports.answer = () => [settings, require('./mock.js')]
    exports.config = { mode: 'development', entry: './entry.js', plugins: [require('@require-cache/webpack-plugin')()] }`,
  'node_modules/cli/index.js': `const { answer, config } = require('../../webpack.config.js')
    let server
    require('webpack')(config).watch({}, () => (server ??= ${listen('answer()')}))`,
}

test('a mock that is required on each request is fresh, and in CI what the config holds gets a warning', async () => {
  const server = await serveFiles(FILES, ['node_modules/cli/index.js'], { env: { CI: 'true' } })
  server.write('mock.js', word('two'))
  await expect.poll(server.text).toBe('one,two')
  expect(await server.save('settings.js', word('two'), told('warn'))).toMatch(
    told('warn', 'settings.js', 'webpack.config.js', 'require-cache run'),
  )
  expect(await server.text()).toBe('one,two')
})

test('under the command, that takes a restart', async () => {
  const server = await serveFiles(FILES, [COMMAND, 'node_modules/cli/index.js'])
  server.write('settings.js', word('two'))
  await expect.poll(server.text).toBe('two,one')
})
