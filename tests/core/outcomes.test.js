// Ordinary servers. An edit is served, or it is announced as not served, and it never breaks the server.
import { expect, test } from 'vitest'
import { told } from '../support/log.js'
import { createProject } from '../support/project.js'
import { HOT, listen, serveFiles, serveRegistered } from '../support/registered.js'
import { serve } from '../support/serve.js'

const value = (n) => `module.exports = ${n}`
const SUCCESS = told('evict')

test('what the entry point holds is not disposed or run twice, and each edit names the chain', async () => {
  const server = await serveRegistered({
    'config.js': value(1),
    'db.js': `require('./config'); exports.state = 'open'; ${HOT}.dispose(() => (exports.state = 'closed'))`,
    'app.js': `const db = require('./db'); globalThis.runs = (globalThis.runs ?? 0) + 1
      ${listen(`[db.state, require('./app'), require('./db') === db, runs].join()`)}; module.exports = 'app'`,
    'server.js': `require('./app')`,
  })
  for (const n of [2, 3]) {
    const log = await server.save('config.js', value(n))
    expect(log).toMatch(told('warn', 'config.js', 'server.js', 'app.js', 'db.js', 'config.js'))
    expect(log).toContain('import it on each use')
    expect(await server.text()).toBe('open,app,true,1')
  }
  expect(server.output).not.toMatch(SUCCESS)
})

const HOLDERS = {
  'an import statement beside an import()': [
    'server.mjs',
    `import one from './leaf.js'; ${listen(`(await import('./leaf.js')).default === one && one`)}`,
  ],
  'a require at the top beside one per request': [
    'server.js',
    `const one = require('./leaf.js'); ${listen(`require('./leaf.js') === one && one`)}`,
  ],
  'a helper that is called at the top and in each request': [
    'server.js',
    `const load = () => require('./leaf.js'); const one = load(); ${listen('load() === one && one')}`,
  ],
  'such a helper in another file': [
    'server.js',
    `const load = require('./load.js'); const one = load(); ${listen('load() === one && one')}`,
  ],
  'import().then': [
    'server.mjs',
    `import('./leaf.js').then((one) => ${listen(`(await import('./leaf.js')) === one && one.default`)})`,
  ],
  'a require that only warms up': ['server.js', `require('./leaf.js'); ${listen(`require('./leaf.js')`)}`],
  'an import() that only warms up': [
    'server.mjs',
    `await import('./leaf.js'); ${listen(`(await import('./leaf.js')).default`)}`,
  ],
  'an import() in an async main': [
    'server.mjs',
    `async function main() { await null; const one = await import('./leaf.js'); ${listen('one.default')} }; main()`,
  ],
  'createRequire in an ES module': [
    'server.mjs',
    `const one = process.getBuiltinModule('module').createRequire(import.meta.url)('./leaf.js'); ${listen('one')}`,
  ],
  'an autoloader': ['server.js', `const one = require('autoload')(__dirname + '/leaf.js'); ${listen('one')}`],
  'an async autoloader': [
    'server.js',
    `require('autoload').later(__dirname + '/leaf.js').then((one) => ${listen('one.default')})`,
  ],
  jiti: [
    'server.js',
    `require('jiti').createJiti(__filename, { fsCache: false }).import('./page.ts').then((one) => ${listen('one.default')})`,
  ],
}
const TOOLS = {
  'load.js': `module.exports = () => require('./leaf.js')`,
  'node_modules/autoload/index.js': `module.exports = (file) => require(file)
    module.exports.later = async (file) => (await null, import(require('node:url').pathToFileURL(file)))`,
  'page.ts': `import leaf from './leaf.js'; export default leaf as number`,
}

test.for(Object.keys(HOLDERS))('%s at the start is a holder', async (name) => {
  const [entry, code] = HOLDERS[name]
  const server = await serveRegistered({ ...TOOLS, 'leaf.js': value(1), [entry]: code }, entry)
  for (const n of [2, 3]) {
    expect(await server.save('leaf.js', value(n))).toMatch(told('warn', 'leaf.js', /server\.m?js/))
    expect(await server.text()).toBe('1')
  }
})

