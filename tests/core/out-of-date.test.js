// A module is out of date when one of its inputs differs from the disk, whatever the watcher has said.
import { expect, test } from 'vitest'
import { told } from '../support/log.js'
import { listen, serveRegistered } from '../support/registered.js'
import { scenario } from '../support/scenario.js'

for (const meanwhile of ['missing', 'empty']) {
  scenario(
    `a data file that was ${meanwhile} while its reader ran comes back unchanged`,
    async ({ core, addPackage, write, remove, require, until, input: meanwhile }) => {
      const lib = addPackage('lib')
      const setReader = (word) =>
        write(lib.file, `exports.value = '${word} ' + require('fs').readFileSync(__dirname + '/data.txt')`)
      const data = write(`${lib.dir}/dist/data.txt`, 'data')
      function read() {
        try {
          return require('lib').value
        } catch (error) {
          return error.code
        }
      }
      setReader('one')
      core.watch()
      await until(read, 'one data')
      if (meanwhile === 'empty') write(data, '')
      else remove(data)
      setReader('two')
      await until(read, meanwhile === 'empty' ? 'two ' : 'ENOENT')
      write(data, 'data')
      await until(read, 'two data')
    },
    { input: meanwhile },
  )
}

scenario(
  'a missed file appears, and a retry finds it before the watcher speaks',
  async ({ assert, core, addPackage, write, require, load, until }) => {
    const lib = addPackage('lib')
    write('page.mjs', `export { value } from 'lib'`)
    const read = () =>
      load('./page.mjs').then(
        ({ value }) => value,
        ({ code }) => code,
      )
    core.watch()
    await until(read, 'v1')
    write(lib.file, `exports.value = require('./late.js')`)
    await until(read, 'MODULE_NOT_FOUND')
    write(`${lib.dir}/dist/late.js`, `module.exports = 'v2'`)
    assert.equal(require(lib.file).value, 'v2')
    await until(read, 'v2')
  },
)

scenario(
  'a cached module that was missing while its requirer ran comes back unchanged',
  async ({ core, addPackage, write, remove, load, until }) => {
    const { dir } = addPackage('lib', { copy: true })
    const reader = addPackage('reader', { copy: true })
    const setReader = (word) => write(reader.file, `exports.value = '${word} ' + require('lib').value`)
    const setEntry = () => write(`${dir}/main.js`, `exports.value = 'v2'`)
    const read = () =>
      load('./page.mjs').then(
        ({ value }) => value,
        ({ code }) => code,
      )
    write('page.mjs', `export { value } from 'reader'`)
    setReader('one')
    core.watch()
    await until(read, 'one v1')
    // With a new entry, the package is resolved by the disk even where Node has it cached.
    const entry = setEntry()
    write(`${dir}/package.json`, { name: 'lib', exports: './main.js' })
    await until(read, 'one v2')
    remove(entry)
    setReader('two')
    await until(read, 'MODULE_NOT_FOUND')
    setEntry()
    await until(read, 'two v2')
  },
)

scenario(
  'a link moves while another package keeps the old target',
  async ({ assert, core, addPackage, write, link, require, until }) => {
    const { dir } = addPackage('lib')
    write('node_modules/other/index.js', `module.exports = require('lib')`)
    link('node_modules/other/node_modules/lib', dir)
    core.watch()
    const read = () => require('lib').value
    assert.deepEqual([read(), require('other').value], ['v1', 'v1'])
    addPackage('lib', { folder: '../next', value: 'v2' })
    await until(read, 'v2')
    assert.deepEqual([require('other').value, read(), read()], ['v1', 'v2', 'v2'])
  },
)

scenario(
  'an upgrade that moves the entry does not lead to a hoisted copy',
  async ({ core, addPackage, write, remove, require, until }) => {
    write('../node_modules/lib/index.js', `exports.value = 'hoisted'`)
    const { dir } = addPackage('lib', { copy: true })
    core.watch()
    await until(() => require('lib').value, 'v1')
    remove(dir)
    write(`${dir}/out/main.js`, `exports.value = 'v2'`)
    write(`${dir}/package.json`, { name: 'lib', main: 'out/main.js' })
    await until(() => require('lib').value, 'v2')
  },
)

