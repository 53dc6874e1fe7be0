// A lost or late event costs time, and never correctness.
import { describe, expect, test } from 'vitest'
import { losing, MACOS } from '../support/disks.js'
import { COMMAND } from '../support/project.js'
import { listen, serveFiles } from '../support/registered.js'

const REGISTER = ['--import', '@require-cache/core/register']
const word = (text) => `module.exports = '${text}'`

function serveOn(disk, files, host = REGISTER) {
  const server = listen(`request.url === '/watchers' ? watchers : require('./page.js')`)
  const all = { 'disk.cjs': disk, 'server.js': server, ...files }
  return serveFiles(all, ['--require', './disk.cjs', ...host, 'server.js'])
}

/** Shows that the watchers are set up. Until then, an edit is found by the first check of its file. */
async function warmUp(server, file, source = word) {
  for (const text of ['first', 'second']) {
    server.write(file, source(text))
    await expect.poll(server.text).toBe(text)
  }
}

test.for([
  ['register', REGISTER],
  ['run', [COMMAND, 'run']],
])('with no events, %s finds each edit, and says once that it polls', async ([, host]) => {
  const server = await serveOn(losing('true'), { 'page.js': word('v0') }, host)
  for (let round = 1, after = 0; after < 2; round++) {
    server.write('page.js', word(`v${round}`))
    await expect.poll(server.text).toBe(`v${round}`)
    if (server.output.includes('polled')) after++
    expect(round).toBeLessThan(20)
  }
  expect(server.output.match(/page\.js keep changing with no event/g)).toHaveLength(1)
})

test('with no events, a missing file and a package from a registry are found too', async () => {
  const server = await serveOn(losing('true'), {
    'page.js': `module.exports = require('dep') + require('./later')`,
    'node_modules/dep/index.js': word('a'),
  })
  server.write('later.js', word('b'))
  await expect.poll(server.text).toBe('ab')
  server.write('node_modules/dep/index.js', word('c'))
  await expect.poll(server.text).toBe('cb')
})

test('a checkout is whole, though the event of a file below is lost', async () => {
  const page = (key) => `module.exports = require('./barrel.js').${key}`
  const server = await serveOn(losing(`name === 'shared.js'`), {
    'page.js': page('one'),
    'barrel.js': `module.exports = require('./shared.js')`,
    'shared.js': `exports.one = 'old'`,
  })
  await warmUp(server, 'page.js', (text) => `${page('one')} && '${text}'`)
  server.write('shared.js', `exports.two = 'new'`)
  server.write('page.js', page('two'))
  const seen = new Set(['second'])
  await expect.poll(async () => seen.add(await server.text()).has('new'), { interval: 1 }).toBe(true)
  expect([...seen]).toEqual(['second', 'new'])
})

test('a disk that sends its events is not polled', async () => {
  const server = await serveOn('', { 'page.js': word('v0') })
  for (let round = 1, end = Date.now() + 2500; Date.now() < end; round++) {
    server.write('page.js', word(`v${round}`))
    await expect.poll(server.text, { interval: 1 }).toBe(`v${round}`)
  }
  expect(server.output).not.toMatch(/polled/)
})

// The model is built on inotify.
describe.runIf(process.platform === 'linux')('on macOS', () => {
  test('200 folders take no more than 20 watchers, and their events arrive', async () => {
    const files = Array.from({ length: 200 }, (_, index) => `./lib/${index % 25}/${index}/word.js`)
    const server = await serveOn(MACOS, {
      'page.js': `module.exports = ${JSON.stringify(files)}.map(require).at(-1)`,
      ...Object.fromEntries(files.map((file) => [file, word('v0')])),
    })
    await warmUp(server, files.at(-1))
    // By this many edits, the background check would have said that it has to find them.
    for (let round = 1, end = Date.now() + 3000; Date.now() < end; round++) {
      server.write(files.at(-1), word(`v${round}`))
      await expect.poll(server.text).toBe(`v${round}`)
    }
    expect(server.output).not.toMatch(/polled/)
    expect(Number(await server.text('/watchers'))).toSatisfy((count) => count > 0 && count <= 20)
  })
})
