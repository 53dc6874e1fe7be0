import { scenario } from '../support/scenario.js'

scenario(
  'requireFresh leaves the cached instance and its importers alone',
  async ({ assert, core, CORE, write, require, isCollected }) => {
    write('src/pool.js', '')
    write(
      'src/state.js',
      `exports.pool = require('./pool'); require(${CORE}).hot(module).dispose(() => exports)`,
    )
    const caller = write('src/caller.js', `module.exports = () => require(${CORE}).requireFresh('./state')`)
    const fresh = require(caller)
    core.invalidate([caller])
    const ref = new WeakRef(fresh())
    const shared = require('./src/state')
    assert.notEqual(fresh(), fresh())
    assert.equal(fresh().pool, shared.pool)
    assert.equal(require('./src/state'), shared)
    assert.ok(await isCollected(ref))
  },
)

scenario('requireFresh takes JSON, ES modules and built-ins', ({ assert, core, write, require }) => {
  for (const file of [write('a.json', {}), write('a.mjs', 'export default {}')]) {
    assert.notEqual(core.requireFresh(file), core.requireFresh(file))
    assert.deepEqual({ ...core.requireFresh(file) }, { ...require(file) })
  }
  assert.equal(core.requireFresh('node:fs'), require('node:fs'))
  assert.throws(() => core.requireFresh('./none'), { code: 'MODULE_NOT_FOUND' })
  assert.throws(() => core.requireFresh(1), { name: 'TypeError', message: /`id`/ })
})

scenario(
  'importFresh resolves from its caller, by the import condition',
  async ({ assert, core, CORE, write, load, at }) => {
    core.track([])
    write('node_modules/dual/package.json', { exports: { import: './a.mjs', require: './a.cjs' } })
    write('node_modules/dual/a.mjs', `export default { kind: 'esm' }`)
    write(
      'src/compiled.cjs',
      `exports.__esModule = true; exports.default = { kind: 'compiled' }; exports.named = 1`,
    )
    write(
      'src/caller.mjs',
      `import { importFresh } from ${CORE}; export default (...args) => importFresh(...args)`,
    )
    const { default: fresh } = await load('./src/caller.mjs')
    core.invalidate(['./src/caller.mjs'])
    assert.notEqual((await fresh('dual')).default, (await fresh('dual')).default)
    assert.deepEqual(await fresh('dual', { interop: true }), { kind: 'esm' })
    assert.deepEqual(await fresh('./compiled.cjs', { interop: true }), { kind: 'compiled' })
    assert.equal((await core.importFresh('./compiled.cjs', { from: at('src') })).named, 1)
    await assert.rejects(fresh('./none.mjs'), { code: 'ERR_MODULE_NOT_FOUND' })
    assert.deepEqual(core.invalidate(['dual']).evicted, [])
  },
)

scenario(
  'live forwards every kind of use, and its holder is no importer',
  ({ assert, core, CORE, write, require }) => {
    const edit = (n) =>
      write(
        'thing.js',
        `
    const { data } = require(${CORE}).hot(module)
    module.exports = function Thing() { if (!new.target) return ${n}; this.n = ${n} }
    Object.assign(module.exports, { key${n}: true, runs: data.runs = (data.runs ?? 0) + 1 })`,
      )
    const file = edit(1)
    const Thing = require(write('holder.js', `module.exports = require(${CORE}).live('./thing')`))
    assert.equal(require.cache[file], undefined)
    for (const n of [1, 2]) {
      assert.deepEqual([Thing(), new Thing().n, `key${n}` in Thing, Thing.runs], [n, n, true, n])
      assert.deepEqual(Object.keys(Thing), [`key${n}`, 'runs'])
      assert.ok(new Thing() instanceof Thing)
      assert.deepEqual(core.invalidate([edit(n + 1)]).evicted, [file])
    }
  },
)

scenario('live works for data, class instances and ES modules', ({ assert, core, write, require }) => {
  const config = core.live(write('config.json', { a: 1 }))
  assert.deepEqual(
    [{ ...config }, JSON.stringify(config), require('node:util').inspect(config)],
    [{ a: 1 }, '{"a":1}', '{ a: 1 }'],
  )
  assert.equal(core.live(write('map.js', 'module.exports = new Map([[1, 2]])')).get(1), 2)
  const esm = core.live(write('a.mjs', 'export const a = 1'))
  assert.equal(esm.a, 1)
  core.invalidate([write('a.mjs', 'export const a = 2')])
  assert.deepEqual({ ...esm }, { a: 2 })
  assert.throws(() => core.live(write('slow.mjs', 'await 1')).a, { code: 'ERR_REQUIRE_ASYNC_MODULE' })
})

scenario('requireFromString', ({ assert, core, write, at, require }) => {
  write('src/near.js', `module.exports = 'é😀'`)
  for (const dir of ['node_modules', 'first', 'last']) write(`${dir}/dep.js`, `module.exports = '${dir}'`)
  write('last/only.js', `module.exports = 'last'`)
  const run = (id, options) =>
    core.requireFromString(`module.exports = require('${id}')`, 'src/virtual.js', options)
  assert.deepEqual([run('./near'), run('dep')], ['é😀', 'node_modules'])
  assert.deepEqual([run('dep', { prependPaths: [at('first')] }), run('dep')], ['first', 'node_modules'])
  assert.deepEqual(
    ['dep', 'only'].map((id) => run(id, { appendPaths: [at('last')] })),
    ['node_modules', 'last'],
  )
  assert.equal(core.requireFromString('module.exports = 1'), 1)
  assert.throws(() => core.requireFromString('\nthrow new Error()', 'src/virtual.js'), {
    stack: /src.virtual\.js:2:7/,
  })
  assert.equal(require.cache[at('src/virtual.js')], undefined)
  assert.throws(() => core.requireFromString(Buffer.from('')), { name: 'TypeError', message: /`code`/ })
})

