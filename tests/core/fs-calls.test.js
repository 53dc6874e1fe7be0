// Each way to use a file through `fs` is seen, and evidence that a reader keeps nothing is about that reader and file.
import { execFileSync } from 'node:child_process'
import { expect, test } from 'vitest'
import { FS_CALLS, UNOBSERVED } from '../../packages/core/src/record/fs-calls.ts'
import { hasFeature, serveRun } from '../support/command.js'
import { told } from '../support/log.js'
import { NODE } from '../support/project.js'
import { listen, serveFiles, serveRegistered } from '../support/registered.js'
import { waitForQuiet } from '../support/serve.js'

test('each function of node:fs is classified', () => {
  const script = `[fs, fs.promises].flatMap((owner) => Object.keys(owner).filter((key) => typeof owner[key] === 'function')).join()`
  const names = String(execFileSync(NODE, ['--no-warnings', '-p', script]))
    .trim()
    .split(',')
  const known = [...Object.values(FS_CALLS).flat(), ...Object.values(UNOBSERVED).join(' ').split(' ')]
  expect(names.length).toBeGreaterThan(100)
  expect(names.filter((name) => !known.includes(name.replace(/Sync$/, '')))).toEqual([])
})

const TEXT = `require('node:stream/consumers').text`
const newest = (names) =>
  `Promise.resolve(${names}).then((all) => all.some((name) => name.endsWith('new.md')) ? 'two' : 'one')`
// Each gives the text of `file`. A glob gives "two" once there is a new.md below `dir`.
const READS = {
  buffer: `fs.readFileSync(Buffer.from(file))`,
  'read-write': `fs.readFileSync(fs.openSync(file, 'r+'))`,
  appended: `(fs.closeSync(fs.openSync(file, 'a')), fs.readFileSync(file))`,
  blob: `fs.openAsBlob(file).then((blob) => blob.text())`,
  class: `${TEXT}(new fs.ReadStream(file))`,
  copyFile: `(fs.copyFileSync(file, dir + '.txt'), fs.readFileSync(dir + '.txt'))`,
  cp: `(fs.cpSync(dir, dir + '-copy', { recursive: true }), fs.readFileSync(dir + '-copy/deep/a.md'))`,
  ...(hasFeature('fs.glob') && {
    'glob-sync': newest(`fs.globSync(dir + '/*/*.md')`),
    'glob-callback': newest(`require('node:util').promisify(fs.glob)('**/*.md', { cwd: dir })`),
    'glob-promise': newest(`Array.fromAsync(fs.promises.glob(dir + '/**/*.md'))`),
  }),
}

test('each way to read is followed', async () => {
  const files = { 'server.js': listen(`request.url !== '/' && require('.' + request.url + '.js')`) }
  for (const [name, read] of Object.entries(READS)) {
    files[`data/${name}/deep/a.md`] = 'one'
    files[`${name}.js`] =
      `const fs = require('node:fs'), dir = 'data/${name}', file = dir + '/deep/a.md'; module.exports = ${read}`
  }
  const server = await serveRegistered(files)
  for (const name of Object.keys(READS)) {
    const read = async () => `${name}: ${await server.text(`/${name}`)}`
    await expect.poll(read).toBe(`${name}: one`)
    if (name.startsWith('glob')) server.write(`data/${name}/deep/other.txt`, '')
    server.write(`data/${name}/deep/${name.startsWith('glob') ? 'new' : 'a'}.md`, 'two')
    await expect.poll(read).toBe(`${name}: two`)
  }
  expect(server.output).not.toMatch(/other\.txt| more /)
})

test('a module that require.resolve has not found', async () => {
  const server = await serveRegistered({
    'route.js': `try { module.exports = Boolean(require.resolve('./local.js')) } catch { module.exports = false }`,
    'server.js': listen(`require('./route.js')`),
  })
  expect(await server.save('local.js', '')).toMatch(told('evict', 'local.js'))
  expect(await server.text()).toBe('true')
})

