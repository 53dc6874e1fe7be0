import { scenario } from '../support/scenario.js'

scenario(
  'finds scoped, hoisted, transitive and undeclared links',
  async ({ core, addPackage, patch, remove, link, require, until }) => {
    const hoisted = addPackage('@acme/hoisted')
    remove('node_modules/@acme')
    link('../node_modules/@acme/hoisted', hoisted.dir)
    const nested = addPackage('nested', { declare: false })
    remove('node_modules/nested')
    link(`${hoisted.dir}/node_modules/nested`, nested.dir)
    patch(`${hoisted.dir}/package.json`, { dependencies: { nested: 'workspace:*' } })
    const libs = [hoisted, nested, addPackage('npm-linked', { declare: false })]
    const read = () => libs.map(({ dir }) => require(dir).value)
    core.watch()
    read()
    for (const lib of libs) lib.set('v2')
    await until(read, ['v2', 'v2', 'v2'])
  },
)

scenario(
  'leaves alone what it was not asked to watch',
  async ({ assert, core, addPackage, write, require, until }) => {
    const linked = addPackage('linked')
    const copied = addPackage('copied', { copy: true })
    const named = addPackage('named', { copy: true })
    const inner = [`${named.dir}/node_modules/dep/index.js`, `${named.dir}/.git/hook.js`].map((file) =>
      write(file, ''),
    )
    const before = ['linked', 'copied', ...inner].map((id) => require(id))
    core.watch({ watch: ['named'], linked: false })
    require('named')
    for (const file of inner) write(file, '// edited')
    for (const lib of [linked, copied, named]) lib.set('v2')
    await until(() => require('named').value, 'v2')
    ;['linked', 'copied', ...inner].forEach((id, index) => assert.equal(require(id), before[index]))
  },
)

scenario('watches a package in pnpm’s store', async ({ core, addPackage, require, until }) => {
  const lib = addPackage('lib', { folder: 'node_modules/.pnpm/lib@1.0.0/node_modules/lib' })
  core.watch({ watch: ['lib'] })
  require('lib')
  lib.set('v2')
  await until(() => require('lib').value, 'v2')
})

scenario(
  'watches what a clear pattern matches, and keep wins',
  async ({ assert, core, addPackage, write, require, until }) => {
    const lib = addPackage('my-module', { copy: true })
    const [cleared, kept] = ['cleared', 'kept'].map((name) => write(`${lib.dir}/${name}.js`, ''))
    const before = [require(cleared), require(kept)]
    core.watch({ clear: [/my-module/], keep: ['my-module/kept.js'] })
    require('my-module')
    lib.set('v2')
    await until(() => require('my-module').value, 'v2')
    assert.notEqual(require(cleared), before[0])
    core.invalidate([kept])
    assert.equal(require(kept), before[1])
  },
)

scenario(
  'sees saves by rename, and created and deleted files',
  async ({ fs, core, addPackage, write, remove, require, until }) => {
    const lib = addPackage('lib')
    write(
      `${lib.dir}/optional.js`,
      `try { module.exports = require('./new/extra.js') } catch { module.exports = 'none' }`,
    )
    core.watch()
    require('lib')
    for (const value of ['v2', 'v3', 'v4']) {
      fs.renameSync(write(`${lib.file}.tmp`, `exports.value = '${value}'`), lib.file)
      await until(() => require('lib').value, value)
    }
    await until(() => require('lib/optional.js'), 'none')
    write(`${lib.dir}/new/extra.js`, `module.exports = 'extra'`)
    await until(() => require('lib/optional.js'), 'extra')
    remove(`${lib.dir}/new/extra.js`)
    await until(() => require('lib/optional.js'), 'none')
  },
)

