// `require-cache run`: each save takes a new process, which the program cannot tell from a start by hand.
import { spawnSync } from 'node:child_process'
import fs from 'node:fs'
import { createRequire } from 'node:module'
import path from 'node:path'
import { expect, test } from 'vitest'
import { hasFeature, isRunning, serveRun } from '../support/command.js'
import { listLines, STARTED, told } from '../support/log.js'
import { COMMAND, createProject, NODE } from '../support/project.js'
import { listen, serveFiles } from '../support/registered.js'
import { userEnv } from '../support/run.js'
import { serve, waitForQuiet } from '../support/serve.js'
import { findPort } from '../support/server.js'
import { DROPS_SOCKETS, NO_PROC, WINDOWS } from '../support/systems.js'

const word = (text) => `module.exports = '${text}'`
const APP = { 'word.js': word('one'), 'server.js': `const word = require('./word.js'); ${listen('word')}` }
const SPAWN = `require('node:child_process')`
/** Runs its arguments in a terminal. */
const PTY = `${SPAWN}.spawn('script', ['-qefc', 'exec ' + process.argv.slice(2).join(' '), '/dev/null'], { stdio: 'inherit' }).on('exit', process.exit)`

function create(files) {
  const project = createProject()
  for (const [file, content] of Object.entries(files)) project.write(file, content)
  return project
}

async function expectFresh(server, file = 'word.js', source = word) {
  for (const text of ['two', 'three']) {
    server.write(file, source(text))
    await expect.poll(server.text).toBe(text)
  }
}

test('the program sees what it would under node', async () => {
  const look = `JSON.stringify([
    Object.entries(process.env).filter(([key]) => key !== 'PORT').sort(), process.execArgv, process.argv.slice(2),
    require.main === module, typeof process.send, process.connected, require('node:util').types.isProxy(process.env),
    process.eventNames().map(String).filter((name) => name !== 'internalMessage'),
    ${SPAWN}.execSync('node -p "[process.env.NODE_OPTIONS, Object.keys(process.env).length]"').toString()])`
  const files = { 'server.js': listen(look) }
  const args = ['--no-warnings', 'server.js', 'x']
  const options = { env: userEnv({ NODE_OPTIONS: '--no-deprecation' }) }
  const [ours, byHand] = await Promise.all(
    [[COMMAND, 'run', ...args], args].map((words) => serveFiles(files, words, options)),
  )
  expect(JSON.parse(await ours.text())).toEqual(JSON.parse(await byHand.text()))
})

test('a script ends as it would, and runs again on any save', async () => {
  const { root, write } = create({
    'word.js': word('one'),
    'job.js': `const word = require('./word.js'); if (word === 'bad') throw new Error('at load')
      for (const event of ['beforeExit', 'exit']) process.on(event, () => console.log(event, word))`,
  })
  const job = await serve(root, [COMMAND, 'run', 'job.js'])
  const countEnds = () => job.output.match(/starts again on the next save/g)?.length
  await expect.poll(countEnds).toBe(1)
  for (const [index, text] of ['one', 'bad', 'two'].entries()) {
    write('word.js', word(text))
    await expect.poll(countEnds).toBe(index + 2)
  }
  expect(job.output.match(/^\w*xit \w+|^Error: .*|code \d/gm).join()).toBe(
    'beforeExit one,exit one,code 0,beforeExit one,exit one,code 0,Error: at load,code 1,beforeExit two,exit two,code 0',
  )
})

test('a server that is caught in a loop is replaced', async () => {
  const source = `const word = require('./word.js'); process.on('SIGTERM', () => {})
    ${listen(`request.url === '/spin' ? (console.log('spinning'), eval('for (;;);')) : word`)}`
  const server = await serveRun({ ...APP, 'server.js': source }, 'server.js')
  server.text('/spin').catch(() => {})
  await expect.poll(() => server.output).toContain('spinning')
  server.write('word.js', word('two'))
  await expect
    .poll(() => fetch(server.url, { signal: AbortSignal.timeout(500) }).then((response) => response.text()))
    .toBe('two')
})