scenario('importFromString', async ({ assert, core, addPackage, write, at }) => {
  const lib = addPackage('lib', { esm: true })
  write('src/near.mjs', `export default 'é😀#?%'`)
  const file = at('src/virtual.mjs')
  const code = `
    export { value } from 'lib'
    export { default as mapped } from 'near'
    export const lazy = (await import('@/near.mjs')).default + '\u{10FFFF}'
    export const { filename } = import.meta`
  const run = () => core.importFromString(code, file, { alias: { near: './near.mjs', '@/': './' } })
  assert.deepEqual(
    { ...(await run()) },
    { value: 'v1', mapped: 'é😀#?%', lazy: 'é😀#?%\u{10FFFF}', filename: file },
  )
  assert.notEqual(await run(), await run())
  core.invalidate([lib.set('v2')])
  assert.equal((await run()).value, 'v2')
  await assert.rejects(core.importFromString('\nthrow new Error()', file), { stack: /src\/virtual\.mjs:2:7/ })
  await assert.rejects(core.importFromString('export const', file), {
    name: 'SyntaxError',
    stack: /virtual\.mjs/,
  })
  assert.throws(() => core.importFromString(null), { name: 'TypeError', message: /`code`/ })
})

scenario(
  'createLoader runs cycles, JSON, built-ins and exports maps from memory',
  ({ assert, core, require }) => {
    const { _load } = require('node:module')
    const { fs } = require('memfs').memfs({
      '/app/a.js': `#!/usr/bin/env node\nexports.early = 1; exports.b = require('./b')`,
      '/app/b.js': `module.exports = [require('./a').early, require('./c'), require('node:path').sep, require('dep/x')]`,
      '/app/c.json': '\uFEFF2',
      '/app/bad.js': 'throw new Error("bad")',
      '/app/node_modules/dep/package.json': '{ "exports": { "./x": { "require": "./y.js" } } }',
      '/app/node_modules/dep/y.js': 'module.exports = __filename',
    })
    const loader = core.createLoader({ from: '/app/main.js', fs })
    assert.deepEqual(loader.require('./a').b, [1, 2, '/', '/app/node_modules/dep/y.js'])
    assert.throws(() => loader.require('./bad'), { stack: /\/app\/bad\.js:1/ })
    assert.equal(loader.cache['/app/bad.js'], undefined)
    assert.throws(() => loader.require('./none'), { code: 'MODULE_NOT_FOUND' })
    delete loader.cache['/app/b.js']
    loader.cache['/app/c.json'] = { exports: 'stub' }
    assert.equal(loader.require('./b')[1], 'stub')
    assert.equal(require('node:module')._load, _load)
  },
)

scenario(
  'createLoader’s alias, extensions, transform and interop',
  ({ assert, core, write, at, require }) => {
    write('x.js', `module.exports = 'js'`)
    write('x.txt', 'text')
    write('deep/uses.js', `module.exports = require('db')`)
    const create = (options) => core.createLoader({ from: at('main.js'), ...options }).require
    assert.equal(create({ alias: { db: './x.js' } })('./deep/uses'), 'js')
    assert.equal(
      create({ alias: (id) => (id === 'db' ? 'node:fs' : undefined) })('./deep/uses'),
      require('node:fs'),
    )
    const transform = (code, file) =>
      file.endsWith('.txt') ? `module.exports = ${JSON.stringify(code)}` : undefined
    assert.equal(create({ extensions: ['.txt', '.js'], transform })('./x'), 'text')
    const interop = create({ interop: true })
    assert.equal(interop('./x').default, 'js')
    assert.equal(interop('node:path').default, require('node:path'))
    assert.equal('default' in require('node:path'), false)
    assert.equal(interop(write('own.js', 'exports.default = 1')).default, 1)
    assert.equal(create()(write('esm.mjs', 'export const a = 1')).a, 1)
    assert.throws(() => create({ extentions: [] }), { name: 'TypeError', message: /`extensions`/ })
  },
)

scenario(
  'a module can have itself run on every require',
  async ({ assert, CORE, write, require, isCollected }) => {
    write(
      'again.js',
      `require(${CORE}).invalidate([__filename], { importers: false }); exports.id = Math.random()`,
    )
    const page = write('page.js', `module.exports = () => require('./again')`)
    const read = require(page)
    const ref = new WeakRef(read())
    assert.equal(new Set([read().id, read().id, read().id]).size, 3)
    assert.equal(require(page), read)
    assert.ok(await isCollected(ref))
  },
)

scenario('createLoader says so when it cannot run an ES module', ({ assert, core, require }) => {
  const { fs } = require('memfs').memfs({ '/app/a.mjs': 'export default 1' })
  assert.throws(
    () => core.createLoader({ from: '/app/main.js', fs }).require('./a.mjs'),
    /ES module.*`transform`/,
  )
})
