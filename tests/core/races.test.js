import { scenario } from '../support/scenario.js'

async function evictInFlight({ assert, core, write, load, input: seed }) {
  let state = seed
  const random = (n) => Math.floor(((state = (state * 48_271) % 2_147_483_647) / 2_147_483_647) * n)
  const turns = async (count) => {
    for (let turn = 0; turn < count; turn++) await new Promise(setImmediate)
  }
  // Each module imports the next two, and CommonJS comes last.
  const names = Array.from({ length: 8 }, (_, i) => `./m${i}.${i < 4 ? 'mjs' : 'cjs'}`)
  const own = names.map(() => 0)
  const importsOf = (i) => [i + 1, i + 2].filter((k) => k < names.length)
  const valueOf = (i) => importsOf(i).reduce((sum, k) => sum + valueOf(k), own[i])
  function edit(i) {
    const lines = importsOf(i).map((k) =>
      i < 4 ? `import d${k} from '${names[k]}'` : `const d${k} = require('${names[k]}')`,
    )
    const sum = [(own[i] = random(1e6)), ...importsOf(i).map((k) => `d${k}`)].join(' + ')
    return write(names[i], [...lines, `${i < 4 ? 'export default' : 'module.exports ='} ${sum}`].join('\n'))
  }
  names.forEach((_, i) => edit(i))
  core.track(['.'])

  for (let round = 0; round < 60; round++) {
    const underWay = []
    for (let step = 0; step < 3; step++) {
      underWay.push(load(names[random(8)]).catch(() => {}))
      await turns(random(25))
      core.invalidate([edit(random(8))])
    }
    await Promise.all(underWay)
    for (const [i, name] of names.entries())
      assert.equal((await load(name)).default, valueOf(i), `round ${round}, ${name}`)
    // An edge that was lost, or a module that is loaded unbeknown, shows at the next edit.
    assert.equal(core.invalidate([edit(7)]).evicted.length, 8, `round ${round}`)
  }
}

for (const seed of (process.env.SEEDS ?? '11111,22222,33333').split(',').map(Number)) {
  scenario(`evictions among loads in flight lose nothing (seed ${seed})`, evictInFlight, { input: seed })
}

scenario(
  'CommonJS that an import has read, and has yet to run, runs once and as it is now',
  async ({ assert, core, write, load, require }) => {
    const source = (value) => `exports.value = '${value}'; globalThis.runs.push('${value}')`
    const runs = (globalThis.runs = [])
    const leaf = write('leaf.cjs', source('old'))
    // Nothing runs until the end of this chain has been read.
    for (let i = 0; i < 20; i++) write(`chain${i}.mjs`, i < 19 ? `import './chain${i + 1}.mjs'` : '')
    write('page.mjs', `export { default as leaf, value } from './leaf.cjs'; import './chain0.mjs'`)
    core.track(['.'])

    const underWay = load('./page.mjs')
    for (let turn = 1; !require.cache[leaf]; turn++) await (turn % 100 || new Promise(setImmediate))
    core.invalidate([write('leaf.cjs', source('new'))])

    const [earlier, later] = [await underWay, await load('./page.mjs')]
    assert.deepEqual([earlier.value, later.value], ['new', 'new'])
    assert.equal(later.leaf, require(leaf))
    assert.deepEqual(runs, ['new'])
  },
)

scenario(
  'a hook that loads a module of its own does not hide the edge',
  ({ assert, core, write, require }) => {
    const Module = require('node:module')
    const helpers = [1, 2].map((n) => write(`helper${n}.js`, ''))
    const { _resolveFilename: resolve } = Module
    Module._resolveFilename = function (id, ...rest) {
      if (id === '../leaf') require(helpers.pop())
      return resolve.call(this, id, ...rest)
    }
    core.track([])
    const leaf = write('leaf.js', '')
    // The first page loads the leaf, and the second finds it in the cache.
    const pages = ['a', 'b'].map((dir) => write(`${dir}/page.js`, `require('../leaf')`))
    for (const page of pages) require(page)
    assert.deepEqual(core.invalidate([leaf]).evicted, [...pages, leaf])
  },
)

scenario(
  'a link that moves, moves back and moves again gets the restart that was called off',
  async ({ assert, addPackage, write, link, require, until }) => {
    const core = require('@require-cache/core/internal')
    const [first, second] = ['one', 'two'].map((name) =>
      addPackage(name, { folder: `node_modules/.store/${name}/package`, declare: false }),
    )
    link('node_modules/lib', first.dir)
    const config = write('config.js', `require('lib')`)
    const restarts = []
    let plans = 0
    core.createSession({
      project: core.resolveProject(core.resolveOptions(), process.cwd()),
      logger: core.createLogger(),
      roleOf: (file) => (file === config ? 'config' : undefined),
      // It moves back during the first plan, and so before the restart can be due.
      importersOf: () => void (plans++ === 0 && link('node_modules/lib', first.dir)),
      restart: (changed) => restarts.push(changed),
    })
    require(config)
    link('node_modules/lib', second.dir)
    await until(() => plans > 0)
    const undoneAt = Date.now()
    await until(() => Date.now() - undoneAt > 2 * core.TIMES.installQuiet)
    assert.deepEqual(restarts, [])
    link('node_modules/lib', second.dir)
    await until(() => restarts.length, 1)
  },
)
