// For Windows' Node. Wine has no junctions, so every package here is a copy.
import { scenario } from '../support/scenario.js'

for (const esm of [false, true]) {
  scenario(
    `edits, saves by rename, a wiped folder and a new main (${esm ? 'ESM' : 'CommonJS'})`,
    async ({ assert, fs, core, addPackage, write, remove, patch, load, until, input: esm }) => {
      assert.equal(process.platform, 'win32')
      const lib = addPackage('lib', { copy: true, esm })
      write('page.mjs', `export { value } from 'lib'`)
      core.watch()
      const read = async () => (await load('./page.mjs')).value
      const source = (value) => `${esm ? 'export const value' : 'exports.value'} = '${value}'`
      const steps = [
        lib.set,
        lib.set,
        (value) => fs.renameSync(write(`${lib.file}.tmp`, source(value)), lib.file),
        (value) => (remove(`${lib.dir}/dist`), lib.set(value)),
        lib.set,
        // As npm replaces a package.
        (value) => (fs.renameSync(lib.dir, `${lib.dir}-old`), addPackage('lib', { copy: true, esm, value })),
        lib.set,
        (value) => (
          write(`${lib.dir}/next.js`, source(value)),
          patch(`${lib.dir}/package.json`, { main: 'next.js' })
        ),
      ]
      await read()
      for (const [index, step] of steps.entries()) {
        step(`step ${index}`)
        await until(read, `step ${index}`)
      }
    },
    { input: esm },
  )
}

scenario(
  'a project folder that is deleted and made again stays watched',
  async ({ core, write, remove, require, until }) => {
    core.watch({ watch: ['./server'] })
    for (let n = 0; n < 6; n++) {
      if (n % 2 === 0) remove('server')
      // Windows keeps the name taken until our watcher has let go.
      await until(
        () => (write('server/deep/a.js', `module.exports = ${n}`), require('./server/deep/a.js')),
        n,
      )
    }
  },
)

scenario('a file that was required in another case', async ({ assert, core, write, require, until }) => {
  const set = (n) => write('node_modules/lib/foo.js', `module.exports = ${n}`)
  const read = () => ['lib/Foo', 'LIB/foo'].map((id) => require(id))
  set(1)
  read()
  core.invalidate([set(2)])
  assert.deepEqual(read(), [2, 2])
  set(3)
  core.invalidate(['lib'])
  assert.deepEqual(read(), [3, 3])
  core.watch()
  for (const n of [4, 5]) {
    set(n)
    await until(read, [n, n])
  }
})

scenario(
  'a data file, a dispose handler and a RegExp with forward slashes',
  async ({ assert, core, CORE, write, require, until }) => {
    write('node_modules/lib/query.sql', 'one')
    write(
      'node_modules/lib/index.js',
      `module.exports = require('node:fs').readFileSync(__dirname + '/query.sql', 'utf8')
    require(${CORE}).hot(module).dispose(() => (globalThis.closed = module.exports))`,
    )
    core.watch()
    require('lib')
    write('node_modules/lib/query.sql', 'two')
    await until(() => [require('lib'), globalThis.closed], ['two', 'one'])
    assert.equal(core.invalidate([/node_modules\/lib\//]).evicted.length, 1)
  },
)
