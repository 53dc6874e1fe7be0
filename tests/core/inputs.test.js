// Each kind of input, under each way to run. One recorder and one checker serve them all.
import { describe, expect, test } from 'vitest'
import { listLines, told } from '../support/log.js'
import { COMMAND, createProject } from '../support/project.js'
import { listen } from '../support/registered.js'
import { serve } from '../support/serve.js'
import { answering, viteArgs } from '../support/vite.js'

const ANSWER = `require('./rows' + request.url + '/index.cjs')()`
const REQUIRE = `import { createRequire } from 'node:module'; const require = createRequire(import.meta.url)`

const WAYS = {
  register: () => ['--import', '@require-cache/core/register', 'server.cjs'],
  plugin: (project, port) => viteArgs(project, port),
  run: () => [COMMAND, 'run', 'server.cjs'],
  'run with a plugin': (project, port) => [COMMAND, 'run', ...viteArgs(project, port)],
}

/** A module that works out its value once, as it loads. `at` gives a path in its folder. */
const loading = (expression) => `const value = ${expression}; module.exports = () => value`
const text = (expression) => ({
  index: loading(expression),
  files: { 'data.txt': 'one' },
  save: { 'data.txt': 'two' },
})
const listing = (expression) => ({
  index: loading(
    `${expression}.map((name) => name.match(/(\\w+)\\.sql/)?.[1]).filter(Boolean).sort().at(-1)`,
  ),
  files: { 'sql/one.sql': '' },
  save: { 'sql/two.sql': '' },
})
const probe = (test) => ({
  index: `let value = 'one'; try { if (${test}) value = 'two' } catch {}; module.exports = () => value`,
  files: {},
  save: { 'local.json': '' },
  // A path that appears sooner than this after the look is the program's own.
  restMs: 2100,
})
const elsewhere = (expression, code) => ({
  index: loading(expression),
  files: { 'other.cjs': code, 'word.cjs': `module.exports = 'one'` },
  save: { 'word.cjs': `module.exports = 'two'` },
  needsProcess: true,
})

// The answer is "one" before the save, and "two" after it. A file with the content null is removed.
const ROWS = {
  module: {
    index: loading(`require('./word.cjs')`),
    files: { 'word.cjs': `module.exports = 'one'` },
    save: { 'word.cjs': `module.exports = 'two'` },
  },
  read: text(`fs.readFileSync(at('data.txt'), 'utf8')`),
  descriptor: text(`fs.readFileSync(fs.openSync(at('data.txt')), 'utf8')`),
  stream: text(`require('node:stream/consumers').text(fs.createReadStream(at('data.txt')))`),
  'late-read': {
    ...text(''),
    index: `let value; module.exports = () => (value ??= fs.readFileSync(at('data.txt'), 'utf8'))`,
  },
  'new-entry': listing(`fs.readdirSync(at('sql'))`),
  'deep-entry': {
    ...listing(`fs.readdirSync(at('.'), { recursive: true })`),
    files: { 'sql/one.sql': '' },
  },
  'deleted-entry': {
    index: loading(`fs.readdirSync(at('sql')).length === 2 ? 'one' : 'two'`),
    files: { 'sql/a.sql': '', 'sql/b.sql': '' },
    save: { 'sql/b.sql': null },
  },
  exists: probe(`fs.existsSync(at('local.json'))`),
  stat: probe(`fs.statSync(at('local.json'))`),
  access: probe(`!fs.accessSync(at('local.json'))`),
  'default-settings': {
    index: `if (!fs.existsSync(at('made'))) { fs.mkdirSync(at('made')); fs.writeFileSync(at('made/settings.txt'), 'one') }
      ${loading(`fs.readFileSync(at('made/settings.txt'), 'utf8')`)}`,
    files: {},
    save: { 'made/settings.txt': 'two' },
  },
  process: elsewhere(
    `require('node:child_process').execFileSync(process.execPath, [at('other.cjs')])`,
    `process.stdout.write(require('./word.cjs'))`,
  ),
  thread: elsewhere(
    `require('node:events').once(new (require('node:worker_threads').Worker)(at('other.cjs')), 'message')`,
    `require('node:worker_threads').parentPort.postMessage(require('./word.cjs'))`,
  ),
}

async function serveRows(way, rows) {
  const project = createProject()
  project.write('server.cjs', listen(ANSWER))
  project.write('vite.config.mjs', answering(REQUIRE, ANSWER))
  for (const [name, { index, files }] of Object.entries(rows)) {
    const head = `const fs = require('node:fs'); const at = (file) => require('node:path').join(__dirname, file)`
    project.write(`rows/${name}/index.cjs`, `${head}\n${index}`)
    for (const [file, content] of Object.entries(files)) project.write(`rows/${name}/${file}`, content)
  }
  const server = await serve(project.root, (port) => WAYS[way](project, port))
  return { project, server }
}

describe.each(Object.keys(WAYS))('under %s', (way) => {
  test('a save reaches the server, whatever kind of input it changes', { timeout: 120_000 }, async () => {
    const { project, server } = await serveRows(way, ROWS)
    for (const [name, { save, needsProcess, restMs = 0 }] of Object.entries(ROWS)) {
      const read = async () => `${name}: ${await server.text(`/${name}`)}`
      await expect.poll(read).toBe(`${name}: one`)
      const loadedAt = Date.now()
      await expect.poll(() => Date.now() - loadedAt).toBeGreaterThanOrEqual(restMs)
      for (const [file, content] of Object.entries(save)) {
        const target = project.at(`rows/${name}/${file}`)
        if (content === null) project.remove(target)
        else project.write(target, content)
      }
      if (needsProcess && way === 'register')
        await expect.poll(() => server.output).toMatch(told('warn', `${name}/word.cjs`))
      else await expect.poll(read).toBe(`${name}: two`)
    }
    // The program has made that folder itself.
    expect(server.output).not.toContain('made changed')
  })

  test('a database beside the migrations is no change, and a new migration is', async () => {
    const migrations = {
      index: `const names = fs.readdirSync(at('db')).filter((name) => name.endsWith('.sql'))
        for (const name of names) fs.readFileSync(at('db/' + name))
        // As SQLite does, this writes past \`fs\`.
        require('node:child_process').execSync('touch app.db app.db-wal; date >> ' + Date.now() + '.db', { cwd: at('db') })
        module.exports = () => names.length`,
      files: { 'db/1.sql': '' },
    }
    const { project, server } = await serveRows(way, { migrations, module: ROWS.module })
    await expect.poll(() => server.text('/migrations')).toBe('1')
    project.write('rows/migrations/db/2.sql', '')
    await expect.poll(() => server.text('/migrations')).toBe('2')
    // A later save has been dealt with, so all that came before it has been too.
    await expect.poll(() => server.text('/module')).toBe('one')
    project.write('rows/module/word.cjs', ROWS.module.save['word.cjs'])
    await expect.poll(() => server.text('/module')).toBe('two')
    const listSteps = () =>
      listLines(server.output, told('evict|restart|warn')).map((line) => line.split(' ')[0])
    await expect.poll(listSteps).toEqual(['rows/migrations/db/2.sql', 'rows/module/word.cjs'])
  })
})
