// A spare process runs no code before its turn, and what it has prepared is used only while the disk still agrees.
import fs from 'node:fs'
import path from 'node:path'
import { expect, test } from 'vitest'
import { isRunning } from '../support/command.js'
import { COMMAND, createProject } from '../support/project.js'
import { listen, serveFiles } from '../support/registered.js'

const word = (text) => `module.exports = '${text}'`
const APP = {
  'node_modules/lib/package.json': { name: 'lib', main: 'index.js' },
  'node_modules/lib/index.js': word('lib'),
  'word.js': word('one'),
  'server.js': `const word = require('./word.js'), lib = require('lib'); ${listen('[word, lib, process.pid]')}`,
}

function serveApp(files, { args = ['server.js'], flags = [], env } = {}) {
  const options = { env: { NODE_DEBUG: 'require-cache', ...env } }
  return serveFiles({ ...APP, ...files }, [...flags, COMMAND, ...args], options)
}

const listSpares = ({ output }) => [...output.matchAll(/spare process (\d+)/g)].map(([, pid]) => pid)

/** The newest spare, once it blocks for its turn. Only Linux shows that. */
async function waitForSpare(server) {
  const current = (await server.text()).split(',').at(-1)
  await expect.poll(() => listSpares(server).at(-1) ?? current).not.toBe(current)
  const pid = listSpares(server).at(-1)
  if (process.platform === 'linux')
    await expect.poll(() => fs.readFileSync(`/proc/${pid}/wchan`, 'utf8')).toMatch(/unix_stream|sock/)
  return pid
}

/** Makes a change once a spare waits. Returns whether that one has become the server. */
async function usesSpare(server, change, expected) {
  const pid = await waitForSpare(server)
  change()
  await expect.poll(async () => (await server.text()).replace(/,\d+$/, '')).toBe(expected)
  return (await server.text()).endsWith(`,${pid}`)
}

test.for(['SIGTERM', 'SIGKILL'])('a spare runs no package and no preload, and ends on %s', async (signal) => {
  const noting = (name) => `require('node:fs').appendFileSync('../runs', '${name} '); ${word('lib')}`
  const server = await serveApp(
    { 'node_modules/lib/index.js': noting('lib'), 'node_modules/first/index.js': noting('first') },
    { args: ['--require', 'first', 'server.js'] },
  )
  const readRuns = () => fs.readFileSync(server.at('../runs'), 'utf8')
  await waitForSpare(server)
  expect(readRuns()).toBe('first lib ')
  expect(await usesSpare(server, () => server.write('word.js', word('two')), 'two,lib')).toBe(true)
  await waitForSpare(server)
  expect(readRuns()).toBe('first lib '.repeat(2))
  server.child.kill(signal)
  await expect.poll(() => listSpares(server).filter(isRunning)).toEqual([])
})

// Each of these comes with a save of word.js, and the package is ignored, so no watcher tells the command of it.
const CHANGES = {
  'its text is edited': ({ write }) => write('node_modules/lib/index.js', word('new')),
  'it gets another entry': ({ write }) => {
    write('node_modules/lib/next.js', word('new'))
    write('node_modules/lib/package.json', { name: 'lib', main: 'next.js' })
  },
  'it becomes a link': ({ write, link }) => {
    write('../lib/index.js', `module.exports = __dirname.includes('app/node_modules') ? 'old place' : 'new'`)
    link('node_modules/lib', '../lib')
  },
}

test.for(Object.keys(CHANGES))('what a spare has prepared of a package is not used once %s', async (name) => {
  const server = await serveApp({}, { args: ['--ignore', 'node_modules', '--ignore', 'lib', 'server.js'] })
  const change = () => (CHANGES[name](server), server.write('word.js', word('two')))
  await usesSpare(server, change, 'two,new')
})

test('a package sees what the app has patched, and no value from .env reaches the disk', async () => {
  const temp = createProject().root
  const server = await serveApp(
    {
      '.env': 'PASSWORD=made-up',
      'node_modules/lib/index.js': `module.exports = require('node:os').type()`,
      'server.js': `process.loadEnvFile(); require('node:os').type = () => process.env.PASSWORD; ${APP['server.js']}`,
    },
    { env: { TMPDIR: temp } },
  )
  expect(await usesSpare(server, () => server.write('word.js', word('two')), 'two,made-up')).toBe(true)
  await waitForSpare(server)
  const files = fs.readdirSync(temp, { recursive: true, withFileTypes: true }).filter((item) => item.isFile())
  const texts = files.map(({ parentPath, name }) => fs.readFileSync(path.join(parentPath, name), 'utf8'))
  expect(texts.join()).not.toContain('made-up')
})

test('a loader goes by the tsconfig.json of now', async () => {
  const paths = (name) => ({ compilerOptions: { paths: { word: [`./${name}.ts`] } } })
  const server = await serveApp(
    {
      'tsconfig.json': paths('a'),
      'a.ts': `export default 'one'`,
      'b.ts': `export default 'other'`,
      'server.ts': `import word from 'word'; ${listen('[word, process.pid]')}`,
    },
    { args: ['--import', 'tsx', 'server.ts'] },
  )
  expect(await usesSpare(server, () => server.write('tsconfig.json', paths('b')), 'other')).toBe(true)
})

test('there is no spare while memory is short', async () => {
  const files = { 'short.cjs': 'process.availableMemory = () => 2 ** 20' }
  const server = await serveApp(files, { flags: ['--require', './short.cjs'] })
  await expect.poll(() => server.output).toContain('no spare process: memory is short')
  expect(listSpares(server)).toEqual([])
})

test('but there is one on macOS, which counts only its free pages', async () => {
  const short = `process.availableMemory = () => 2 ** 20; Object.defineProperty(process, 'platform', { value: 'darwin' })`
  const server = await serveApp({ 'short.cjs': short }, { flags: ['--require', './short.cjs'] })
  await expect.poll(() => listSpares(server)).toHaveLength(1)
})