const LAZY_HOLDERS = {
  '??=': `one ??= require('./leaf.js')`,
  '|| and import()': `(one = one || (await import('./leaf.js'))).default`,
  'an if': `(() => { if (!one) { one = require('./leaf.js') } return one })()`,
  'a computed name': `(one ??= {}).leaf ??= require('./' + 'leaf.js')`,
}

test.for(Object.keys(LAZY_HOLDERS))('what a request loads once, with %s, is held', async (name) => {
  const files = { 'leaf.js': value(1), 'server.js': `let one; ${listen(LAZY_HOLDERS[name])}` }
  const server = await serveRegistered(files)
  // The second request shows that it does not ask again.
  expect(await server.text()).toBe('1')
  expect(await server.save('leaf.js', value(2))).toMatch(told('warn', 'leaf.js', 'server.js'))
  expect(await server.text()).toBe('1')
})

test('a module that is loaded in a request holds what its top level imports', async () => {
  const server = await serveRegistered({
    'leaf.js': value(1),
    'app.mjs': `const one = await import('./leaf.js'); export const read = async () => [one, await import('./leaf.js')].map((m) => m.default)`,
    'server.js': `let app; ${listen(`(app ??= await import('./app.mjs')).read()`)}`,
  })
  await server.text()
  expect(await server.save('leaf.js', value(2))).toMatch(told('warn', 'leaf.js', 'server.js'))
  expect(await server.text()).toBe('1,1')
})

const PAUSE = 'await new Promise((resolve) => setTimeout(resolve, 60))'
// Programs with no server: the entry point, its source, and whether a save is hot.
const LOOPS = {
  'a timer': ['job.js', `setInterval(() => console.log('got', require('./leaf.js')), 60)`, true],
  'an async loop': [
    'job.js',
    `(async () => { for (;;) { console.log('got', require('./leaf.js')); ${PAUSE} } })()`,
    true,
  ],
  'a loop at the top': [
    'job.mjs',
    `for (;;) { console.log('got', (await import('./leaf.js')).default); ${PAUSE} }`,
    true,
  ],
  'a timer beside a copy': [
    'job.js',
    `const load = () => require('./leaf.js'), one = load(); setInterval(() => console.log('got', load(), one), 60)`,
    false,
  ],
  'a loop beside a copy': [
    'job.mjs',
    `const one = await import('./leaf.js'); for (;;) { console.log('got', (await import('./leaf.js')).default); ${PAUSE} }`,
    false,
  ],
}

test.for(Object.keys(LOOPS))('with no server, %s is judged by what it does', async (name) => {
  const [entry, code, isHot] = LOOPS[name]
  const { root, write } = createProject()
  write('leaf.js', value(1))
  write(entry, code)
  const job = await serve(root, ['--import', '@require-cache/core/register', entry])
  await expect.poll(() => job.output.split('got 1').length).toBeGreaterThan(4)
  write('leaf.js', value(2))
  await expect.poll(() => job.output).toMatch(isHot ? 'got 2' : told('warn'))
  expect(job.output).not.toMatch(isHot ? told('warn') : 'got 2')
})

const ASKERS = {
  'a require per request beside one that is kept': {
    'other.js': '',
    'server.js': `let other; ${listen(`other ??= require('./other.js'), require('./leaf.js')`)}`,
  },
  'a require per request': { 'server.js': listen(`require('./leaf.js')`) },
  'a router that the entry point holds': {
    'router.js': `module.exports = () => require('./leaf.js')`,
    'server.js': `const route = require('./router'); ${listen('route()')}`,
  },
  'a reloadable module that keeps what it asked for late': {
    'app.js': `let leaf; module.exports = () => (leaf ??= require('./leaf.js'))`,
    'server.js': listen(`require('./app')()`),
  },
  'an autoloader that the entry point uses too': {
    'app.js': `module.exports = require('autoload')(__dirname + '/leaf.js')`,
    'server.js': `require('autoload'); ${listen(`require('./app')`)}`,
  },
  'an async autoloader': {
    'app.js': `module.exports = require('autoload').later(__dirname + '/leaf.js')`,
    'server.js': listen(`(await require('./app')).default`),
  },
}

