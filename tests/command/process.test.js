// What takes a new process, and how the command behaves as one.
import { spawnSync } from 'node:child_process'
import fs from 'node:fs'
import { createRequire } from 'node:module'
import { expect, test } from 'vitest'
import { isRunning, serveCommand } from '../support/command.js'
import { told } from '../support/log.js'
import { COMMAND, createProject, NODE } from '../support/project.js'
import { listen, serveFiles } from '../support/registered.js'
import { serve } from '../support/serve.js'

const word = (text) => `module.exports = '${text}'`
const READ = `require('node:fs').readFileSync`
// The file, its source, what the server answers with, and the flags.
const RESTARTS = {
  'an env file': ['dev.env', (text) => `WORD=${text}`, 'process.env.WORD', '--env-file', 'dev.env'],
  loadEnvFile: ['.env', (text) => `WORD=${text}`, '(process.loadEnvFile(), process.env.WORD)'],
  'a preload’s import': ['word.js', word, 'globalThis.word', '-r', './preload.js'],
  'a --restart target': ['word.txt', String, `${READ}('word.txt', 'utf8')`, '--restart', 'word.txt'],
  'a worker’s code': [
    'word.js',
    word,
    `new Promise((resolve) => new (require('node:worker_threads').Worker)('./worker.js').once('message', resolve))`,
  ],
  'an instance on globalThis': [
    'word.js',
    (text) => `module.exports = class Word { text = '${text}' }`,
    `(globalThis.word ??= new (require('./word'))()).text`,
  ],
}

test.for(Object.keys(RESTARTS))('%s gets a new process', async (name) => {
  const [file, source, expression, ...flags] = RESTARTS[name]
  const server = await serveCommand(
    {
      [file]: source('one'),
      'preload.js': `globalThis.word = require('./word')`,
      'worker.js': `require('node:worker_threads').parentPort.on('message', () => {}).postMessage(require('./word'))`,
      'server.js': `const answer = ${expression}; ${listen('answer')}`,
    },
    ...flags,
    'server.js',
  )
  for (const text of ['two', 'three']) {
    expect(await server.save(file, source(text))).toMatch(told('restart', file))
    await expect.poll(server.text).toBe(text)
  }
})

test('a rebuilt addon gets a new process, and so do the imports of a required ES module', async () => {
  const require = createRequire(import.meta.url)
  require('vite')
  const addon = fs.readFileSync(Object.keys(require.cache).find((file) => file.endsWith('.node')))
  const server = await serveCommand(
    {
      'addon.node': addon,
      'leaf.mjs': 'export default 1',
      'esm.mjs': `export { default } from './leaf.mjs'`,
      'server.js': `require('./addon.node'); const leaf = require('./esm.mjs').default; ${listen('leaf')}`,
    },
    'server.js',
  )
  server.write('leaf.mjs', 'export default 2')
  await expect.poll(server.text).toBe('2')
  server.remove('addon.node')
  await server.save('addon.node', Buffer.concat([addon, Buffer.alloc(1)]), told('restart', 'addon.node'))
})

test('restarts do not loop', async () => {
  const rewrite = `require('node:child_process').execSync('echo $$ > stamp.txt')`
  const server = await serveCommand(
    { 'stamp.txt': '', 'server.js': `${rewrite}; ${listen(1)}` },
    '--restart',
    'stamp.txt',
    'server.js',
  )
  await expect
    .poll(() => server.output, { timeout: 90_000 })
    .toContain('it has changed right after each of the last 3 restarts')
  expect(await server.text()).toBe('1')
})

test('a bundle that webpack has yet to write is waited for', async () => {
  const { root, write } = createProject()
  const edit = (text) => write('entry.js', listen(`'${text}'`))
  edit('one')
  const server = await serve(root, [COMMAND, 'dist/main.js'])
  await expect.poll(() => server.output).toContain('dist/main.js does not exist. Waiting')
  const config = {
    mode: 'development',
    target: 'node',
    entry: './entry.js',
    output: { clean: true },
    watch: true,
  }
  await serve(root, ['-e', `require('webpack')(${JSON.stringify(config)}, () => {})`])
  await expect.poll(server.text).toBe('one')
  edit('two')
  await expect.poll(server.text).toBe('two')
})

