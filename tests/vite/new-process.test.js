// What only a new process reaches: the plugin hands Vite's own command line to `require-cache run`.
import { expect, test } from 'vitest'
import { isRunning } from '../support/command.js'
import { listLines, STARTED, told, WHY_HINT } from '../support/log.js'
import { COMMAND, createProject, NODE } from '../support/project.js'
import { serve } from '../support/serve.js'
import { answering, PLUGIN, serveVite, viteArgs } from '../support/vite.js'

/** A tool that takes its preset once for the life of the process, and so outlasts Vite's own restart. */
function createApp({ head = '', expression = 'theme()', ...rest } = {}) {
  const project = createProject()
  const preset = project.addPackage('preset')
  project.write('node_modules/tool/package.json', { name: 'tool' })
  project.write(
    'node_modules/tool/index.js',
    `exports.theme = (name = 'preset') => (globalThis.kept ??= require(name)).value`,
  )
  project.write('vite.config.mjs', answering(`import { theme } from 'tool'; ${head}`, expression, rest))
  return { ...project, preset }
}

async function saveTwice(server, { set }) {
  await expect.poll(server.text).toBe('v1')
  for (const value of ['v2', 'v3']) {
    set(value)
    await expect.poll(server.text).toBe(value)
  }
}

test('each save gives one line, and the port, the environment and the children are as after a start by hand', async () => {
  const app = createApp({
    head: `import { spawn } from 'node:child_process'
      process.env.STARTS = (process.env.STARTS ?? '') + '.'
      const child = spawn(process.execPath, ['-e', 'setInterval(() => {}, 1000)'], { stdio: 'ignore' })`,
    expression: `request.url === '/' ? theme() : [child.pid, process.pid, process.env.STARTS, process.env.GIVEN]`,
  })
  const server = await serveVite(app, [], { env: { GIVEN: 'given' } })
  await expect.poll(server.text).toBe('v1')
  const [firstChild] = (await server.text('/facts')).split(',')
  await saveTwice(server, app.preset)
  const [child, pid, ...env] = (await server.text('/facts')).split(',')
  expect(env).toEqual(['.', 'given'])
  expect(isRunning(firstChild)).toBe(false)
  expect(listLines(server.output)).toEqual(
    Array(2).fill(expect.stringMatching(told('restart', 'value.js', 'globalThis.kept'))),
  )

  expect(listLines(server.output, WHY_HINT)).toHaveLength(1)

  server.child.kill('SIGTERM')
  await server.exited
  await expect.poll(() => [child, pid].filter(isRunning)).toEqual([])
  await expect(server.text()).rejects.toThrow()
})

test('a tool’s lock file does not stand in the way, and its parent is still there', async () => {
  const app = createApp({
    head: `import fs from 'node:fs'
      const isAlive = (pid) => { try { return process.kill(pid, 0) } catch { return false } }
      if (!isAlive(process.ppid)) throw new Error('orphaned')
      if (fs.existsSync('../lock') && isAlive(Number(fs.readFileSync('../lock', 'utf8')))) throw new Error('locked')
      fs.writeFileSync('../lock', String(process.pid))`,
  })
  await saveTwice(await serveVite(app), app.preset)
})

test('the exit code of the new process is that of the command', async () => {
  const app = createApp({ expression: `request.url === '/' ? theme() : process.exit(0)` })
  const server = await serveVite(app)
  await saveTwice(server, app.preset)
  await server.text('/exit').catch(() => {})
  expect(await server.exited).toBe(0)
})

