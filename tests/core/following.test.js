// What is followed with no options.
import { scenario } from '../support/scenario.js'

for (const store of ['', '.pnpm/client@1.0.0/node_modules/']) {
  scenario(
    `a generated client behind a library is followed (${store ? 'in pnpm’s store' : 'flat'})`,
    async ({ assert, core, write, link, require, until, input: store }) => {
      write(
        `node_modules/${store}client/index.js`,
        `module.exports = { ...require('.made/client'), pool: require('pool') }`,
      )
      if (store) link('node_modules/client', `node_modules/${store}client`)
      write('node_modules/pool/index.js', '')
      const generate = (n) => write(`node_modules/${store}.made/client/index.js`, `exports.value = ${n}`)
      generate(1)
      core.watch()
      const { pool } = require(write('page.js', `module.exports = require('client')`))
      for (const n of [2, 3]) {
        generate(n)
        await until(() => require('./page').value, n)
      }
      assert.equal(require('./page').pool, pool)
    },
    { input: store },
  )
}

scenario(
  'a copy is followed, and the project’s own files are not',
  async ({ assert, core, addPackage, write, load, require, until }) => {
    const libs = [false, true].map((esm) => addPackage(`lib-${esm}`, { copy: true, esm, declare: false }))
    core.watch()
    const own = require(write('own.js', ''))
    const read = () => Promise.all(libs.map(async ({ name }) => (await load(name)).value))
    await read()
    write('own.js', '// edited')
    for (const lib of libs) lib.set('v2')
    await until(read, ['v2', 'v2'])
    assert.equal(require('./own.js'), own)
  },
)

scenario('the packages in Yarn’s store are separate', ({ assert, core, write, require }) => {
  const leaf = write('node_modules/.store/a-npm-1/package/index.js', '')
  require(write('node_modules/.store/b-npm-1/package/index.js', `require('../../a-npm-1/package')`))
  const { evicted, kept } = core.invalidate([leaf])
  assert.deepEqual([evicted, kept[0].reason], [[leaf], 'third-party'])
})

const READS = {
  'readFileSync in CommonJS': [
    'cjs',
    `exports.value = require('node:fs').readFileSync(__dirname + '/query.sql', 'utf8')`,
  ],
  'a helper from another package': [
    'cjs',
    `exports.value = require(process.cwd() + '/node_modules/reader')(__dirname + '/query.sql')`,
  ],
  'a named import of readFileSync': [
    'mjs',
    `import { readFileSync } from 'node:fs'; export const value = readFileSync(new URL('query.sql', import.meta.url), 'utf8')`,
  ],
  'an awaited readFile, in a function, after a timer': [
    'mjs',
    `import { readFile } from 'node:fs/promises'
    async function read() { await new Promise((resolve) => setTimeout(resolve)); return await readFile(import.meta.dirname + '/query.sql', 'utf8') }
    export const value = await read()`,
  ],
}
for (const [name, input] of Object.entries(READS)) {
  scenario(
    `a file that a module reads while it loads is its import: ${name}`,
    async ({ core, addPackage, write, load, until, input: [extension, code] }) => {
      const { dir } = addPackage('lib')
      write(
        'node_modules/reader/index.js',
        `module.exports = (file) => require('node:fs').readFileSync(file, 'utf8')`,
      )
      write(`${dir}/query.${extension}`, code)
      write('page.mjs', `export { value } from 'lib/query.${extension}'`)
      core.watch()
      for (const value of ['one', 'two', 'three']) {
        write(`${dir}/query.sql`, value)
        await until(async () => (await load('./page.mjs')).value, value)
      }
    },
    { input },
  )
}

scenario(
  'what nothing loaded, what is read later and what a module stores cause nothing',
  async ({ assert, core, addPackage, write, require, until, logged }) => {
    const [lib, other] = [addPackage('lib'), addPackage('other')]
    for (const name of ['later.txt', 'store.json']) write(`${lib.dir}/${name}`, '0')
    write(
      `${lib.dir}/index.js`,
      `const fs = require('node:fs')
    let count = Number(fs.readFileSync(__dirname + '/store.json'))
    exports.use = () => fs.writeFileSync(__dirname + '/store.json', ++count + fs.readFileSync(__dirname + '/later.txt'))`,
    )
    core.watch()
    const before = require('lib')
    for (const value of ['v2', 'v3']) {
      before.use()
      for (const name of ['README.md', 'dist/value.js', 'test.js', '.turbo/log', 'later.txt'])
        write(`${lib.dir}/${name}`, value)
      require('other')
      other.set(value)
      await until(() => require('other').value, value)
    }
    assert.equal(require('lib'), before)
    assert.equal(logged(/ more changed/).length, 0)
  },
)

