import { scenario } from '../support/scenario.js'

for (const esm of [false, true]) {
  scenario(
    `after 20 edits one pool is open and one timer runs (${esm ? 'ESM' : 'CommonJS'})`,
    async ({ assert, core, CORE, write, load, until, input: esm }) => {
      globalThis.open = { pools: 0, timers: new Set() }
      const file = esm ? './server/db.mjs' : './server/db.cjs'
      const edit = (n) =>
        write(
          file,
          `${esm ? `import { hot } from ${CORE}` : `const { hot } = require(${CORE})`}
          const { data, dispose } = hot(${esm ? 'import.meta' : 'module'})
          Object.assign(open, { edit: ${n}, runs: data.runs = (data.runs ?? 0) + 1 })
          open.pools++
          const timer = setInterval(() => {}, 1000).unref()
          open.timers.add(timer)
          dispose(() => { clearInterval(timer); open.timers.delete(timer) })
          dispose(async () => { await null; open.pools-- })`,
        )
      edit(0)
      core.watch({ watch: ['./server'] })
      await load(file)
      for (let n = 1; n <= 20; n++) {
        edit(n)
        await until(() => load(file).then(() => globalThis.open.edit), n)
      }
      const { pools, timers, runs } = globalThis.open
      assert.deepEqual([pools, timers.size, runs], [1, 1, 21])
    },
    { input: esm },
  )
}

scenario(
  'handlers run once, importers first, also in a diamond',
  async ({ assert, core, CORE, write, require }) => {
    globalThis.calls = []
    const add = (name, ...imports) =>
      write(
        `${name}.js`,
        `${imports.map((id) => `require('./${id}');`).join('')} require(${CORE}).hot(module).dispose(() => calls.push('${name}'))`,
      )
    const leaf = add('leaf')
    add('middle', 'leaf')
    require(add('top', 'leaf', 'middle'))
    core.invalidate([leaf])
    await core.invalidate([leaf]).disposed
    assert.deepEqual(globalThis.calls, ['top', 'middle', 'leaf'])
  },
)

scenario(
  'a handler that throws or hangs is reported and stops nothing',
  async ({ assert, core, CORE, write, require }) => {
    const file = write(
      'db.js',
      `
    const { dispose } = require(${CORE}).hot(module)
    dispose(() => { throw 'thrown' })
    dispose(() => Promise.reject(new Error('rejected')))
    dispose(() => new Promise(() => {}))
    dispose(() => { globalThis.closed = true })`,
    )
    require(file)
    const { disposed } = core.invalidate([file])
    assert.equal(require.cache[file], undefined)
    assert.equal(globalThis.closed, true)
    const messages = (await disposed).map((error) => error.message)
    assert.deepEqual(messages, [
      `'thrown'`,
      'rejected',
      'A dispose handler of db.js did not finish in 2000 ms',
    ])
  },
)

scenario('a reload is announced after its async handlers', async ({ core, CORE, write, require, until }) => {
  const events = (globalThis.events = [])
  require(
    write(
      'server/db.js',
      `require(${CORE}).hot(module).dispose(() =>
    new Promise((resolve) => setTimeout(resolve, 100)).then(() => events.push('closed')))`,
    ),
  )
  core.watch({ watch: ['./server'], onInvalidate: () => events.push('announced') })
  write('server/db.js', '')
  await until(() => events, ['closed', 'announced'])
})

scenario(
  'a module that throws cleans up at once, and leaves nothing behind',
  async ({ assert, core, CORE, write, require }) => {
    core.track([])
    globalThis.closes = 0
    const dep = write('dep.js', '')
    const file = write(
      'db.js',
      `require('./dep'); require(${CORE}).hot(module).dispose(() => closes++); throw new Error('no')`,
    )
    assert.throws(() => require(file), /no/)
    assert.equal(require.cache[file], undefined)
    assert.equal(globalThis.closes, 1)
    require(write(file, ''))
    assert.deepEqual(core.invalidate([dep]).evicted, [dep])
    await core.invalidate([file]).disposed
    assert.equal(globalThis.closes, 1)
  },
)

scenario('hot rejects what is no module', ({ assert, core }) => {
  assert.throws(() => core.hot(), { name: 'TypeError', message: /`module` or `import.meta`/ })
  assert.throws(() => core.hot({ url: 'file:///a.js' }).dispose(1), {
    name: 'TypeError',
    message: /`handler`/,
  })
})