test.for(Object.keys(ASKERS))('%s gets new code', async (name) => {
  const server = await serveRegistered({ ...TOOLS, 'leaf.js': value(1), ...ASKERS[name] })
  for (const n of [2, 3]) {
    server.write('leaf.js', value(n))
    await expect.poll(server.text).toBe(String(n))
  }
  expect(server.output).not.toMatch(/entry point|restart/)
})

test('modules that jiti loads on each request follow their imports', async () => {
  const server = await serveRegistered({
    'leaf.ts': 'export default 1 as number',
    'page.ts': `export { default } from './leaf'`,
    'server.js': `const jiti = require('jiti').createJiti(__filename, { fsCache: false }); ${listen(`jiti.import('./page.ts', { default: true })`)}`,
  })
  for (const n of [2, 3]) {
    expect(await server.save('leaf.ts', `export default ${n} as number`)).toMatch(SUCCESS)
    expect(await server.text()).toBe(String(n))
  }
})

test('one save of a held file and a free one reloads the free one', async () => {
  const server = await serveRegistered({
    'a.js': value(1),
    'b.js': value(1),
    'server.js': `const a = require('./a'); ${listen(`[a, require('./a'), require('./b')]`)}`,
  })
  server.write('a.js', value(2))
  await server.save('b.js', value(2), told('warn', 'a.js'))
  await expect.poll(server.text).toBe('1,1,2')
})

const client = (n) => `exports.Client = class Client { value = ${n} }`
const GLOBALS = {
  'an instance': `module.exports = globalThis.db ??= new Client()`,
  'an instance in an object': `module.exports = (globalThis.cache ??= { db: new Client() }).db`,
  'a proxy that hides its prototype': `module.exports = globalThis.db ??= new Proxy(new Client(), { getPrototypeOf: () => Object.prototype })`,
  'a proxy of one': `module.exports = globalThis.db ??= new Proxy(new Client(), {})`,
  'one that a dispose handler leaves': `module.exports = globalThis.db ??= new Client(); ${HOT}.dispose(() => {})`,
}
const withGlobal = (code) =>
  serveRegistered({
    'node_modules/lib/index.js': client(1),
    'db.js': `const { Client } = require('lib'); ${code}`,
    'server.js': `Object.defineProperty(globalThis, 'trap', { enumerable: true, get: () => process.exit(1) }); ${listen(`require('./db').value`)}`,
  })

test.for(Object.keys(GLOBALS))('a global that keeps %s is a holder', async (name) => {
  const server = await withGlobal(GLOBALS[name])
  for (const n of [2, 3]) {
    expect(await server.save('node_modules/lib/index.js', client(n))).toMatch(
      told('warn', '', /globalThis\.(cache\.)?db/, 'instance'),
    )
    expect(await server.text()).toBe('1')
  }
  expect(server.output).not.toMatch(SUCCESS)
})

test('a comment does not hide an export that a global keeps', async () => {
  const schema = (n) => `// the global schema\nmodule.exports = { value: ${n} }`
  const server = await serveRegistered({
    'schema.js': schema(1),
    'server.js': listen(
      `(globalThis.db ??= { schema: require('./schema') }).schema.value + require('./schema').value`,
    ),
  })
  expect(await server.save('schema.js', schema(2))).toMatch(
    told('warn', 'schema.js', 'globalThis.db', 'export'),
  )
  expect(await server.text()).toBe('2')
})

test('a global is no holder once a handler removes it, or if its class stays', async () => {
  const server = await withGlobal(
    `module.exports = globalThis.db ??= new Client(); ${HOT}.dispose(() => delete globalThis.db)`,
  )
  expect(await server.save('node_modules/lib/index.js', client(2))).toMatch(SUCCESS)
  expect(await server.text()).toBe('2')
  for (const n of [3, 4]) {
    const code = `const { Client } = require('lib'); globalThis.db ??= new Client(); module.exports = { Client, value: ${n} }`
    expect(await server.save('db.js', code)).toMatch(SUCCESS)
    expect(await server.text()).toBe(String(n))
  }
})

