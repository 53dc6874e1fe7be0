// The caches behind require.cache.
import { scenario } from '../support/scenario.js'

for (const via of ['require', 'load']) {
  const both = (name, body) => scenario(`${name} (${via === 'load' ? 'import' : via})`, body, { input: via })

  both('a changed main, while the old one stays in use', async (context) => {
    const { assert, core, addPackage, write, patch, input } = context
    const { dir } = addPackage('lib')
    core.track(['lib'])
    write('a/page.js', `exports.value = require('lib').value`)
    await context[input]('./a/page.js')
    await context[input]('lib')
    write(`${dir}/next.js`, `require('./index.js'); exports.value = 'v2'`)
    core.invalidate([patch(`${dir}/package.json`, { main: 'next.js' })])
    assert.equal((await context[input]('lib')).value, 'v2')
    assert.equal((await context[input]('./a/page.js')).value, 'v2')
    assert.equal(context.require.resolve('lib'), `${dir}/next.js`)
  })

  both('exports that come and go', async (context) => {
    const { assert, core, addPackage, patch, input } = context
    const { dir } = addPackage('lib', { copy: true })
    const offer = (exports) => patch(`${dir}/package.json`, { exports })
    offer({ '.': './index.js' })
    core.track(['lib'])
    await context[input]('lib')
    core.invalidate([offer({ './value': './dist/value.js' })])
    assert.equal((await context[input]('lib/value')).value, 'v1')
    await assert.rejects(async () => context[input]('lib'), { code: 'ERR_PACKAGE_PATH_NOT_EXPORTED' })
  })

  both('changed imports', async (context) => {
    const { assert, core, addPackage, write, patch, input } = context
    const esm = input === 'load'
    const { dir } = addPackage('lib', { esm })
    write(
      `${dir}/index.js`,
      esm ? `export { value } from '#value'` : `exports.value = require('#value').value`,
    )
    write(`${dir}/other.cjs`, `exports.value = 'v2'`)
    patch(`${dir}/package.json`, { imports: { '#value': './dist/value.js' } })
    core.track(['lib'])
    await context[input]('lib')
    core.invalidate([patch(`${dir}/package.json`, { imports: { '#value': './other.cjs' } })])
    assert.equal((await context[input]('lib')).value, 'v2')
  })

  both('a changed type, there and back', async (context) => {
    const { assert, core, addPackage, write, patch, input } = context
    const { dir } = addPackage('lib', { esm: true })
    write(`${dir}/index.js`, `export const value = 'v1'`)
    core.track(['lib'])
    await context[input]('lib')
    for (const [type, code] of [
      ['commonjs', 'exports.value'],
      ['module', 'export const value'],
    ]) {
      core.invalidate([
        write(`${dir}/index.js`, `${code} = '${type}'`),
        patch(`${dir}/package.json`, { type }),
      ])
      assert.equal((await context[input]('lib')).value, type)
    }
  })

  both('a link pointed elsewhere, seen by the watcher', async (context) => {
    const { core, addPackage, write, until, input } = context
    addPackage('lib')
    write('page.js', `exports.value = require('lib').value`)
    core.watch()
    const read = async () => [(await context[input]('./page.js')).value, (await context[input]('lib')).value]
    await read()
    const other = addPackage('lib', { folder: '../elsewhere', value: 'v2' })
    await until(read, ['v2', 'v2'])
    other.set('v3')
    await until(read, ['v3', 'v3'])
  })

  both('a package installed after a failed import', async (context) => {
    const { assert, core, write, until, input } = context
    const page = input === 'load' ? './page.mjs' : './page.js'
    write('page.mjs', `export { value } from 'late'`)
    write('page.js', `try { exports.value = require('late').value } catch { exports.value = 'none' }`)
    core.watch({ watch: ['late'] })
    const read = async () => (await context[input](page)).value
    assert.equal(await read().catch(() => 'none'), 'none')
    write('node_modules/late/lib/main.js', `exports.value = 'v1'`)
    write('node_modules/late/package.json', { name: 'late', main: 'lib/main.js' })
    await until(read, 'v1')
  })
}

scenario('a new version number evicts nothing', ({ assert, core, addPackage, patch, require }) => {
  const { dir } = addPackage('lib')
  core.track(['lib'])
  require('lib')
  assert.deepEqual(core.invalidate([patch(`${dir}/package.json`, { version: '2.0.0' })]).evicted, [])
})

scenario('x.js replaced by x/index.js, and shadowed again', ({ assert, core, write, remove, require }) => {
  write('x.js', 'module.exports = 1')
  require(write('page.js', `module.exports = require('./x')`))
  core.invalidate([remove('x.js'), write('x/index.js', 'module.exports = 2')])
  assert.equal(require('./page'), 2)
  core.invalidate([write('x.js', `module.exports = require('./x/index.js') + 1`)])
  require('./x/index.js')
  assert.equal(require('./page'), 3)
})

scenario('require() of an ES module keeps its shape', ({ assert, core, write, require }) => {
  const file = write('esm.mjs', 'export default 0')
  require(file)
  const reload = (code) => (core.invalidate([write(file, code)]), require(file))
  assert.deepEqual(
    { ...reload('export default 1; export const a = 2') },
    { __esModule: true, default: 1, a: 2 },
  )
  assert.deepEqual({ ...reload('export const a = 3') }, { a: 3 })
  assert.equal(reload(`const a = 4; export { a as 'module.exports' }`), 4)
  assert.throws(() => reload('export const = '), SyntaxError)
  assert.equal(reload('export const a = 5').a, 5)
})

scenario(
  'the imports of a required ES module are fresh, or reported with one warning',
  ({ assert, core, addPackage, write, require, logged, canHookRequire, told }) => {
    const lib = addPackage('lib', { esm: true })
    core.track(['lib'])
    require(write('page.js', `exports.value = require('lib').value`))
    for (const value of ['v2', 'v3']) {
      const { kept } = core.invalidate([lib.set(value)])
      assert.deepEqual(kept, canHookRequire ? [] : [{ file: lib.file, reason: 'needs-restart' }])
      assert.equal(require('./page').value, canHookRequire ? value : 'v1')
    }
    assert.equal(logged(told('warn', 'value.js', 'require()')).length, canHookRequire ? 0 : 1)
  },
)

scenario(
  'a native addon stays, and needs a restart once rebuilt',
  ({ assert, fs, core, write, remove, require, logged, told }) => {
    require('vite')
    const bytes = fs.readFileSync(Object.keys(require.cache).find((file) => file.endsWith('.node')))
    core.track([])
    const file = write('addon.node', bytes)
    const addon = require(file)
    assert.deepEqual(core.invalidate([file]).kept, [{ file, reason: 'native-addon' }])
    write(remove(file), Buffer.concat([bytes, Buffer.alloc(1)]))
    for (let i = 0; i < 2; i++)
      assert.deepEqual(core.invalidate([file]).kept, [{ file, reason: 'needs-restart' }])
    assert.equal(require(file), addon)
    assert.equal(logged(told('warn', 'addon.node', 'native addon')).length, 1)
  },
)
