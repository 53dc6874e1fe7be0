import { KINDS } from '../support/project.js'
import { scenario } from '../support/scenario.js'

for (const kind of KINDS) {
  scenario(
    `a ${kind.name} package recovers from wipes and broken code`,
    async ({ core, addPackage, write, remove, load, until, input }) => {
      const lib = addPackage('lib', input)
      write('page.mjs', `export { value } from 'lib'`)
      core.watch({ watch: ['lib'] })
      const read = () =>
        load('./page.mjs').then(
          ({ value }) => value,
          () => 'failed',
        )
      await until(read, 'v1')
      const faults = [
        () => remove(`${lib.dir}/dist`),
        () => remove(lib.dir),
        () => write(lib.file, `const value = 'half`),
        () => write(lib.file, `throw new Error('at load')`),
      ]
      let n = 1
      for (const fault of faults) {
        for (const isNoticed of [true, false]) {
          fault()
          if (isNoticed) await until(read, 'failed')
          addPackage('lib', { ...input, value: `v${++n}` })
          await until(read, `v${n}`)
          lib.set(`v${++n}`)
          await until(read, `v${n}`)
        }
      }
    },
    { input: kind },
  )
}

scenario(
  'a module loaded from half a file is evicted, though the content ends as it began',
  async ({ assert, core, addPackage, write, require, until }) => {
    const lib = addPackage('lib')
    core.watch()
    write(lib.file, '')
    assert.equal(require('lib').value, undefined)
    lib.set('v1')
    await until(() => require('lib').value, 'v1')
  },
)

scenario(
  'a module that caught a failure runs again once the cause is mended',
  ({ assert, core, write, require }) => {
    core.track([])
    write('deep.js', 'syntax error')
    write('middle.js', `module.exports = require('./deep')`)
    write('page.js', `try { module.exports = require('./middle') } catch { module.exports = 'fallback' }`)
    assert.equal(require('./page'), 'fallback')
    core.invalidate([write('deep.js', `module.exports = 'mended'`)])
    assert.equal(require('./page'), 'mended')
  },
)

scenario('an edit during a load', async ({ assert, core, addPackage, write, load, until }) => {
  const lib = addPackage('lib', { esm: true })
  write('page.mjs', `export { value } from 'lib'; await globalThis.pause?.()`)
  const reports = []
  core.watch({ onInvalidate: (report) => reports.push(report) })
  globalThis.pause = () => (lib.set('v2'), until(() => reports.length, 1))
  assert.equal((await load('./page.mjs')).value, 'v1')
  globalThis.pause = undefined
  assert.equal((await load('./page.mjs')).value, 'v2')
})

for (const esm of [false, true]) {
  scenario(
    `edits that race with imports end fresh (${esm ? 'ESM' : 'CommonJS'})`,
    async ({ assert, core, addPackage, write, load, input: esm }) => {
      const lib = addPackage('lib', { esm })
      core.track(['lib'])
      for (let n = 0; n < 60; n++) {
        const page = `./page${n}.mjs`
        write(page, `export { value } from 'lib'`)
        const underWay = load(page).catch(() => {})
        for (let turn = 0; turn < n; turn++) await new Promise(setImmediate)
        core.invalidate([lib.set(`v${n}`)])
        await underWay
        assert.equal((await load(page)).value, `v${n}`)
      }
    },
    { input: esm },
  )
}

scenario(
  'an onInvalidate that throws or rejects is logged',
  async ({ core, addPackage, require, until, logged }) => {
    const lib = addPackage('lib')
    core.watch({ onInvalidate: () => JSON.parse('{') })
    core.watch({ onInvalidate: async () => JSON.parse('{') })
    for (const value of ['v2', 'v3']) {
      require('lib')
      lib.set(value)
      await until(() => require('lib').value, value)
    }
    await until(() => logged(/onInvalidate failed: SyntaxError/).length, 4)
  },
)

scenario(
  'without file watchers it says why, and polls',
  async ({ fs, core, addPackage, require, until, logged }) => {
    fs.watch = () => {
      throw Object.assign(new Error('System limit for number of file watchers reached'), { code: 'ENOSPC' })
    }
    require('node:module').syncBuiltinESMExports()
    const lib = addPackage('lib')
    core.watch()
    require('lib')
    await until(() => logged(/no file watchers left \(ENOSPC\).*max_user_watches/).length, 1)
    for (const value of ['v2', 'v33']) {
      lib.set(value)
      await until(() => require('lib').value, value)
    }
  },
)

scenario('a failed import that nobody handles is still unhandled', ({ assert, write, require, CORE }) => {
  write('bad.cjs', `throw new Error('at load')`)
  write('page.mjs', `import './bad.cjs'`)
  const { spawnSync } = require('node:child_process')
  const run = (rest) =>
    spawnSync(process.execPath, ['-e', `require(${CORE}).track(['.']); import('./page.mjs')${rest}`]).status
  assert.deepEqual([run(''), run('.catch(() => {})')], [1, 0])
})

scenario(
  'a folder that is wiped and made again at any pace stays watched',
  async ({ core, addPackage, remove, require, until }) => {
    const lib = addPackage('lib')
    core.watch()
    for (let turns = 0; turns < 30; turns++) {
      remove(`${lib.dir}/dist`)
      for (let turn = 0; turn < turns; turn++) await new Promise(setImmediate)
      for (const value of [`a${turns}`, `b${turns}`]) {
        lib.set(value)
        await until(() => require('lib').value, value)
      }
    }
  },
)