scenario(
  'a hard link that is written through its other name',
  async ({ fs, core, addPackage, patch, write, at, require, until }) => {
    const lib = addPackage('lib', { copy: true })
    patch('package.json', { dependencies: { lib: 'file:../source' } })
    fs.linkSync(lib.file, at('../value.js'))
    core.watch()
    for (const value of ['v2', 'v3', 'v4']) {
      require('lib')
      write('../value.js', `exports.value = '${value}'`)
      await until(() => require('lib').value, value)
    }
  },
)

for (const esm of [false, true]) {
  for (const what of ['dist', 'dist/value.js', 'index.js']) {
    scenario(
      `${what} in a package is a link, and is pointed elsewhere (${esm ? 'ESM' : 'CommonJS'})`,
      async ({ fs, core, addPackage, write, remove, load, until, input: { esm, what } }) => {
        const { dir } = addPackage('lib', { copy: true, esm })
        const set = (name, value) =>
          write(`${dir}/${name}/value.js`, `${esm ? 'export const value' : 'exports.value'} = '${value}'`)
        const point = (name) =>
          fs.symlinkSync(`${dir}/${name}${what === 'dist' ? '' : '/value.js'}`, remove(`${dir}/${what}`))
        const read = async () => (await load('./page.mjs')).value
        write('page.mjs', `export { value } from 'lib'`)
        for (const name of ['a', 'b', 'c']) set(name, name)
        point('a')
        core.watch()
        for (const name of ['a', 'b', 'c']) {
          point(name)
          await until(read, name)
          set(name, `${name} edited`)
          await until(read, `${name} edited`)
        }
      },
      { input: { esm, what } },
    )
  }

  scenario(
    `a link is replaced by a copy, and the copy by a link (${esm ? 'ESM' : 'CommonJS'})`,
    async ({ core, addPackage, write, remove, load, until, input: esm }) => {
      write('page.mjs', `export { value } from 'lib'`)
      const read = async () => (await load('./page.mjs')).value
      core.watch()
      for (const [index, copy] of [false, true, false].entries()) {
        remove('node_modules/lib')
        const lib = addPackage('lib', { esm, copy, value: `${index}` })
        await until(read, `${index}`)
        lib.set(`${index} edited`)
        await until(read, `${index} edited`)
      }
    },
    { input: esm },
  )
}

scenario('a new file that shadows a loaded one', async ({ core, addPackage, write, require, until }) => {
  const { dir } = addPackage('lib')
  write(`${dir}/index.js`, `module.exports = require('./x')`)
  write(`${dir}/x/index.js`, 'module.exports = 1')
  core.watch()
  require('lib')
  write(`${dir}/x.js`, 'module.exports = 2')
  await until(() => require('lib'), 2)
})

for (const isWatched of [true, false]) {
  scenario(
    `a package that goes ${isWatched ? 'after' : 'before'} it is watched, and comes back the same file by file, evicts nothing`,
    async ({ assert, core, fs, addPackage, at, patch, remove, write, require, until, input: isWatched }) => {
      const [lib, clock] = [addPackage('lib', { copy: true }), addPackage('clock')]
      patch(`${lib.dir}/package.json`, { main: 'dist/value', exports: undefined })
      const files = [lib.file, at(`${lib.dir}/package.json`)].map((file) => [
        file,
        fs.readFileSync(file, 'utf8'),
      ])
      core.watch()
      const before = require('lib')
      let ticks = 0
      async function tick() {
        require('clock')
        clock.set(`${++ticks}`)
        await until(() => require('clock').value, `${ticks}`)
      }
      if (isWatched) await tick()
      remove(lib.dir)
      await tick()
      for (const [file, content] of files) {
        write(file, content)
        await tick()
      }
      assert.equal(require('lib'), before)
      lib.set('v2')
      await until(() => require('lib').value, 'v2')
    },
    { input: isWatched },
  )
}

scenario(
  'what the entry point imported before watch() is followed',
  ({ assert, addPackage, write, require, CORE, told }) => {
    const lib = addPackage('lib', { copy: true, esm: true })
    const main = write(
      'main.mjs',
      `import fs from 'node:fs'; import { watch } from ${CORE}; import 'lib'
    // With the function from before the hooks, the write counts as the user's.
    const { writeFileSync } = fs
    watch()
    writeFileSync(${JSON.stringify(lib.file)}, 'export const value = 2')
    const timer = setInterval(() => {}, 20_000)
    console.warn = (message) => (console.log(message), clearInterval(timer))`,
    )
    const output = require('node:child_process').execFileSync(process.execPath, [main], { timeout: 30_000 })
    assert.match(String(output), told('warn', 'value.js', 'main.mjs'))
  },
)
