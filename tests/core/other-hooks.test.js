// Other tools hook the same loaders. With no edit we change nothing for them, and after one they still apply.
import { execFileSync } from 'node:child_process'
import { expect, test } from 'vitest'
import { createProject, NODE } from '../support/project.js'
import { editTwice } from '../support/preloads.js'
import { scenario } from '../support/scenario.js'

scenario(
  'an earlier alias and a mock hold after a failed require, and after a change',
  ({ assert, core, addPackage, patch, write, require }) => {
    const Module = require('node:module')
    const libs = ['aliased', 'mocked'].map((name) => addPackage(name, { copy: true }))
    for (const { dir } of libs) patch(`${dir}/package.json`, { exports: './index.js' })
    const fake = write('fake.js', `exports.value = 'alias'`)
    const { _resolveFilename: resolve, _load: load } = Module
    Module._resolveFilename = (id, ...rest) => resolve.call(Module, id === 'aliased' ? fake : id, ...rest)
    Module._load = (id, ...rest) => (id === 'mocked' ? { value: 'mock' } : load.call(Module, id, ...rest))
    core.track(['aliased', 'mocked'])
    const read = () => libs.map(({ name }) => require(name).value)
    for (const { name } of libs) assert.throws(() => require(`${name}/package.json`))
    assert.deepEqual(read(), ['alias', 'mock'])
    core.invalidate(libs.map(({ dir }) => patch(`${dir}/package.json`, { exports: './dist/value.js' })))
    assert.deepEqual([...read(), ...read()], ['alias', 'mock', 'alias', 'mock'])
  },
)

for (const place of ['a module', 'a mock', 'a module under a later hook']) {
  scenario(
    `${place} that imports during a require() gets the new code`,
    async ({ assert, input, core, addPackage, write, require, load }) => {
      const Module = require('node:module')
      const lib = addPackage('lib', { esm: true })
      const { _load: original } = Module
      if (input === 'a mock')
        Module._load = (id, ...rest) => (id === './lazy.js' ? load('lib') : original(id, ...rest))
      write('lazy.js', `module.exports = import('lib')`)
      core.track(['lib'])
      if (input.endsWith('hook'))
        Module.registerHooks?.({ resolve: (id, context, next) => next(id, context) })
      assert.equal((await require('./lazy.js')).value, 'v1')
      core.invalidate([lib.set('v2')])
      assert.equal((await require('./lazy.js')).value, 'v2')
    },
    { input: place },
  )
}

scenario(
  'a condition that an earlier hook adds holds after exports has changed',
  async ({ assert, core, addPackage, patch, write, require, load, canHookRequire }) => {
    const Module = require('node:module')
    const { dir } = addPackage('lib', { copy: true })
    const resolve = (id, context, next) =>
      next(id, { ...context, conditions: [...context.conditions, 'special'] })
    if (canHookRequire) Module.registerHooks({ resolve })
    else Module.register(`data:text/javascript,export const resolve = ${encodeURIComponent(resolve)}`)
    function offer(name) {
      write(`${dir}/${name}.js`, `exports.value = '${name}'`)
      return patch(`${dir}/package.json`, { exports: { special: `./${name}.js`, default: './index.js' } })
    }
    offer('first')
    core.track(['lib'])
    assert.equal((await load('lib')).value, 'first')
    core.invalidate([offer('second')])
    assert.equal((await load('lib')).value, 'second')
  },
)

for (const via of ['require', 'load']) {
  scenario(
    `exports that come to point at a missing file are an error (${via})`,
    async (context) => {
      const { assert, core, addPackage, patch, write, input } = context
      const { dir } = addPackage('lib')
      patch(`${dir}/package.json`, { exports: './index.js' })
      core.track(['lib'])
      await context[input]('lib')
      core.invalidate([patch(`${dir}/package.json`, { exports: './next.js' })])
      await assert.rejects(async () => context[input]('lib'), { code: /MODULE_NOT_FOUND/ })
      core.invalidate([write(`${dir}/next.js`, `exports.value = 'v2'`)])
      assert.equal((await context[input]('lib')).value, 'v2')
    },
    { input: via },
  )
}