test('an env file that a module read is not taken for reloaded', async () => {
  const server = await serveRegistered({
    '.env': 'one',
    'config.js': `module.exports = process.env.WORD ??= require('node:fs').readFileSync('.env', 'utf8')`,
    'server.js': listen(`require('./config')`),
  })
  expect(await server.save('.env', 'two')).toMatch(told('warn', '.env'))
})

test('watch() evicts what the entry point holds, and calls it a success if onInvalidate loads it again', async () => {
  const server = await serveFiles(
    {
      'node_modules/lib/index.js': `module.exports = require('.made/client')`,
      'node_modules/.made/client.js': value(1),
      'app.js': `module.exports = require('lib')`,
      'other.js': value(1),
      'server.js': `let app = require('./app'); require('./other')
        require('@require-cache/core').watch({ watch: ['.'], onInvalidate: () => (app = require('./app')) })
        ${listen(`[app, require('./other')]`)}`,
    },
    ['server.js'],
  )
  expect(await server.save('node_modules/.made/client.js', value(2))).toMatch(SUCCESS)
  expect(await server.save('other.js', value(2))).toMatch(told('warn', 'other.js'))
  expect(await server.text()).toBe('2,2')
})

test('the option restart warns where the host cannot restart', async () => {
  const server = await serveFiles(
    {
      'schema.txt': '1',
      'generated/a.txt': '1',
      'deep/x.graphql': '1',
      'server.js': `require('@require-cache/core').watch({ restart: ['./schema.txt', './generated', /\\.graphql$/] }); ${listen('1')}`,
    },
    ['server.js'],
  )
  for (const file of [
    'schema.txt',
    'generated/a.txt',
    'generated/new/b.txt',
    'deep/x.graphql',
    'schema.txt',
  ]) {
    expect(await server.save(file, String(Math.random()))).toMatch(told('warn', file, '`restart`'))
  }
})

test.for((process.env.SEEDS ?? '11111,22222,33333,44444').split(',').map(Number))(
  'in a random graph no file has two instances, and each edit is fresh or warned of (seed %i)',
  async (seed) => {
    let state = seed
    const random = (n) => Math.floor(((state = (state * 48_271) % 2_147_483_647) / 2_147_483_647) * n)
    const size = 12
    const esmCount = 1 + random(6)
    const nameOf = (i) => `m${i}.${i < esmCount ? 'mjs' : 'cjs'}`
    const edges = Array.from({ length: size }, () => [])
    for (let to = 1; to < size; to++) {
      for (const from of new Set([random(to), random(to)]))
        edges[from].push({ to, isStatic: random(2) === 0 })
    }
    // `visit` reports each instance that it can reach, through what is held and what is asked for anew.
    function source(i, version) {
      const esm = i < esmCount
      const top = edges[i]
        .filter((edge) => edge.isStatic)
        .map(({ to }) =>
          esm ? `import d${to} from './${nameOf(to)}'` : `const d${to} = require('./${nameOf(to)}')`,
        )
      const get = ({ to, isStatic }) =>
        isStatic ? `d${to}` : esm ? `(await import('./${nameOf(to)}')).default` : `require('./${nameOf(to)}')`
      return `${top.join('\n')}
        const id = '${version}:' + Math.random()
        async function visit(seen) { (seen[${i}] ??= []).push(id); ${edges[i].map((edge) => `await (${get(edge)})(seen);`).join('')} return seen }
        ${esm ? 'export default' : 'module.exports ='} visit
        ;${i === 0 ? listen('JSON.stringify(await visit([]))') : ''}`
    }
    const held = new Set([0])
    for (const i of held) for (const { to, isStatic } of edges[i]) if (isStatic) held.add(to)

    const server = await serveRegistered(
      Object.fromEntries(edges.map((_, i) => [nameOf(i), source(i, 0)])),
      nameOf(0),
    )
    for (let version = 1; version <= 12; version++) {
      const i = 1 + random(size - 1)
      const log = await server.save(nameOf(i), source(i, version))
      const seen = JSON.parse(await server.text())
      for (const ids of seen) expect(new Set(ids).size).toBe(1)
      expect([told('warn').test(log), SUCCESS.test(log), seen[i][0].startsWith(`${version}:`)]).toEqual([
        held.has(i),
        !held.has(i),
        !held.has(i),
      ])
    }
  },
)
