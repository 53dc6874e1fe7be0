// Next alone gets these right, or at least leaves both sides alike.
import fs from 'node:fs'
import { expect, test } from 'vitest'
import { listLines, told } from '../support/log.js'
import { createNextProject, nextConfig, route } from '../support/next.js'
import { serve, waitForQuiet } from '../support/serve.js'
import { nextArgs } from '../support/server.js'

const SLOW = { timeout: 90_000 }

test("a route's data takes no restart beside an instrumentation, and Turbopack's cache outlives a restart and a second server", async () => {
  const project = createNextProject()
  const { write, at } = project
  write('instrumentation.js', 'export function register() {}')
  write('note.md', 'one')
  write('helper.json', '"one"')
  const reader = `globalThis.readWord = () => (globalThis.word ??= require('node:fs').readFileSync('word.txt', 'utf8'))`
  write('word.txt', 'one')
  write('next.config.js', `process.env.WORD = require('./helper.json'); ${reader}; ${nextConfig({})}`)
  const head = `import fs from 'node:fs'; const note = fs.readFileSync(process.cwd() + '/note.md', 'utf8')`
  write('app/value/route.js', route(head, '[note, process.env.WORD, globalThis.readWord()]'))
  const args = nextArgs(project, 'dev', 'turbopack')
  const server = await serve(project.root, args)
  const read = () => server.read('/value', 'value')
  await expect.poll(read, SLOW).toBe('one,one,one')

  write('note.md', 'two')
  await expect.poll(read).toBe('two,one,one')
  expect(listLines(server.output, told('restart'))).toEqual([])

  const mark = write('.next/dev/cache/turbopack/mark', '')
  write('helper.json', '"two"')
  await expect.poll(read, SLOW).toBe('two,two,one')
  write('word.txt', 'two')
  await expect.poll(read, SLOW).toBe('two,two,two')
  expect(fs.existsSync(mark)).toBe(true)

  // Without this list, a first server would empty the cache.
  const list = at('.next/dev/cache/require-cache-tools.json')
  await expect.poll(() => fs.existsSync(list)).toBe(true)
  fs.rmSync(list)
  const second = await serve(project.root, args)
  await second.exited
  expect(fs.existsSync(mark)).toBe(true)
})

test('both sides follow a package that package.json does not name, on webpack', async () => {
  const project = createNextProject()
  project.remove('app')
  const { set } = project.addPackage('card', { copy: true, declare: false, value: 'word_one' })
  project.write(
    'pages/index.js',
    `import { value } from 'card'; export default () => <p id="value">{value}</p>`,
  )
  project.write('next.config.js', nextConfig({}))
  const server = await serve(project.root, nextArgs(project, 'dev', 'webpack'))
  const readClient = async () =>
    /word_[a-z]+/.exec(await server.text('/_next/static/chunks/pages/index.js'))?.[0]
  const read = async () => [await server.read('/', 'value'), await readClient()]
  await expect.poll(read, SLOW).toEqual(['word_one', 'word_one'])
  set('word_two')
  await expect.poll(read, SLOW).toEqual(['word_two', 'word_two'])
})

test.skipIf(process.platform === 'win32')(
  'the helper of a config that native code builds for a loader takes one restart',
  async () => {
    const project = createNextProject()
    const { write } = project
    write('mark.js', `module.exports = 'one'`)
    write('loader.js', `module.exports = () => 'export default ' + JSON.stringify(require('./built.js'))`)
    write('a.word', '')
    write('app/value/route.js', route(`import word from '../../a.word'`, 'word'))
    const turbopack = { rules: { '*.word': { loaders: ['./loader.js'], as: '*.js' } } }
    const config = nextConfig({ turbopack }, { restart: ['./mark.js'] })
    // As Fumadocs does, it builds beside the start, and not in the process that only tries the config.
    const build = `require('node:child_process').execFileSync('cp', ['mark.js', 'built.js'])`
    write(
      'next.config.js',
      `${config}; if (process.env.NEXT_PRIVATE_WORKER && process.send) setImmediate(() => ${build})`,
    )
    const server = await serve(project.root, nextArgs(project, 'dev', 'turbopack'))
    const read = () => server.read('/value', 'value')
    await expect.poll(read, SLOW).toBe('one')
    await waitForQuiet(server)
    write('mark.js', `module.exports = 'two'`)
    await expect.poll(read, SLOW).toBe('two')
    await waitForQuiet(server)
    expect(listLines(server.output, told('restart'))).toHaveLength(1)
  },
)
