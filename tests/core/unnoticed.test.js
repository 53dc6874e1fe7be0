// A program cannot tell that our hooks are on. One table runs each call without them, and in each way of being followed.
import { expect, test } from 'vitest'
import { listLines } from '../support/log.js'
import { COMMAND, createProject } from '../support/project.js'
import { listen } from '../support/registered.js'
import { serve } from '../support/serve.js'

const WAYS = {
  'under run': [COMMAND, 'run'],
  'under register': ['--import', '@require-cache/core/register'],
  'once a plugin is imported': ['--require', '@require-cache/webpack-plugin'],
}

const HELPERS = `
  const fs = require('node:fs'), cp = require('node:child_process'), threads = require('node:worker_threads')
  const { promisify } = require('node:util'), { once } = require('node:events'), node = process.execPath
  const describeFunction = (fn) => [fn.name, fn.length, fn.constructor.name, typeof fn.prototype, Object.getPrototypeOf(fn).name,
    Reflect.ownKeys(fn).map(String).filter((key) => key !== 'prototype').sort()]
  const shapeOf = (owner) => Object.getOwnPropertyNames(owner).map((key) => [key, Object.hasOwn({ ...owner }, key),
    typeof owner[key] === 'function' && describeFunction(owner[key])])
  const inWorker = async (code, options) =>
    (await once(new threads.Worker('require("node:worker_threads").parentPort.postMessage(' + code + ')', { eval: true, ...options }), 'message'))[0]
  const OWN_ENV = 'Object.keys(process.env).filter((key) => /^(NODE_OPTIONS|REQUIRE_CACHE|WORD)/.test(key)).map((key) => key + process.env[key]).join()'
  const text = { encoding: 'utf8' }`