const TREES = {
  'a child': [
    {
      'main.js': `${SPAWN}.spawn(process.execPath, ['server.js'], { stdio: 'inherit', env: { PORT: process.env.PORT } })`,
    },
    'main.js',
  ],
  'a child that is waited for': [
    { 'main.js': `${SPAWN}.spawnSync(process.execPath, ['server.js'], { stdio: 'inherit' })` },
    'main.js',
  ],
  'a detached child': [
    { 'main.js': `${SPAWN}.spawn(process.execPath, ['server.js'], { stdio: 'inherit', detached: true })` },
    'main.js',
  ],
  'a cluster that replaces its workers': [
    {
      'main.js': `const cluster = require('node:cluster'); cluster.isPrimary ? cluster.on('exit', () => cluster.fork()).fork() : require('./server.js')`,
    },
    'main.js',
  ],
  'a script with a shell': [
    { 'package.json': { scripts: { predev: 'echo first', dev: 'echo second && node server.js' } } },
    'dev',
  ],
  'npm run': [{ 'package.json': { scripts: { dev: 'node server.js' } } }, 'npm', 'run', 'dev'],
  tsx: [{}, 'tsx', 'server.js'],
}

test.for(Object.keys(TREES))('%s is followed, and cleans up before the next start', async (name) => {
  const [files, ...args] = TREES[name]
  const source = `const word = require('./word.js'); console.log('start', process.pid); ${listen('word')}
    process.once('SIGTERM', () => setTimeout(() => (console.log('end', process.pid), process.exit()), 200))`
  const server = await serveFiles({ ...APP, ...files, 'server.js': source }, [COMMAND, 'run', ...args], {
    env: userEnv(),
  })
  await expectFresh(server)
  server.child.kill()
  await server.exited
  const events = [...server.output.matchAll(/^(start|end) (\d+)/gm)]
  expect(events.map(([, , pid]) => pid).filter(isRunning)).toEqual([])
  // Node ends a cluster's workers at once with their primary. tsx kills a child that takes 30 ms to hear a signal.
  if (!/cluster|tsx/.test(name))
    expect(events.map(([, event]) => event).join()).toBe('start,end,start,end,start,end')
})

test.for(['server.js', 'dev'])(
  'a signal to the whole group reaches a busy server once (%s)',
  async (name) => {
    const block = `(console.log('busy'), Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1500))`
    const source = `${listen(`request.url === '/busy' ? ${block} : 'up'`)}
    process.on('SIGTERM', () => (console.log('got SIGTERM'), setTimeout(process.exit, 200)))`
    const manifest = { scripts: { dev: 'echo first && node server.js' } }
    const server = await serveRun({ 'server.js': source, 'package.json': manifest }, name)
    server.text('/busy').catch(() => {})
    await expect.poll(() => server.output, { interval: 5 }).toMatch(/busy/)
    process.kill(-server.child.pid, 'SIGTERM')
    await server.exited
    expect(server.output.match(/got SIGTERM/g)).toHaveLength(1)
  },
)

test('without /proc, a child that is not Node ends after its parent has crashed', async () => {
  const source = `const { pid } = ${SPAWN}.spawn('sleep', ['300']); require('./word.js')
    ${listen(`request.url === '/crash' ? process.kill(process.pid, 'SIGKILL') : pid`)}`
  const files = { ...APP, 'server.js': source, 'model.cjs': NO_PROC }
  const server = await serveFiles(files, ['--require', './model.cjs', COMMAND, 'server.js'])
  const pid = await server.text()
  await expect(server.text('/crash')).rejects.toThrow()
  server.write('word.js', word('two'))
  await expect.poll(() => isRunning(pid)).toBe(false)
})

test('a socket is closed only once the other process has it', async () => {
  const env = { NODE_OPTIONS: '--no-deprecation --require ./model.cjs' }
  const server = await serveFiles({ ...APP, 'model.cjs': DROPS_SOCKETS }, [COMMAND, 'server.js'], { env })
  await expectFresh(server)
  expect(new Set(server.output.match(/socket \w+/g))).toEqual(new Set(['socket sent']))
})