scenario(
  '500 files at once are one eviction and one line, even for two watchers',
  async ({ assert, core, addPackage, write, require, until, logged, told }) => {
    const lib = addPackage('lib')
    const edit = (value) =>
      Array.from({ length: 500 }, (_, i) => write(`${lib.dir}/many/${i}.js`, `module.exports = ${value}`))
    const files = edit(1)
    const reports = [[], []]
    for (const own of reports) core.watch({ onInvalidate: (report) => own.push(report.evicted.length) })
    require(lib.file)
    lib.set('v2')
    await until(() => reports[0], [1])
    files.forEach((file) => require(file))
    edit(2)
    await until(() => files.every((file) => require(file) === 2))
    await until(
      () => reports,
      [
        [1, 500],
        [1, 500],
      ],
    )
    assert.equal(logged(told('evict', '', ' 500 ')).length, 1)
  },
)

scenario(
  'a rewrite with the same content evicts nothing',
  async ({ assert, core, addPackage, require, until }) => {
    const [same, other] = [addPackage('same'), addPackage('other')]
    core.watch()
    const before = require('same')
    require('other')
    for (const value of ['v2', 'v3']) {
      same.set('v1')
      other.set(value)
      await until(() => require('other').value, value)
    }
    assert.equal(require('same'), before)
  },
)

scenario(
  'a missing target gets a warning, and is picked up once it appears',
  async ({ assert, core, addPackage, write, require, until, logged }) => {
    addPackage('button', { copy: true })
    core.watch({ watch: ['buton', './deep/later'] })
    assert.equal(logged(/`buton` does not exist.*Did you mean `button`/).length, 1)
    assert.equal(logged(/`.\/deep\/later` does not exist/).length, 1)
    for (const value of [1, 2, 3]) {
      write('deep/later/index.js', `module.exports = ${value}`)
      await until(() => require('./deep/later'), value)
    }
  },
)

scenario('a link that is made later is watched', async ({ core, addPackage, require, until }) => {
  core.watch()
  const lib = addPackage('@acme/later', { declare: false })
  for (const value of ['v2', 'v3']) {
    require('@acme/later')
    lib.set(value)
    await until(() => require('@acme/later').value, value)
  }
})

scenario(
  'a target with more than 100,000 files is followed, with a few watchers',
  async ({ assert, fs, core, at, write, require, until, countWatches }) => {
    for (let i = 0; i < 101; i++) {
      const first = write(`huge/${i}/0`, '')
      for (let j = 1; j < 1000; j++) fs.linkSync(first, at(`huge/${i}/${j}`))
    }
    core.watch({ watch: ['./huge'], linked: false })
    require(write('huge/7/used.js', 'module.exports = 1'))
    write('huge/7/used.js', 'module.exports = 2')
    await until(() => require('./huge/7/used.js'), 2)
    assert.ok(countWatches() < 20)
  },
  { needsLinux: true },
)

scenario(
  'a second copy of a peer dependency gets one warning with both paths',
  ({ assert, core, addPackage, write, patch, at, logged }) => {
    const { dir } = addPackage('lib')
    patch(`${dir}/package.json`, { peerDependencies: { view: '*' } })
    for (const owner of [dir, '.']) write(`${owner}/node_modules/view/index.js`, '')
    core.watch()
    core.watch()
    const warnings = logged(/peer dependency `view`/)
    assert.equal(warnings.length, 1)
    assert.ok(
      warnings[0].includes(`${dir}/node_modules/view`) && warnings[0].includes(at('node_modules/view')),
    )
  },
)

scenario(
  'a clear pattern that matches nothing gets one hint',
  async ({ assert, core, addPackage, require, until, logged }) => {
    const lib = addPackage('lib')
    core.watch([/no-such-thing/, /node_modules\/lib/])
    for (const value of ['v2', 'v3']) {
      require('lib')
      lib.set(value)
      await until(() => require('lib').value, value)
    }
    assert.deepEqual(
      logged(/matches no loaded module/).map((line) => line.includes('no-such-thing')),
      [true],
    )
  },
)

scenario(
  'close releases the watchers',
  async ({ core, addPackage, countWatches, until }) => {
    addPackage('lib')
    const watcher = core.watch()
    await until(() => countWatches() > 0)
    await watcher.close()
    await until(countWatches, 0)
  },
  { needsLinux: true },
)
