import { KINDS } from '../support/project.js'
import { scenario } from '../support/scenario.js'

scenario('eviction goes up to importers, never down', ({ assert, core, write, require }) => {
  write('pool.js', 'module.exports = {}')
  const leaf = write('leaf.json', { value: 1 })
  const page = write('page.js', `module.exports = { ...require('./leaf'), pool: require('./pool') }`)
  const { pool } = require('./page')
  const report = core.invalidate([write(leaf, { value: 2 })])
  assert.deepEqual(report.evicted, [page, leaf])
  assert.equal(require('./page').value, 2)
  assert.equal(require('./page').pool, pool)
})

scenario('an import that was removed no longer counts', ({ assert, core, write, require }) => {
  const leaf = write('leaf.js', '')
  require(write('page.js', `require('./leaf')`))
  core.invalidate([write('page.js', '')])
  require('./page')
  assert.deepEqual(core.invalidate([leaf]).evicted, [leaf])
})

scenario(
  'with importers: false they stay, and a later eviction still finds them',
  ({ assert, core, write, require }) => {
    const deep = write('deep.js', '')
    const leaf = write('leaf.js', `require('./deep')`)
    const page = write('page.js', `require('./leaf')`)
    require(page)
    assert.deepEqual(core.invalidate([leaf], { importers: false }).evicted, [leaf])
    assert.deepEqual(core.invalidate([deep]).evicted, [page, deep])
  },
)

scenario(
  'the walk stops at keep, third parties and the entry point',
  async ({ assert, core, write, require }) => {
    core.track([])
    const leaf = write('leaf.js', '')
    const kept = write('kept.js', `require('./leaf')`)
    require(write('above.js', `require('./kept')`))
    const tool = write('node_modules/tool/index.js', `require('../../leaf')`)
    require(tool)
    require('node:module').createRequire(process.argv[1])(leaf)
    const report = core.invalidate([leaf, './kept.js'], { keep: [/kept/] })
    assert.deepEqual(report.evicted, [leaf])
    assert.deepEqual(Object.fromEntries(report.kept.map(({ file, reason }) => [file, reason])), {
      [kept]: 'keep',
      [tool]: 'third-party',
      [process.argv[1]]: 'entry-point',
    })
    assert.deepEqual(await report.disposed, [])
  },
)

scenario(
  'the walk passes through a package while it is tracked',
  ({ assert, core, addPackage, write, require }) => {
    const lib = addPackage('lib', { copy: true })
    write('node_modules/wrapper/index.js', `exports.value = require('lib').value`)
    const untrack = core.track(['wrapper'])
    require('wrapper')
    core.invalidate([lib.set('v2')])
    assert.equal(require('wrapper').value, 'v2')
    untrack()
    assert.equal(core.invalidate([lib.set('v3')]).kept[0].reason, 'third-party')
  },
)

scenario(
  'a folder or package leaves out its own node_modules and its namesakes',
  ({ assert, core, write, require }) => {
    const own = write('node_modules/lib/index.js', `require('dep')`)
    write('node_modules/lib/node_modules/dep/index.js', '')
    require('lib')
    require(write('node_modules/lib-extra/index.js', ''))
    assert.deepEqual(core.invalidate(['lib']).evicted, [own])
    const inner = write('src/a/b.js', '')
    require(inner)
    assert.deepEqual(core.invalidate(['src']).evicted, [inner])
  },
)