const CALLS = {
  // Own properties and identities
  'the shape of fs': `[shapeOf(fs), shapeOf(fs.promises)]`,
  'the shape of child_process': `[shapeOf(cp), shapeOf(cp.ChildProcess.prototype)]`,
  'the shape of worker_threads': `shapeOf({ Worker: threads.Worker })`,
  'named imports': `import('node:fs').then((esm) => Object.keys(fs).filter((key) => key in esm && esm[key] !== fs[key]))`,
  'the classes of streams': `[fs.ReadStream === fs.FileReadStream, fs.createReadStream('a.txt').constructor === fs.ReadStream, fs.ReadStream('a.txt') instanceof fs.ReadStream]`,
  'a subclass of a stream': `new (class Own extends fs.WriteStream {})('out.txt').end().constructor.name`,
  'a subclass of Worker': `[new (class Own extends threads.Worker {})('', { eval: true }) instanceof threads.Worker, threads.Worker.prototype.constructor === threads.Worker]`,
  'promisified forms': `Promise.all([promisify(fs.exists)('a.txt'), promisify(cp.execFile)(node, ['-p', '1'])])`,

  // Results
  'a read': `Promise.all([fs.readFileSync('a.txt', text), promisify(fs.readFile)('a.txt', text), fs.promises.readFile(Buffer.from('a.txt'), text)])`,
  'a handle': `fs.promises.open('out.txt', 'w').then(async (handle) => [Object.keys(handle), (await handle.write('a')).bytesWritten, await handle.close()])`,
  'the arguments of a callback': `new Promise((resolve) => fs.open('out.txt', 'w', (_, fd) => fs.write(fd, 'ab', (...all) => fs.close(fd, (...last) => resolve([all, last])))))`,
  'a close with no callback': `fs.close(fs.openSync('a.txt'))`,
  'a look that finds nothing': `[fs.existsSync('none'), fs.existsSync(), fs.existsSync('a\\0'), fs.statSync('none', { throwIfNoEntry: false })]`,
  'the getters of options': `(() => { let count = 0; fs.readFileSync('a.txt', { get encoding() { count++ } }); return count })()`,

  // Errors
  ...Object.fromEntries(
    [
      `fs.readFileSync('none')`,
      `fs.readFileSync({})`,
      `fs.readFile('a.txt')`,
      `fs.promises.readFile(new URL('data:,a'))`,
      `fs.promises.writeFile('none/a', '')`,
      `promisify(fs.mkdir)('a.txt')`,
      `fs.readdirSync('a.txt')`,
      `fs.openSync('a.txt', 'bad')`,
      `fs.cpSync('none', 'other')`,
      `fs.rename('a.txt', 1, () => {})`,
      `fs.watch('none')`,
      `once(fs.createReadStream('none'), 'open')`,
      `cp.spawnSync(1)`,
      `cp.spawnSync(node, [], 'bad')`,
      `cp.execFileSync('none')`,
      `cp.execSync('exit 3')`,
      `once(cp.spawn('none'), 'exit')`,
      `new threads.Worker('none.js')`,
      `new threads.Worker('', { eval: true, execArgv: 'bad' })`,
      `new threads.Worker('', { eval: true, execArgv: ['--bad'] })`,
      `threads.Worker('')`,
    ].map((call) => [call, call]),
  ),

  // What a child gets
  'the environment of a child': `[cp.execFileSync(node, ['-p', OWN_ENV], text), cp.spawnSync(node, ['-p', 'process.execArgv'], text).stdout]`,
  'an inherited environment': `cp.execFileSync(node, ['-p', OWN_ENV], { ...text, env: Object.create({ WORD: 'one' }) })`,
  'the same, for a child that runs beside': `promisify(cp.execFile)(node, ['-p', OWN_ENV], { env: Object.create({ WORD: 'one' }) })`,
  'a number among the arguments': `promisify(cp.execFile)(node, ['-p', 1], { cwd: require('node:url').pathToFileURL('.') })`,
  'its own NODE_OPTIONS': `cp.execFileSync(node, ['-p', OWN_ENV], { ...text, env: { NODE_OPTIONS: '--no-warnings' } })`,
  'NODE_OPTIONS from an env file': `cp.execSync(JSON.stringify(node) + ' --env-file=options.env -p process.title', text)`,
  'options that are left as they were': `(() => { const options = Object.freeze({ env: Object.freeze({}) }); return [cp.spawnSync(node, ['-v'], options).status, options] })()`,
  'the flags and data of a worker': `inWorker('[process.execArgv, require("node:worker_threads").workerData]', { execArgv: ['--no-warnings'], workerData: 1 })`,
}

async function runCalls(flags) {
  const project = createProject()
  project.write('a.txt', 'text')
  project.write('options.env', 'NODE_OPTIONS=--title=from-the-file')
  const calls = Object.entries(CALLS).map(([name, call]) => `[${JSON.stringify(name)}, async () => ${call}]`)
  project.write(
    'main.js',
    `${HELPERS}
    const describe = (error) => [error.name, error.code, error.message, Object.keys(error)]
    async function run(results = {}) {
      for (const [name, call] of [${calls.join(',\n')}]) results[name] = await call().then((value) => ({ value }), describe)
      return JSON.stringify(results).replaceAll(JSON.stringify(__dirname).slice(1, -1), '')
    }
    // A call during the start is recorded otherwise than one in a request.
    run().then((atStart) => ${listen(`'[' + [atStart, await run()] + ']'`)})`,
  )
  const server = await serve(project.root, [...flags, 'main.js'])
  let results
  await expect
    .poll(async () => (results = JSON.parse(await server.text())), { timeout: 60_000 })
    .toHaveLength(2)
  expect(listLines(server.output)).toEqual([])
  return results
}

test('each call does what it does without us', async () => {
  const expected = await runCalls([])
  expect(expected[0]['a read']).toEqual({ value: ['text', 'text', 'text'] })
  for (const [way, flags] of Object.entries(WAYS)) expect.soft(await runCalls(flags), way).toEqual(expected)
})