test('a worker is followed under a flag that a thread must not be given, and sees that flag', async () => {
  const files = {
    'word.js': '',
    'worker.js': `require('./word.js'); require('node:worker_threads').parentPort.postMessage(process.execArgv[0])`,
    'server.js': `const flag = require('node:events').once(new (require('node:worker_threads').Worker)('./worker.js'), 'message'); ${listen('flag')}`,
  }
  const flags = ['--max-old-space-size=1024', '--title', 'app', '--require', '@require-cache/core/register']
  const server = await serveFiles(files, [...flags, 'server.js'])
  expect(await server.text()).toBe(flags[0])
  expect(await server.save('word.js', '// saved')).toMatch(told('warn', 'word.js'))
})

const READER = `const fs = require('node:fs'), cache = {}
  const load = (file, isKept) => (isKept && cache[file]) || (cache[file] = fs.readFileSync(file, 'utf8'))`

test('a line that reads one file each time says nothing of another', async () => {
  const source = `${READER}; ${listen(`request.url === '/kept' ? load('kept.md', true) : load('live.md')`)}`
  const server = await serveRun({ 'live.md': 'one', 'kept.md': 'one', 'server.js': source }, 'server.js')
  for (const route of ['/', '/', '/kept']) await server.text(route)
  server.write('live.md', 'two')
  expect(await server.save('kept.md', 'two')).toMatch(told('restart', 'kept.md'))
  await expect.poll(() => server.text('/kept')).toBe('two')
  expect(server.output).not.toContain('live.md')
})

test.for(['http', 'http2'])('requests that overlap show who reads each time, over %s', async (protocol) => {
  // The server is its own client. The request for / reads once a newer one has come, and the file changes in between.
  const source = `${READER}; const { once } = require('node:events'), http = require('node:${protocol}')
    const origin = () => 'http://127.0.0.1:' + inner.address().port
    const ask = (url) => ${protocol === 'http' ? 'fetch(origin() + url).then((answer) => answer.text())' : `http.connect(origin()).request({ ':path': url }).toArray()`}
    const inner = http.createServer(async ({ url }, response) => response.end(url === '/' ? (await ask('/other'), load('note.md')) : '')).listen(0, '127.0.0.1')
    ${listen(`request.url === '/' ? process.pid : ask('/')`)}`
  const server = await serveRun({ 'note.md': 'one', 'server.js': source }, 'server.js')
  const pid = await server.text()
  for (let round = 0; round < 2; round++) await server.text('/note')
  server.write('note.md', 'two')
  await waitForQuiet(server)
  expect([await server.text('/note'), await server.text()]).toEqual(['two', pid])
})

test('paths that clients name are not kept, however many or deep', async () => {
  const source = `const fs = require('node:fs'); let n = 0
    function work(url) {
      for (let i = 0; i < 500; i++) {
        const file = 'www/' + n++
        fs.existsSync(file + '.html')
        try { fs.readFileSync(file + url) } catch {}
      }
      gc()
      return process.memoryUsage().heapUsed
    }
    ${listen('work(request.url)')}`
  const flags = ['--expose-gc', '--import', '@require-cache/core/register']
  const server = await serveFiles({ 'www/index.html': '', 'server.js': source }, [...flags, 'server.js'])
  const heaps = []
  for (let round = 0; round < 30; round++) heaps.push(Number(await server.text()))
  expect(heaps.at(-1) - heaps[9]).toBeLessThan(2 ** 20)
  expect(Number(await server.text('/a'.repeat(3000)))).toBeGreaterThan(0)
})

test('a link that the program removes hides no save of its target', async () => {
  const relink = `(fs.symlinkSync(__dirname + '/lib', 'link', 'junction'), fs.promises.rm('link', { recursive: true }))`
  const source = `const fs = require('node:fs'); ${listen(`request.url === '/' ? require('./lib/word.js') : ${relink}`)}`
  const server = await serveRegistered({ 'lib/word.js': `module.exports = 'one'`, 'server.js': source })
  expect(await server.text('/relink')).toBe('undefined')
  server.write('lib/word.js', `module.exports = 'two'`)
  await expect.poll(server.text).toBe('two')
})