scenario('a RegExp sees through links, whatever its flags', ({ assert, core, addPackage, require }) => {
  addPackage('@acme/ui', { declare: false })
  for (const pattern of [/node_modules\/@acme\/ui\//g, /@acme/y]) {
    require('@acme/ui')
    assert.equal(core.invalidate([pattern]).evicted.length, 2)
  }
})

scenario('a chain of 20,000 needs no recursion', ({ assert, core, write, require }) => {
  const files = Array.from({ length: 20_000 }, (_, i) =>
    write(`m${i}.js`, i ? `require('./m${i - 1}.js')` : ''),
  )
  files.forEach((file) => require(file))
  assert.equal(core.invalidate([files[0]]).evicted.length, 20_000)
})

scenario(
  'an evicted module is collected, though it loaded one that stays',
  async ({ assert, core, write, require, isCollected }) => {
    write('pool.js', 'module.exports = () => module.parent')
    const file = write('big.js', `require('./pool')`)
    const other = require(write('node_modules/other/index.js', 'module.exports = (id) => require(id)'))
    for (let round = 0; round < 2; round++) {
      const ref = new WeakRef(require(file))
      other(file)
      core.invalidate([file])
      assert.ok(await isCollected(ref))
    }
    process.noDeprecation = true
    assert.equal(require('./pool')().filename, file)
  },
)

scenario(
  'a module that another tool deleted is collected too',
  async ({ assert, core, write, require, isCollected }) => {
    core.track([])
    const pool = write('pool.js', '')
    require(pool)
    const file = write('page.js', `require('./pool')`)
    const ref = new WeakRef(require('node:module').createRequire(file + '.host')(file))
    delete require.cache[file]
    assert.ok(await isCollected(ref))
  },
)

for (const kind of KINDS) {
  for (const when of ['before', 'after']) {
    scenario(
      `import() of a ${kind.name} package, tracked ${when} it loads`,
      async ({ assert, core, addPackage, write, load, input }) => {
        const lib = addPackage('lib', input)
        write('page.mjs', `export { value } from 'lib'`)
        if (input.when === 'after') await load('lib')
        core.track(['lib'])
        if (input.when === 'before') await load('lib')
        for (const value of ['v2', 'v3']) {
          core.invalidate([lib.set(value)])
          assert.equal((await load('lib')).value, value)
          assert.equal((await load('./page.mjs')).value, value)
        }
      },
      { input: { ...kind, when } },
    )
  }
}

scenario(
  'an ES module from before the hooks keeps the imports that did not change',
  async ({ assert, core, write, load }) => {
    write('node_modules/lib/package.json', { type: 'module', exports: './index.js' })
    write('node_modules/lib/index.js', `export * from './pool.js'; export * from './value.js'`)
    write('node_modules/lib/pool.js', 'export const pool = {}')
    write('node_modules/lib/value.js', 'export const value = 1')
    const { pool } = await load('lib')
    core.invalidate([write('node_modules/lib/value.js', 'export const value = 2')])
    assert.equal((await load('lib')).value, 2)
    assert.equal((await load('lib')).pool, pool)
  },
)

scenario('edges cross between the module systems', async ({ assert, core, write, require, load }) => {
  core.track([])
  write('data.json', 1)
  write(
    'reader.mjs',
    `import { createRequire } from 'node:module'; export default createRequire(import.meta.url)('./data.json')`,
  )
  write('lazy.cjs', `module.exports = import('./reader.mjs')`)
  write('top.mjs', `import lazy from './lazy.cjs'; export default (await lazy).default`)
  assert.equal((await load('./top.mjs')).default, 1)
  core.invalidate([write('data.json', 2)])
  assert.equal((await load('./top.mjs')).default, 2)
  assert.equal((await require('./lazy.cjs')).default, 2)
})

scenario(
  'import() of CommonJS that re-exports another file',
  async ({ assert, core, addPackage, write, load }) => {
    const lib = addPackage('lib')
    write(`${lib.dir}/index.js`, `module.exports = { ...require('./dist/value.js') }`)
    core.track(['lib'])
    for (const value of ['v2', 'v3', 'v4']) {
      core.invalidate([lib.set(value)])
      assert.equal((await load('lib')).value, value)
    }
  },
)

scenario('a query of the importer’s own is kept', async ({ assert, core, write, load }) => {
  core.track([])
  write('query.mjs', `export default new URL(import.meta.url).searchParams.get('a')`)
  write('top.mjs', `export { default } from './query.mjs?a=1'`)
  await load('./top.mjs')
  core.invalidate(['./query.mjs'])
  assert.equal((await load('./top.mjs')).default, '1')
})

scenario('importing core changes nothing, and a plugin leaves the loaders alone', ({ assert, require }) => {
  const Module = require('node:module')
  assert.deepEqual(
    Object.getOwnPropertySymbols(globalThis).filter((key) => /require-cache/.test(key.description)),
    [],
  )
  for (const id of ['webpack-plugin', 'webpack-plugin/next', 'vite-plugin']) require(`@require-cache/${id}`)
  assert.doesNotMatch(`${Module._load}${Module.prototype.load}`, /requirer/)
})

scenario(
  'two copies of core share one state and one set of hooks',
  async ({ assert, fs, core, at, link, addPackage, require, load }) => {
    const original = require.resolve('@require-cache/core').replace(/[\\/]dist[\\/]index\.js$/, '')
    for (const name of ['dist', 'package.json'])
      fs.cpSync(`${original}/${name}`, at(`node_modules/copy/${name}`), { recursive: true })
    if (fs.existsSync(`${original}/node_modules`))
      link('node_modules/copy/node_modules', `${original}/node_modules`)
    const copy = require('copy')
    assert.notEqual(copy.track, core.track)
    const lib = addPackage('lib', { esm: true })
    core.track(['lib'])
    const { _load } = require('node:module')
    copy.track(['lib'])
    assert.equal(require('node:module')._load, _load)
    await load('lib')
    assert.equal(copy.invalidate([lib.set('v2')]).evicted.length, 2)
    assert.equal((await load('lib')).value, 'v2')
  },
)

scenario(
  'bad input is a TypeError that names it',
  ({ assert, core, addPackage, webpackPlugin, vitePlugin, require }) => {
    addPackage('@acme/button')
    const { withRequireCache } = require('@require-cache/webpack-plugin/next')
    const rejects = (call, message) => assert.throws(call, { name: 'TypeError', message })
    rejects(() => core.invalidate('lib'), /`targets` must be an array/)
    rejects(() => core.invalidate([/a/, 42]), /`targets\[1\]`.* 42/)
    rejects(() => core.track(['!src/**']), /no `!`/)
    rejects(() => core.watch({ ignore: [] }), /`ignore`.*`keep`\?/)
    rejects(() => core.watch({ verbose: true }), /`verbose`\. The options are .*keep/)
    rejects(() => core.invalidate(['@acme/buton']), /`@acme\/buton`.*`@acme\/button`/)
    rejects(() => core.invalidate([], { importer: false }), /`importer`.*`importers`/)
    for (const create of [
      core.watch,
      webpackPlugin,
      vitePlugin,
      (options) => withRequireCache({}, options),
    ]) {
      rejects(() => create({ wacth: [] }), /`wacth`.*`watch`/)
      rejects(() => create({ watch: [/a/] }), /`watch\[0\]`/)
      rejects(() => create({ linked: 'yes' }), /`linked`/)
      rejects(() => create(/a/), /`options`/)
    }
    rejects(() => withRequireCache('config'), /`nextConfig`/)
  },
)

scenario(
  'NODE_DEBUG shows what is watched, and the chain behind each eviction',
  async ({ core, addPackage, write, require }) => {
    const lib = addPackage('lib', { folder: 'lib' })
    core.watch()
    require(write('page.js', `require('lib')`))
    core.invalidate([lib.file])
  },
  {
    env: { NODE_DEBUG: 'require-cache' },
    check(output, expect) {
      expect(output).toMatch(/watching .*lib.dist.value\.js/)
      expect(output).toContain('evicted page.js -> lib/index.js -> lib/dist/value.js')
    },
  },
)

scenario('a package that was removed is no typo', ({ assert, core, addPackage, remove, require }) => {
  const [, second] = ['lib1', 'lib2'].map((name) => addPackage(name, { copy: true }))
  require('lib2')
  remove(second.dir)
  assert.equal(core.invalidate(['lib2']).evicted.length, 2)
})