test.runIf(process.platform === 'linux')(
  'under a terminal, Vite’s keys and Ctrl-C work as before',
  async () => {
    const app = createApp()
    app.write(
      'pty.js',
      `require('node:child_process').spawn('script', ['-qefc', 'exec ' + process.argv.slice(2).join(' '), '/dev/null'], { stdio: 'inherit' }).on('exit', process.exit)`,
    )
    const server = await serve(app.root, (port) => ['pty.js', NODE, ...viteArgs(app, port)])
    await saveTwice(server, app.preset)
    await expect.poll(() => server.output.match(/to show help/g)).toHaveLength(3)
    server.child.stdin.write('h\n')
    await expect.poll(() => server.output).toContain('to restart the server')
    server.child.stdin.write('\x03')
    await server.exited
    await expect.poll(() => server.text().catch(() => 'closed')).toBe('closed')
  },
)

test('a start that fails is followed by one that works, though the fix comes before it has ended', async () => {
  const app = createApp({
    head: `try { theme() } catch (error) { console.log(error); await new Promise((resolve) => setTimeout(resolve, 500)); throw error }`,
  })
  const server = await serveVite(app)
  await expect.poll(server.text).toBe('v1')
  for (const value of ['v2', 'v3']) {
    const seen = server.output.length
    app.write(app.preset.file, `throw new Error('not ${value}')`)
    await expect.poll(() => server.output.slice(seen)).toContain(`not ${value}`)
    app.preset.set(value)
    await expect.poll(server.text).toBe(value)
  }
})

test.for([
  ['in CI', { env: { CI: 'true' } }],
  ['under a test runner', { env: { NODE_TEST_CONTEXT: 'child' } }],
  ['with restart: false', { options: '{ restart: false }' }],
])('%s, a build of several files gets one warning', async ([, { env, options }]) => {
  const app = createApp({ options, expression: `request.url === '/' ? theme() : process.pid` })
  const server = await serveVite(app, [], { env })
  await expect.poll(server.text).toBe('v1')
  app.remove(`${app.preset.dir}/dist`)
  app.write(`${app.preset.dir}/index.js`, `exports.value = require('./dist/value.js').value // built`)
  app.preset.set('v2')
  await expect.poll(() => server.output).toMatch(told('warn', '', 'require-cache run'))
  expect([await server.text(), await server.text('/pid')]).toEqual(['v1', String(server.child.pid)])
  expect(listLines(server.output)).toHaveLength(1)
})

test('the app’s own entry point is not replaced', async () => {
  const app = createApp()
  app.write(
    'server.mjs',
    `import { createServer } from 'vite'; await (await createServer({ server: { host: '127.0.0.1' } })).listen(process.env.PORT)`,
  )
  const server = await serve(app.root, ['server.mjs'])
  await expect.poll(server.text).toBe('v1')
  app.preset.set('v2')
  await expect.poll(() => server.output).toMatch(told('warn', '', 'require-cache run'))
})

const VALUE_IN_ENV = {
  loadEnv: `import { loadEnv } from 'vite'; Object.assign(process.env, loadEnv('development', '.', ''))`,
  loadEnvFile: `process.loadEnvFile()`,
}

test.for(Object.keys(VALUE_IN_ENV))('a value that %s has put into process.env', async (name) => {
  const project = createProject()
  const set = (value) => project.write('.env', `WORD=${value}`)
  set('v1')
  const head = `${VALUE_IN_ENV[name]}; console.log('config has', process.env.WORD)`
  project.write('vite.config.mjs', answering(head, 'process.env.WORD'))
  const server = await serveVite(project)
  await saveTwice(server, { set })
  // A restart in place would run the config with the old value once more.
  expect(server.output.match(/(?<=config has )\w+/g)).toEqual(['v1', 'v2', 'v3'])
  expect(listLines(server.output, told('restart', '.env'))).toHaveLength(2)
})