scenario(
  'a save whose event was dropped during a pause is found',
  async ({ fs, core, addPackage, require, until }) => {
    const lib = addPackage('lib')
    const { watch } = fs
    let isDeaf = false
    fs.watch = (dir, options, listener) => watch(dir, options, (...args) => isDeaf || listener(...args))
    core.watch()
    require('lib')
    lib.set('v2')
    await until(() => require('lib').value, 'v2')
    isDeaf = true
    lib.set('v3')
    // As at a breakpoint.
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2000)
    await until(() => require('lib').value, 'v3')
  },
)

test('a package.json that was empty for a require() is whole again before anyone looks', async () => {
  const manifest = JSON.stringify({ name: 'lib', exports: './main.js' })
  const server = await serveRegistered(
    {
      'node_modules/lib/package.json': manifest,
      'node_modules/lib/main.js': `exports.value = 'v1'`,
      // It plays the program that writes the file anew, to be sure of the moment.
      'app.cjs': `
        const fs = require('node:fs')
        const file = 'node_modules/lib/package.json'
        if (!globalThis.hasRun) fs.writeFileSync(file, '')
        try { exports.value = require('lib').value } catch { exports.value = 'missed' }
        if (!globalThis.hasRun) fs.writeFileSync(file, '${manifest}')
        globalThis.hasRun = true`,
      'server.cjs': listen(`request.url === '/app' && require('./app.cjs').value`),
    },
    'server.cjs',
  )
  expect(await server.text('/app')).toBe('missed')
  await expect.poll(() => server.text('/app')).toBe('v1')
})

test('where part of an upgrade is held, none of it is applied', async () => {
  const version = (shared, query) => ({
    'node_modules/orm/shared.mjs': shared,
    'node_modules/orm/query.mjs': query,
  })
  const server = await serveRegistered(
    {
      ...version(`export const n = 1`, `import { n } from './shared.mjs'; export const query = () => n`),
      'node_modules/orm/client.mjs': `export { n } from './shared.mjs'`,
      'server.mjs': `import { n } from 'orm/client.mjs'\n${listen(`[n, (await import('orm/query.mjs')).query()]`)}`,
    },
    'server.mjs',
  )
  const upgrade = version(
    `export const n = 2, same = (x) => x`,
    `import { n, same } from './shared.mjs'; export const query = () => same(n)`,
  )
  for (const [file, text] of Object.entries(upgrade)) server.write(file, text)
  await expect.poll(() => server.output).toMatch(told('warn', '', 'server.mjs'))
  expect(await server.text()).toBe('1,1')
})

scenario(
  'a folder with old files is moved into place just after an import has missed it',
  async ({ assert, fs, core, write, load, until, logged }) => {
    write('page.mjs', `export { value } from './generated/value.mjs'`)
    write('staged/value.mjs', `export const value = 'there'`)
    // From before the process began, so that only the folder shows that something is new.
    Object.defineProperty(performance, 'timeOrigin', { value: Date.now() + 50 })
    await until(() => Date.now() > performance.timeOrigin)
    core.watch({ watch: ['.'] })
    await assert.rejects(load('./page.mjs'))
    fs.renameSync('staged', 'generated')
    await until(async () => (await load('./page.mjs')).value, 'there')
    assert.deepEqual(logged(/no event/), [])
  },
)

test('a copied package becomes a link with the same content, and is upgraded and downgraded', async () => {
  const fill = (dir, value) => ({
    [`${dir}/package.json`]: { name: 'dep' },
    [`${dir}/index.js`]: `module.exports = require('./lib/value')`,
    [`${dir}/lib/value.js`]: `module.exports = ['${value}', /pnpm/.test(__filename)]`,
  })
  const page = { 'page.mjs': `export { default } from 'dep'` }
  const server = await serveRegistered(
    {
      ...fill('node_modules/dep', 'one'),
      ...page,
      'server.mjs': listen(`(await import('./page.mjs')).default`),
    },
    'server.mjs',
  )
  expect(await server.text()).toBe('one,false')
  for (const value of ['one', 'two', 'one']) {
    const dir = `node_modules/.pnpm/dep@${value}/node_modules/dep`
    for (const file of Object.entries(fill(dir, value))) server.write(...file)
    server.link('node_modules/dep', dir)
    await expect.poll(server.text).toBe(`${value},true`)
  }
})