test('stdin, signals and --inspect reach the server, and the server alone', async () => {
  const server = await serveCommand(
    {
      'server.js': `process.stdin.on('data', (chunk) => console.log('typed', String(chunk))).unref()
        process.on('SIGUSR2', () => console.log('got SIGUSR2'))
        const server = ${listen(`[process.execArgv, typeof process.send]`)}
        process.on('SIGTERM', () => (console.log('got SIGTERM'), (process.exitCode = 5), server.close()))`,
    },
    '--inspect=127.0.0.1:0',
    'server.js',
  )
  expect(await server.text()).toBe('--inspect=127.0.0.1:0,undefined')
  expect(server.output.match(/Debugger listening/g)).toHaveLength(1)
  server.child.stdin.write('hello')
  server.child.kill('SIGUSR2')
  await expect.poll(() => server.output).toMatch(/(?=[^]*typed hello)(?=[^]*got SIGUSR2)/)
  // To the whole group, as a terminal sends it.
  process.kill(-server.child.pid, 'SIGTERM')
  expect(await server.exited).toBe(5)
  expect(server.output.match(/got SIGTERM/g)).toHaveLength(1)
})

test('a signal that shows just after the command has asked about it is not sent again', async () => {
  // The kernel can hand over a message before a signal that was sent first. This server makes that order certain.
  const server = await serveCommand(
    {
      'server.js': `process.on('internalMessage', ({ type }) => type === 'ping' && process.kill(process.pid))
        process.on('SIGTERM', () => (console.log('got SIGTERM'), setTimeout(process.exit, 200)))
        ${listen(`'up'`)}`,
    },
    'server.js',
  )
  server.child.kill('SIGTERM')
  await server.exited
  expect(server.output.match(/got SIGTERM/g)).toHaveLength(1)
})

test.for(['SIGTERM', 'SIGKILL'])('after %s, the server does not outlive the command', async (signal) => {
  const server = await serveCommand({ 'server.js': listen('process.pid') }, 'server.js')
  const pid = await server.text()
  expect(isRunning(pid)).toBe(true)
  server.child.kill(signal)
  await server.exited
  await expect.poll(() => isRunning(pid)).toBe(false)
})

test.for([
  [['--help'], 0, /^Usage: require-cache/],
  [['--version'], 0, /^\d+\.\d+\.\d+\n$/],
  [[], 9, /Name the file to run/],
  [
    ['--kep', 'db.js', 'server.js'],
    9,
    /--kep is not an option of this command or of Node\. Did you mean --keep\?/,
  ],
  [['--restart'], 9, /--restart needs a value/],
  [['--test', 'server.js'], 9, /--test cannot be used here/],
])('require-cache %j', ([args, code, message]) => {
  const { status, stdout, stderr } = spawnSync(NODE, [COMMAND, ...args], {
    encoding: 'utf8',
    timeout: 30_000,
  })
  expect([status, stdout + stderr]).toEqual([code, expect.stringMatching(message)])
})

test.runIf(process.platform === 'linux')(
  'a terminal that a killed program has left raw is restored',
  async () => {
    const stubborn = `process.stdin.setRawMode(true); process.on('SIGTERM', () => {}); setInterval(() => {}, 1000); ${listen(`'raw'`)}`
    const files = {
      'server.js': stubborn,
      'pty.js': `require('node:child_process').spawn('script', ['-qefc', 'exec ' + process.argv.slice(2).join(' '), '/dev/null'], { stdio: 'inherit' }).on('exit', process.exit)`,
    }
    const server = await serveFiles(files, ['pty.js', NODE, COMMAND, 'run', 'server.js'])
    await server.save('server.js', listen(`'plain'`), /killed.*SIGTERM/)
    await expect.poll(server.text).toBe('plain')
    server.child.stdin.write('\x03')
    await server.exited
    await expect.poll(() => server.text().catch(() => 'closed')).toBe('closed')
  },
)
