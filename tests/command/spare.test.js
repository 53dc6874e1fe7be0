// Under `run`, a spare process is used only where it cannot be told from a cold start.
import fs from 'node:fs'
import { expect, test } from 'vitest'
import { isRunning, serveRun } from '../support/command.js'
import { listen } from '../support/registered.js'

const word = (text) => `module.exports = '${text}'`
/** It notes each process in which it loads. */
const NOTING = `process.getBuiltinModule('fs').appendFileSync(process.cwd() + '/node_modules/first/loads', process.pid + '\\n');`
const ESM = { name: 'lib', type: 'module', main: 'index.js' }

const listSpares = async (server) => {
  const pid = (await server.text()).split(',').at(-1)
  const loads = fs.readFileSync(server.at('node_modules/first/loads'), 'utf8').trim().split('\n')
  return loads.filter((other) => other !== pid && isRunning(other))
}

/** Saves once a spare waits. Returns whether that one has become the server. */
async function save(server, file, source, expected) {
  let spares
  await expect.poll(async () => (spares = await listSpares(server))).toHaveLength(1)
  server.write(file, source)
  await expect.poll(async () => (await server.text()).replace(/,\d+$/, '')).toBe(expected)
  return (await server.text()).endsWith(`,${spares[0]}`)
}

// What the package does, what the server does before it loads that, and the value.
const COMMONJS = {
  'reads a value from process.loadEnvFile': [
    'exports.value = process.env.WORD',
    'process.loadEnvFile()',
    'set',
  ],
  'looks at require.main and its parent': [
    `exports.value = [require.main, module.parent].map(({ filename }) => require('node:path').basename(filename))`,
    '',
    'server.js,server.js',
  ],
  'writes a pid file': [
    `const fs = require('node:fs'); fs.writeFileSync('../pid', String(process.pid))
    Object.defineProperty(exports, 'value', { get: () => fs.readFileSync('../pid', 'utf8') == process.pid })`,
    '',
    'true',
  ],
  'takes what the project has set on another package': [
    `exports.value = require('first').app`,
    `require('first').app = 'set'`,
    'set',
  ],
}

test.for(Object.keys(COMMONJS))('a package that %s', async (name) => {
  const [lib, before, value] = COMMONJS[name]
  const server = await serveRun(
    {
      '.env': 'WORD=set',
      'node_modules/first/index.js': NOTING,
      'node_modules/lib/index.js': lib,
      'word.js': word('one'),
      'server.js': `require('first'); ${before}; const lib = require('lib'), word = require('./word.js')
        ${listen('[word, lib.value, process.pid]')}`,
    },
    'server.js',
  )
  for (const text of ['two', 'three']) await save(server, 'word.js', word(text), `${text},${value}`)
})

function serveModules(first, ...flags) {
  return serveRun(
    {
      'node_modules/first/package.json': { ...ESM, name: 'first' },
      'node_modules/first/index.js': NOTING,
      'node_modules/lib/package.json': ESM,
      'node_modules/lib/index.js': `export default process.env.WORD ?? 'unset'`,
      'set-up.mjs': first,
      'server.mjs': `import 'first'; import word from './set-up.mjs'; import lib from 'lib'; ${listen('[word, lib, process.pid]')}`,
    },
    ...flags,
    'server.mjs',
  )
}

test('ES packages are loaded early, until the project’s code changes what they would see', async () => {
  const server = await serveModules(`export default 'one'`)
  expect(await save(server, 'set-up.mjs', `export default 'two'`, 'two,unset')).toBe(true)
  for (const text of ['three', 'four'])
    await save(server, 'set-up.mjs', `export default process.env.WORD = '${text}'`, `${text},${text}`)
})

test('a spare reports an ES module that it imports in a request', async () => {
  const server = await serveModules(`export default 'one'`)
  const late = (text) => `export default '${text}'`
  server.write('late.mjs', late('one'))
  const source = `import 'first'; import './set-up.mjs'; import 'lib'; ${listen(`[(await import('./' + 'late.mjs')).default, process.pid]`)}`
  expect(await save(server, 'server.mjs', source, 'one')).toBe(true)
  await save(server, 'late.mjs', late('two'), 'two')
})

test('a package that is no longer imported is not there', async () => {
  const server = await serveModules(`export default 'one'`)
  expect(await save(server, 'server.mjs', listen(`['none', process.pid]`), 'none')).toBe(false)
})

test('a loader from a registry is loaded early, and with the tsconfig.json of now', async () => {
  const paths = (name) => ({ compilerOptions: { paths: { word: [`./${name}.ts`] } } })
  const server = await serveRun(
    {
      'node_modules/first/index.js': NOTING,
      'tsconfig.json': paths('a'),
      'a.ts': `export default 'one'`,
      'b.ts': `export default 'other'`,
      'server.ts': `import 'first'; import word from 'word'; ${listen('[word, process.pid]')}`,
    },
    '--import',
    'tsx',
    'server.ts',
  )
  expect(await save(server, 'a.ts', `export default 'two' as string`, 'two')).toBe(true)
  expect(await save(server, 'tsconfig.json', paths('b'), 'other')).toBe(false)
})
