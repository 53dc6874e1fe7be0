import { KINDS } from '../support/project.js'
import { scenario } from '../support/scenario.js'

async function editAndRead({ core, addPackage, write, patch, load, until, input }) {
  const lib = addPackage('lib', input)
  write('page.mjs', `export { value } from 'lib'`)
  core.watch({ watch: ['lib'] })
  const read = async () => (await load('./page.mjs')).value
  await read()
  for (const value of ['v2', 'v3']) {
    lib.set(value)
    await until(read, value)
  }
  write(`${lib.dir}/other #1.cjs`, `exports.value = 'moved'`)
  write(`${lib.dir}/main.cjs`, `exports.value = require('./other #1.cjs').value`)
  patch(`${lib.dir}/package.json`, { main: 'main.cjs' })
  await until(read, 'moved')
}

for (const kind of KINDS) {
  scenario(`spaces, accents, # and % in the path (${kind.name})`, editAndRead, {
    input: kind,
    prefix: 'my café #1 100%25 [x]-',
  })
}

for (const kind of KINDS.filter(({ copy }) => !copy)) {
  scenario(`--preserve-symlinks (${kind.name})`, editAndRead, { input: kind, flags: ['--preserve-symlinks'] })
}

scenario('link cycles and dangling links', async ({ core, addPackage, link, patch, require, until }) => {
  const [a, b] = [addPackage('a'), addPackage('b')]
  for (const [from, to] of [
    [a, b],
    [b, a],
  ]) {
    link(`${from.dir}/node_modules/${to.name}`, to.dir)
    patch(`${from.dir}/package.json`, { dependencies: { [to.name]: '*', app: '*' } })
    link(`${from.dir}/node_modules/app`, '.')
  }
  link(`${a.dir}/dist/loop`, a.dir)
  link(`${a.dir}/dangling`, 'nowhere')
  link('node_modules/dangling', 'nowhere')
  link('node_modules/self', 'node_modules/self')
  core.watch([/nothing/])
  require('a')
  a.set('v2')
  await until(() => require('a').value, 'v2')
})

scenario(
  'a package.json with a BOM, or broken',
  async ({ assert, core, addPackage, write, require, until, logged }) => {
    const lib = addPackage('lib', { copy: true })
    const broken = addPackage('broken')
    write('package.json', '\uFEFF{ "dependencies": { "lib": "*" } }')
    write(`${broken.dir}/package.json`, '{ "name": ')
    core.watch([/lib.index/])
    assert.equal(logged(/package\.json is broken/).length, 1)
    require('lib')
    write(`${lib.dir}/package.json`, '{')
    await until(() => logged(/package\.json is broken/).length, 2)
    write(`${lib.dir}/next.js`, `exports.value = 'v2'`)
    write(`${lib.dir}/package.json`, '\uFEFF{ "main": "next.js" }')
    await until(() => require('lib').value, 'v2')
  },
)

scenario('hand-made entries in require.cache', ({ assert, core, write, require }) => {
  const mock = write('mock.js', `module.exports = 'real'`)
  Object.assign(require.cache, {
    '/null.js': null,
    '/odd.js': { id: '/odd.js', children: [null, {}] },
    bare: 1,
  })
  for (let round = 0; round < 2; round++) {
    require.cache[mock] = { exports: 'mock', loaded: true }
    core.invalidate([write('page.js', `module.exports = require('./mock.js')`)])
    assert.equal(require('./page'), 'mock')
    core.invalidate([mock, /null|odd|^bare$/])
    assert.equal(require('./page'), 'real')
    core.invalidate([mock])
  }
  assert.ok(!('/null.js' in require.cache) && !('bare' in require.cache))
})

scenario(
  'TypeScript through tsx',
  async ({ assert, core, write, require, load }) => {
    core.track(['.'])
    write('esm/package.json', { type: 'module' })
    const set = (n) =>
      ['esm', 'cjs'].map((dir) => write(`${dir}/value.ts`, `export const value: number = ${n}`))
    for (const dir of ['esm', 'cjs']) write(`${dir}/page.ts`, `export { value } from './value'`)
    for (const n of [1, 2, 3]) {
      core.invalidate(set(n))
      assert.deepEqual([(await load('./esm/page.ts')).value, require('./cjs/page.ts').value], [n, n])
    }
  },
  { flags: ['--import', 'tsx'], env: { TSX_DISABLE_CACHE: '1' } },
)