test('what a host has loaded before Vite, and a data file of that', async () => {
  const project = createProject()
  const preset = project.addPackage('preset', { esm: true })
  const setToken = (value) => project.write(`${preset.dir}/token.txt`, value)
  setToken('v1')
  project.write(
    `${preset.dir}/index.js`,
    `import fs from 'node:fs'; export { value } from './dist/value.js'
    export const token = fs.readFileSync(new URL('./token.txt', import.meta.url), 'utf8')`,
  )
  project.write(
    'node_modules/host/cli.mjs',
    `const { value, token } = await import('pre' + 'set'); const { createServer } = await import('vite')
    const configureServer = ({ middlewares }) => void middlewares.use((_, response) => response.end(value + token))
    await (await createServer({ plugins: [{ name: 'host', configureServer }], server: { host: '127.0.0.1' } })).listen(process.env.PORT)`,
  )
  project.write('vite.config.mjs', `${PLUGIN}; export default { plugins: [requireCache()] }`)
  for (const [save, answer] of [
    [() => preset.set('v2'), 'v2v1'],
    [() => setToken('v2'), 'v2v2'],
  ]) {
    // Each in a first process, where no hook has seen the preset load.
    const server = await serve(project.root, ['node_modules/host/cli.mjs'])
    await expect.poll(server.text).toBeDefined()
    save()
    await expect.poll(server.text).toBe(answer)
    await server.stop()
  }
})

test.for([[[]], [[COMMAND, 'run']]])(
  'a save between the load of a preset and the plugin, under %j',
  async ([command]) => {
    const project = createProject()
    const preset = project.addPackage('preset', { esm: true })
    project.write(
      'vite.config.mjs',
      answering(
        `import fs from 'node:fs'; const { value } = await import('preset'.trim()); console.log('has ' + value)
      while (!fs.existsSync('../go')) await new Promise((resolve) => setTimeout(resolve, 10))`,
        'value',
      ),
    )
    const server = await serve(project.root, (port) => [...command, ...viteArgs(project, port)])
    await expect.poll(() => server.output).toMatch(/has v1/)
    preset.set('v2')
    project.write('../go', '')
    await expect.poll(server.text).toBe('v2')
  },
)

test('a config that a tool has required in the name of the project', async () => {
  const project = createProject()
  const preset = project.addPackage('preset')
  project.write('tool.config.js', `exports.value = require('preset').value`)
  project.write(
    'node_modules/tool/index.js',
    `module.exports = require('node:module').createRequire(process.cwd() + '/package.json')('./tool.config.js')`,
  )
  project.write('vite.config.mjs', answering(`import tool from 'tool'`, 'tool.value'))
  await saveTwice(await serveVite(project), preset)
})

test('a preset whose dist is away just after the start', async () => {
  const project = createProject()
  const preset = project.addPackage('preset', { esm: true })
  const page = project.addPackage('page')
  project.write('entry.js', `export { value } from 'page'`)
  const expression = `[value, (await server.ssrLoadModule('/entry.js')).value]`
  project.write('vite.config.mjs', answering(`const { value } = await import('preset'.trim())`, expression))
  const server = await serveVite(project)
  await expect.poll(server.text).toBe('v1,v1')
  project.remove(`${preset.dir}/dist`)
  // This save has the plugin look at what ran before it.
  page.set('v2')
  await expect.poll(server.text).toBe('v1,v2')
  preset.set('v2')
  await expect.poll(server.text).toBe('v2,v2')
})

test('a file that a tool has read as the server started', async () => {
  const project = createProject()
  const set = (value) => project.write('settings.json', JSON.stringify(value))
  set('v1')
  project.write('node_modules/tool/package.json', { name: 'tool' })
  project.write(
    'node_modules/tool/index.js',
    `exports.tool = { name: 'tool', configResolved({ root }) { exports.tool.word = JSON.parse(require('node:fs').readFileSync(root + '/settings.json')) } }`,
  )
  project.write(
    'vite.config.mjs',
    answering(`import { tool } from 'tool'`, 'tool.word').replace('plugins: [', 'plugins: [tool, '),
  )
  await saveTwice(await serveVite(project), { set })
})