scenario(
  'a later hook may pass no conditions, or never call the next',
  async ({ assert, core, addPackage, require, load, canHookRequire }) => {
    const Module = require('node:module')
    const lib = addPackage('lib', { esm: true })
    core.track(['lib'])
    const resolve = (id, context, next) =>
      id.startsWith('./dist')
        ? { url: new URL(id, context.parentURL).href, shortCircuit: true }
        : next(id, { ...context, conditions: undefined })
    if (canHookRequire) Module.registerHooks({ resolve })
    else Module.register(`data:text/javascript,export const resolve = ${encodeURIComponent(resolve)}`)
    assert.equal(require(addPackage('other').dir).value, 'v1')
    for (const value of ['v2', 'v3']) {
      core.invalidate([lib.set(value)])
      assert.equal((await load(`./node_modules/lib/index.js`)).value, value)
    }
  },
)

test.for(['@require-cache/core/register', './watch.cjs'])('--require %s', (preload) => {
  const { root, write } = createProject()
  write('watch.cjs', `require('@require-cache/core').watch()`)
  const main = write('main.cjs', `import('node:path').then(() => console.log('started'))`)
  expect(String(execFileSync(NODE, ['--require', preload, main], { cwd: root }))).toBe('started\n')
})

const ORDERS = { before: (tool) => [tool, './ours.cjs'], after: (tool) => ['./ours.cjs', tool] }

test.for(Object.keys(ORDERS).flatMap((order) => ['commonjs', 'module'].map((type) => [order, type])))(
  'tsx %s us, in a %s project',
  ([order, type]) => {
    const project = createProject()
    project.write('page.ts', `export { value } from './leaf.js'`)
    expect(editTwice(project, ORDERS[order]('tsx'), type, 'ts')).toBe('one,two,three')
  },
)

test.for(Object.keys(ORDERS))(
  'import-in-the-middle %s us still patches what a reloaded module imports',
  (order) => {
    const project = createProject()
    project.addPackage('dep', { copy: true, esm: true })
    project.write(
      'trace.mjs',
      `import Module from 'node:module'
    import { Hook } from 'import-in-the-middle'
    process.noDeprecation = true
    Module.register('import-in-the-middle/hook.mjs', import.meta.url)
    new Hook(['dep'], (exports) => { exports.value = '!' })`,
    )
    project.write(
      'page.js',
      `import * as leaf from './leaf.js'; import * as dep from 'dep'; export const value = leaf.value + dep.value`,
    )
    expect(editTwice(project, ORDERS[order]('./trace.mjs'), 'module', 'js')).toBe('one!,two!,three!')
  },
)

scenario(
  'CommonJS TypeScript with imports and exports of types keeps its exports',
  ({ assert, core, write, require }) => {
    core.track([])
    // Node 20 runs no TypeScript, but must leave the file to whoever does.
    if (!process.features.typescript)
      require.extensions['.ts'] = (module, file) =>
        module._compile(
          require('node:fs')
            .readFileSync(file, 'utf8')
            .replace(/^(im|ex)port.*/gm, ''),
          file,
        )
    for (const n of [1, 2, 3]) {
      core.invalidate([
        write(
          'a.ts',
          `import type { Stats } from 'node:fs'\nexport type A = Stats\nexport interface B {}\nmodule.exports = { n: ${n} }`,
        ),
      ])
      assert.deepEqual(require('./a.ts'), { n })
    }
  },
)

test('the deprecation of module.parent still reaches the user', () => {
  const { root, write } = createProject()
  write('page.js', 'module.parent')
  const main = write(
    'main.cjs',
    `require('@require-cache/core').watch(); process.on('warning', ({ code }) => console.log(code)); require('./page')`,
  )
  expect(String(execFileSync(NODE, ['--pending-deprecation', main], { cwd: root, stdio: 'pipe' }))).toBe(
    'DEP0144\n',
  )
})

scenario(
  'JSON is one object for import and require, also after a reload',
  async ({ assert, core, write, require, load }) => {
    core.track([])
    const imported = async () => (await load('./data.json', { with: { type: 'json' } })).default
    for (const n of [1, 2, 3, 4]) {
      core.invalidate([write('data.json', { n })])
      const first = n % 2 ? await imported() : require('./data.json')
      assert.deepEqual(first, { n })
      assert.ok(first === require('./data.json') && first === (await imported()))
    }
  },
)

scenario('a loader’s require has extensions and resolve.paths', ({ assert, core, write, at }) => {
  write('a.js', `module.exports = [Object.keys(require.extensions), require.resolve.paths('lib')[0]]`)
  assert.deepEqual(core.createLoader({ from: at('main.js') }).require('./a'), [
    ['.js', '.json', '.node'],
    at('node_modules'),
  ])
})