test.for(['tool', 'dev'])('on Windows, cmd.exe gets the arguments of %s as they are', async (name) => {
  const { root, at, write } = create({ 'package.json': { scripts: { dev: 'a && b' } }, 'model.cjs': WINDOWS })
  for (const file of ['cmd.exe', 'node_modules/.bin/tool.cmd'])
    fs.chmodSync(write(file, `#!${NODE}\nconsole.log('line', process.argv.at(-1))`), 0o755)
  write('node_modules/.bin/tool.cmd', '@echo off')
  const env = { comspec: at('cmd.exe'), ComSpec: at('cmd.exe'), PATHEXT: '.cmd', TEMP: root }
  const job = await serve(root, ['-r', './model.cjs', COMMAND, name, 'dir\\', '%PATH%'], { env })
  await expect.poll(() => job.output).toContain('line')
  // The backslash must not escape the closing quote, and no variable may be left for cmd.exe to expand.
  expect(job.output).toMatch(/dir\\\\\^?"/)
  expect(job.output).not.toMatch(/"%PATH%/)
})

test('Node’s flags reach a program that pnpm has installed', async () => {
  const { root, write } = create({ 'word.js': word('one') })
  write('node_modules/tool/cli.js', listen(`[process.execArgv, process.env.NODE_PATH]`))
  // The script that pnpm has written for Vite, with our tool in its place.
  const shim = fs.readFileSync(new URL('../node_modules/.bin/vite', import.meta.url), 'utf8')
  fs.chmodSync(write('node_modules/.bin/tool', shim.replaceAll('vite/bin/vite.js', 'tool/cli.js')), 0o755)
  const server = await serve(root, [COMMAND, 'run', '--enable-source-maps', 'tool'], {
    env: { NODE_PATH: 'own' },
  })
  await expect.poll(server.text).toMatch(/^--enable-source-maps,.*\.pnpm.*:own$/)
})

test('a process that is not Node ends too, also once its parent has gone', async () => {
  const source = `const orphan = ${SPAWN}.execSync('sleep 300 >/dev/null 2>&1 & echo $!'); require('./word.js'); ${listen('orphan')}`
  const server = await serveRun({ ...APP, 'server.js': source }, 'server.js')
  const pid = (await server.text()).trim()
  expect(isRunning(pid)).toBe(true)
  server.write('word.js', word('two'))
  // Elsewhere, nothing shows whose an orphan was.
  await expect.poll(() => isRunning(pid)).toBe(process.platform !== 'linux')
})

test.runIf(process.platform === 'linux')(
  'under a terminal, keys and Ctrl-C reach the program once',
  async () => {
    const { root, write } = create({
      'word.js': word('one'),
      'ask.js': `const word = require('./word.js'); require('node:fs').openSync('/dev/tty', 'r')
      process.stdin.setRawMode(true).once('data', (key) => (process.stdin.setRawMode(false), console.log('key', String(key), word)))
      process.on('SIGINT', () => (console.log('interrupted'), setTimeout(process.exit, 300, 7)))
      console.log('ready', word, process.stdout.isTTY)`,
      'pty.js': PTY,
    })
    const terminal = await serve(root, ['pty.js', NODE, COMMAND, 'run', 'ask.js'])
    for (const text of ['one', 'two']) {
      if (text === 'two') write('word.js', word(text))
      await expect.poll(() => terminal.output).toMatch(new RegExp(`ready ${text} .*true`))
      terminal.child.stdin.write('r')
      await expect.poll(() => terminal.output).toContain(`key r ${text}`)
    }
    terminal.child.stdin.write('\x03')
    expect(await terminal.exited).toBe(7)
    expect(terminal.output.match(/interrupted/g)).toHaveLength(1)
  },
)

test.runIf(process.platform === 'linux')('Ctrl-C works after a typo in a server with a prompt', async () => {
  const { root, write } = create({
    'word.js': word('one'),
    'server.js': `const word = require('./word.js'); ${listen('word')}
      require('node:readline').createInterface({ input: process.stdin, output: process.stdout })`,
    'pty.js': PTY,
  })
  const terminal = await serve(root, ['pty.js', NODE, COMMAND, 'server.js'], {
    env: { NODE_DEBUG: 'require-cache' },
  })
  await expect.poll(terminal.text).toBe('one')
  await expect.poll(() => terminal.output).toContain('no spare process: the terminal is in raw mode')
  write('word.js', word('two'))
  await expect.poll(terminal.text).toBe('two')
  write('word.js', 'typo(')
  await expect.poll(() => terminal.output).toContain('starts again on the next save')
  terminal.child.stdin.write('\x03')
  expect(await terminal.exited).toBe(130)
})

const READ = `require('node:fs').readFileSync('word.txt', 'utf8')`
const hooks = (text) =>
  `export const load = (url, context, next) => url.endsWith('value.mjs') ? { format: 'module', source: 'export default "${text}"', shortCircuit: true } : next(url, context)`
const VALUE = { 'value.mjs': '', 'server.mjs': `import value from './value.mjs'; ${listen('value')}` }
// The files, the one that is saved, its source, and the command line.
const INPUTS = {
  'a file that a library reads in a callback': [
    {
      'node_modules/reader/index.js': `module.exports = (file) => new Promise((resolve) => setTimeout(() => require('node:fs').readFile(file, (_, data) => resolve(data))))`,
      'server.js': `require('reader')('word.txt').then((word) => ${listen('word')})`,
    },
    'word.txt',
    String,
    'server.js',
  ],
  'a file that a late module reads as it loads': [
    { 'late.js': `module.exports = ${READ}`, 'server.js': listen(`require('./late.js')`) },
    'word.txt',
    String,
    'server.js',
  ],
  'a file under --watch-path': [
    { 'server.js': `let word; ${listen(`word ??= ${READ}`)}` },
    'word.txt',
    String,
    '--watch',
    '--watch-preserve-output',
    '--watch-path',
    '.',
    'server.js',
  ],
  'an env file': [
    { 'server.js': listen('process.env.WORD') },
    'dev.env',
    (text) => `WORD=${text}`,
    '--env-file=dev.env',
    'server.js',
  ],
  'a --loader': [VALUE, 'hooks.mjs', hooks, '--loader', './hooks.mjs', 'server.mjs'],
  'registered hooks': [
    {
      ...VALUE,
      'first.mjs': `import { register } from 'node:module'; register('./hooks.mjs', import.meta.url)`,
    },
    'hooks.mjs',
    hooks,
    '--import',
    './first.mjs',
    'server.mjs',
  ],
  'an import of an ES module that is required': [
    {
      'esm.mjs': `export { default } from './leaf.mjs'`,
      'server.js': `const word = require('./esm.mjs').default; ${listen('word')}`,
    },
    'leaf.mjs',
    (text) => `export default '${text}'`,
    'server.js',
  ],
  'an ES module that is imported in a request': [
    { 'server.js': listen(`(await import('./late.mjs')).default`) },
    'late.mjs',
    (text) => `export default '${text}'`,
    'server.js',
  ],
  'the script itself': [
    { 'server.js': listen('process.env.WORD') },
    'package.json',
    (text) => ({ scripts: { dev: `WORD=${text} node server.js` } }),
    'dev',
  ],
  'a preload from a config file': [
    {
      'node.config.json': { nodeOptions: { require: ['./first.js'] } },
      'server.js': listen('globalThis.word'),
    },
    'first.js',
    (text) => `globalThis.word = '${text}'`,
    '--experimental-config-file=node.config.json',
    'server.js',
  ],
}

test.for(Object.keys(INPUTS))('%s counts', async (name, { skip }) => {
  skip(
    name.includes('config file') && !hasFeature('process.versions.node.split(".")[0] >= 24'),
    'this Node has none',
  )
  const [files, file, source, ...args] = INPUTS[name]
  const server = await serveRun({ ...files, [file]: source('one') }, ...args)
  expect(await server.text()).toBe('one')
  await expectFresh(server, file, source)
})

test('a new file in a folder that the start has listed counts', async () => {
  const source = `const names = require('node:fs').readdirSync('routes'); ${listen('names')}`
  const server = await serveRun({ 'routes/a.js': '', 'server.js': source }, 'server.js')
  server.write('routes/b.js', '')
  await expect.poll(server.text).toBe('a.js,b.js')
})

test.for(['cjs', 'mjs'])('dist vanishes, and comes back file by file (%s)', async (end) => {
  const main = `${end === 'cjs' ? `const word = require('./lib/word.cjs')` : `import word from './lib/word.cjs'`}; ${listen('word')}`
  const server = await serveRun(
    { 'dist/lib/word.cjs': word('one'), [`dist/main.${end}`]: main },
    `dist/main.${end}`,
  )
  server.remove('dist')
  await expect.poll(() => server.output).toContain('does not exist. Waiting')
  await server.save(`dist/main.${end}`, main, /ended with code 1/)
  server.write('staged/word.cjs', word('two'))
  fs.renameSync(server.at('staged'), server.at('dist/lib'))
  await expect.poll(server.text).toBe('two')
})

test('what the program writes, watches or is told to ignore takes no new process, and the log says what stays old', async () => {
  const source = `const fs = require('node:fs'); require('./db.json'); require('./made.js'); require('./ignored.js'); const word = require('./word.js')
    fs.readFileSync('page.txt'); fs.watch('page.txt', () => {})
    function build() { fs.writeFileSync('out.js', '//' + Math.random()); delete require.cache[__dirname + '/out.js']; require('./out.js') }
    build(); ${listen(`request.url === '/write' ? (build(), fs.writeFileSync('db.json', '[1]'), fs.writeFileSync('made.js', '1')) : word`)}`
  const files = {
    ...APP,
    'db.json': '[]',
    'made.js': '',
    'ignored.js': '',
    'page.txt': '1',
    'server.js': source,
  }
  const server = await serveRun(files, '--ignore', 'ignored.js', 'server.js')
  server.write('ignored.js', '// edited')
  server.write('page.txt', '2')
  await server.text('/write')
  await expect.poll(() => server.output).toContain('made.js is written by the server itself')
  expect(listLines(server.output)).toHaveLength(1)
  await expectFresh(server)
})

test('a save that a plugin applies takes no new process, and one that it cannot does', async () => {
  const project = create({
    'node_modules/lib/package.json': { name: 'lib' },
    'node_modules/lib/index.js': word('one'),
    'word.js': word('one'),
    'page.js': `export { default } from 'lib'`,
    'vite.config.mjs': `import requireCache from '@require-cache/vite-plugin'; import { createRequire } from 'node:module'
      const word = createRequire(import.meta.url)('./word.js')
      const configureServer = (vite) => void vite.middlewares.use(async (_, response) =>
        response.end(String([(await vite.ssrLoadModule('/page.js')).default, word, process.pid])))
      export default { plugins: [requireCache(), { name: 'page', configureServer }] }`,
  })
  const vite = path.join(createRequire(project.at('noop.js')).resolve('vite/package.json'), '../bin/vite.js')
  const server = await serve(project.root, (port) => [
    COMMAND,
    'run',
    vite,
    '--host',
    '127.0.0.1',
    '--port',
    port,
  ])
  await expect.poll(server.text).toMatch(/^one,one,/)
  const pid = (await server.text()).split(',')[2]
  project.write('node_modules/lib/index.js', word('two'))
  await expect.poll(server.text).toBe(`two,one,${pid}`)
  project.write('word.js', word('two'))
  await expect.poll(server.text).toMatch(new RegExp(`^two,two,(?!${pid})`))
})

const PROBES = {
  'listens on it': `new Promise((resolve) => { const probe = net.createServer().on('error', () => resolve(false)).listen(port, '127.0.0.1', () => probe.close(() => resolve(true))) })`,
  'connects to it': `new Promise((resolve) => net.connect(port, '127.0.0.1', function () { this.destroy(); resolve(false) }).on('error', () => resolve(true)))`,
}

test.for(Object.keys(PROBES))('a server finds its port free, if it first %s', async (name) => {
  const source = `const net = require('node:net'), port = Number(process.env.PORT), word = require('./word.js')
    ${PROBES[name]}.then((isFree) => ${listen(`isFree && word`)})`
  await expectFresh(await serveRun({ ...APP, 'server.js': source }, 'server.js'))
})

test('--inspect in NODE_OPTIONS is the server’s', async () => {
  const port = await findPort()
  const source = `const word = require('./word.js'); ${listen(`require('node:inspector').url().includes(':${port}/') && word`)}`
  const env = { NODE_OPTIONS: `--inspect=127.0.0.1:${port}` }
  await expectFresh(await serveFiles({ ...APP, 'server.js': source }, [COMMAND, 'run', 'server.js'], { env }))
})

test('a server behind a shell does not outlive a command that is killed', async () => {
  const files = {
    'package.json': { scripts: { dev: 'node server.js; true' } },
    'server.js': listen('process.pid'),
  }
  const server = await serveFiles(files, [COMMAND, 'run', 'dev'], { env: userEnv() })
  const pid = await server.text()
  server.child.kill('SIGKILL')
  await expect.poll(() => isRunning(pid)).toBe(false)
})

test.for([
  [['dev'], 'dev'],
  [['--no-warnings', 'run', '--no-deprecation', 'dev'], 'dev'],
  [['run', 'run', 'x'], 'x'],
])('the word run is optional, and is never the entry point: %j', async ([words, expected]) => {
  const manifest = { scripts: { dev: 'node run.js dev' } }
  const files = { 'package.json': manifest, 'run.js': listen('process.argv.slice(2)') }
  const server = await serveFiles(files, [COMMAND, ...words], { env: userEnv() })
  expect(await server.text()).toBe(expected)
})

test('a broken package.json is named, where a script is asked for', () => {
  const { root } = create({ 'package.json': '{ "scripts": { "dev": "node server.js" }, }' })
  const { status, stderr } = spawnSync(NODE, [COMMAND, 'run', 'dev'], { cwd: root, encoding: 'utf8' })
  expect([status, stderr]).toEqual([9, expect.stringContaining('package.json is broken')])
})

test('the command says once that it is on, and that a flag of its own has gone to the program', async () => {
  const files = { 'word.js': '', 'server.js': `require('./word.js'); ${listen('process.argv.slice(2)')}` }
  const server = await serveRun(files, 'server.js', '--ignore', 'word.js')
  expect(await server.text()).toBe('--ignore,word.js')
  expect(listLines(server.output)).toEqual([expect.stringMatching(/--ignore .*before server\.js/)])
  await server.save('word.js', '// saved', told('restart', 'word.js'))
  await expect.poll(server.text).toBeDefined()
  expect(listLines(server.output, STARTED)).toHaveLength(1)
})

test('NODE_DEBUG lists what the command follows', async () => {
  const source = `require('./word.js'); require('node:fs').readFileSync('note.md'); ${listen('1')}`
  const files = { 'word.js': '', 'note.md': '', 'server.js': source }
  const server = await serveFiles(files, [COMMAND, 'run', 'server.js'], {
    env: { NODE_DEBUG: 'require-cache' },
  })
  for (const file of Object.keys(files))
    await expect.poll(() => server.output).toContain(`watching ${server.at(file)}`)
})

test('--ignore and --watch-path take globs', async () => {
  const source = `require('./lib/a.gen.js'); ${listen('process.pid')}`
  const files = { 'lib/a.gen.js': '', 'sql/old.sql': '', 'server.js': source }
  const server = await serveRun(files, '--ignore', '*.gen.js', '--watch-path', 'sql/**/*.sql', 'server.js')
  server.write('lib/a.gen.js', '// saved')
  server.write('sql/notes.md', '')
  await waitForQuiet(server)
  expect(listLines(server.output)).toEqual([])
  await server.save('sql/2027/new.sql', '', told('restart', 'new.sql'))
})

test('a script that ends is called a script', async () => {
  const { root } = create({ 'package.json': { scripts: { start: 'exit 1' } } })
  const server = await serve(root, [COMMAND, 'run', 'start'], { env: userEnv() })
  await expect.poll(() => server.output).toContain('The script "start" ended with code 1')
})

test.for([
  [['dve'], /dve is not a file, a program or a script in package\.json\. Did you mean dev\?/],
  [['watch', 'server.js'], /no command `watch`.*`require-cache run server\.js`/],
  [['missing.js'], /missing\.js is not a file/],
  [[], /Name the file to run/],
  [['-e', 'js,json', 'server.js'], /-e is an option of nodemon\. Each file that is loaded counts/],
  [['--exec', 'tsx', 'server.js'], /--exec is an option of nodemon\. Name the program itself/],
  [['--watch', 'src', 'server.js'], /Use --watch-path/],
  [['--inspect', 'dev'], /put --inspect in NODE_OPTIONS/],
])('require-cache run %j is an error at once', ([args, message]) => {
  const { root } = create({ 'package.json': { scripts: { dev: 'a && b' } }, 'server.js': '', 'src/a.js': '' })
  const { status, stderr } = spawnSync(NODE, [COMMAND, 'run', ...args], {
    cwd: root,
    encoding: 'utf8',
    timeout: 30_000,
  })
  expect([status, stderr]).toEqual([9, expect.stringMatching(message)])
})