test('an object that an inlined file has exported, and that a global keeps', async () => {
  const project = createProject()
  const { file } = project.addPackage('lib', { esm: true })
  const set = (value) => project.write(file, `export const value = { column: '${value}' }`)
  set('v1')
  project.write(
    'page.js',
    `import { value } from 'lib'; export const { schema } = (globalThis.db ??= { schema: value })`,
  )
  project.write('vite.config.mjs', answering('', `(await server.ssrLoadModule('/page.js')).schema.column`))
  const server = await serveVite(project)
  await saveTwice(server, { set })
  expect(server.output).toMatch(told('restart', 'value.js', 'globalThis.db'))
})

test('a new entry in the exports of a linked package costs no restart', async () => {
  const project = createProject()
  const { dir } = project.addPackage('lib', { esm: true })
  project.patch(`${dir}/package.json`, { exports: { '.': './index.js' } })
  project.write('page.js', `export { value } from 'lib'`)
  project.write('vite.config.mjs', answering('', `(await server.ssrLoadModule('/page.js')).value`))
  const server = await serveVite(project)
  await expect.poll(server.text).toBe('v1')
  project.write(`${dir}/more.js`, `export const value = 'more'`)
  project.patch(`${dir}/package.json`, { exports: { '.': './index.js', './more': './more.js' } })
  project.write('page.js', `export { value } from 'lib/more'`)
  await expect.poll(server.text).toBe('more')
  expect(server.output).not.toMatch(/restart/)
})

test.for([undefined, 'true'])(
  'a typo in a pre-bundled package does not end the server, with CI=%s',
  async (CI) => {
    const project = createProject()
    const lib = project.addPackage('lib', { copy: true, esm: true })
    project.write('page.js', `export { value } from 'lib'`)
    const config = `optimizeDeps: { noDiscovery: true, include: ['lib'] }`
    project.write(
      'vite.config.mjs',
      answering('', `(await server.ssrLoadModule('/page.js')).value`, { config }),
    )
    const server = await serveVite(project, [], { env: { CI } })
    await expect.poll(server.text).toBe('v1')
    project.write(lib.file, `export const value = 'v`)
    await expect.poll(() => server.output).toMatch(/unterminated|syntax error/i)
    lib.set('v2')
    await expect.poll(server.text).toBe('v2')
  },
)

test('an app that runs in a child process is followed', async () => {
  const project = createProject()
  const setWord = (word) => project.write('word.js', `module.exports = '${word}'`)
  setWord('one')
  project.write('api.js', `process.send(require('./word.js')); setInterval(() => {}, 1000)`)
  const head = `import { fork } from 'node:child_process'; let word; fork('api.js').on('message', (text) => (word = text))`
  project.write('vite.config.mjs', answering(head, 'word'))
  const server = await serveVite(project)
  await expect.poll(server.text).toBe('one')
  setWord('two')
  await expect.poll(server.text).toBe('two')
  expect(server.output).toMatch(told('restart', 'word.js', 'api.js'))
})

test.for([
  [{}, true],
  [{ CI: '1' }, false],
])('with %j, one line says that the plugin is on, and whether it can restart', async ([env, canRestart]) => {
  const project = createProject()
  project.write('vite.config.mjs', answering('', `'up'`))
  const server = await serveVite(project, [], { env })
  await expect.poll(() => listLines(server.output, STARTED)).toHaveLength(1)
  expect(server.output.includes('require-cache run')).toBe(!canRestart)
})

test("the warning for an env file says that Vite's own restart does not help", async () => {
  const project = createProject()
  project.write('.env', 'WORD=v1')
  project.write('vite.config.mjs', answering('process.loadEnvFile()', 'process.env.WORD'))
  const server = await serveVite(project, [], { env: { CI: '1' } })
  await expect.poll(() => server.output).toMatch(STARTED)
  project.write('.env', 'WORD=v2')
  await expect.poll(() => server.output).toMatch(told('warn', '.env', 'old values'))
})
