// Real libraries that cache a file, and real tools that load one again by themselves. Restarts count too.
import { createRequire } from 'node:module'
import path from 'node:path'
import { expect, test } from 'vitest'
import { listLines, told } from '../support/log.js'
import { createNextProject, nextConfig, route } from '../support/next.js'
import { COMMAND, createProject } from '../support/project.js'
import { serve, waitForQuiet } from '../support/serve.js'
import { nextArgs } from '../support/server.js'
import { answering, PLUGIN, viteArgs } from '../support/vite.js'

const SLOW = { timeout: Number(process.env.POLL_MS ?? 60_000) }
// Turbopack would not find so small an app worth a cache on the disk.
const EAGER_CACHE = {
  TURBO_ENGINE_SNAPSHOT_MIN_ACTIVE_TIME_MILLIS: '0',
  TURBO_ENGINE_SNAPSHOT_IDLE_TIMEOUT_MILLIS: '200',
}
const LISTEN = `.listen(process.env.PORT, '127.0.0.1')`
const bin = (name) => path.join(process.env.TEST_HOME, 'node_modules/.bin', name)
const onVite = (project) => (port) => viteArgs(project, port)
const TAILWIND_CONFIG = (word) =>
  `export default { plugins: [({ addBase }) => addBase({ body: { '--word': '${word}' } })] }`

function onTurbopack(project, config = {}) {
  const turbopack = { root: process.env.TEST_HOME, ...config.turbopack }
  project.write('next.config.js', nextConfig({ ...config, turbopack }))
  return nextArgs(project, 'dev', 'turbopack')
}

async function readStyles(server) {
  const links = [...(await server.text()).matchAll(/href="([^"]+\.css[^"]*)"/g)]
  return (await Promise.all(links.map(([, link]) => server.text(link)))).join()
}

function writeStyledPage({ write }, css) {
  write('app/style.css', css)
  write('app/page.js', `import './style.css'; export default () => <p>text</p>`)
}

const DRIZZLE = {
  file: 'schema.js',
  text: (word) => `import { sqliteTable, text } from 'drizzle-orm/sqlite-core'
    export const users = sqliteTable('users', { name: text('${word}') })`,
  db: `import { drizzle } from 'drizzle-orm/sqlite-proxy'; import * as schema from './schema.js'
    export const db = (globalThis.db ??= drizzle(async () => ({ rows: [] }), { schema }))`,
  query: 'db.query.users.findMany().toSQL().sql',
}

// `start` writes the app and returns the arguments for Node. The answer has to hold the word that `file` was saved with.
const CASES = {
  'Nunjucks under run': {
    restarts: 1,
    file: 'views/page.njk',
    text: (word) => word,
    start({ write }) {
      write(
        'server.js',
        `const app = require('express')(); require('nunjucks').configure('views', { express: app })
        app.get('/', (_, response) => response.render('page.njk'))${LISTEN}`,
      )
      return [COMMAND, 'run', 'server.js']
    },
  },
  "a Sass importer's JSON on Vite": {
    restarts: 1,
    file: 'theme.json',
    text: (word) => ({ word }),
    url: '/style.scss',
    start(project) {
      project.write('style.scss', `@use 'theme:' as theme; a { content: theme.$word }`)
      project.write(
        'vite.config.mjs',
        `${PLUGIN}; import fs from 'node:fs'
        const importer = {
          canonicalize: (url) => (url.startsWith('theme:') ? new URL(url) : null),
          load: () => ({ syntax: 'scss', contents: '$word: ' + JSON.parse(fs.readFileSync('theme.json')).word + ';' }),
        }
        export default { plugins: [requireCache()], css: { preprocessorOptions: { scss: { importers: [importer] } } } }`,
      )
      return onVite(project)
    },
  },
  'a Drizzle client on globalThis, on Vite': {
    ...DRIZZLE,
    restarts: 1,
    start(project) {
      project.write('db.js', DRIZZLE.db)
      project.write('page.js', `import { db } from './db.js'; export const read = () => ${DRIZZLE.query}`)
      project.write('vite.config.mjs', answering('', `(await server.ssrLoadModule('/page.js')).read()`))
      return onVite(project)
    },
  },
  'a Drizzle client on globalThis, on Turbopack': {
    ...DRIZZLE,
    restarts: 1,
    url: '/value',
    isNext: true,
    start(project) {
      project.write('db.js', DRIZZLE.db)
      project.write('app/value/route.js', route(`import { db } from '../../db.js'`, DRIZZLE.query))
      return onTurbopack(project)
    },
  },
  'a route that only uses that client, on Turbopack': {
    restarts: 0,
    file: 'app/value/route.js',
    text: (word) => route(`import { db } from '../../db.js'`, `${DRIZZLE.query} + '${word}'`),
    url: '/value',
    isNext: true,
    start(project) {
      project.write('db.js', DRIZZLE.db)
      project.write(DRIZZLE.file, DRIZZLE.text('name'))
      return onTurbopack(project)
    },
  },
  'a Tailwind 4 @plugin on Turbopack': {
    restarts: 0,
    file: 'word.cjs',
    text: (word) => `module.exports = '${word}'`,
    read: readStyles,
    isNext: true,
    start(project) {
      project.write(
        'plugin.cjs',
        `module.exports = ({ addBase }) => addBase({ body: { '--word': require('./word.cjs') } })`,
      )
      project.write('postcss.config.mjs', `export default { plugins: ['@tailwindcss/postcss'] }`)
      writeStyledPage(project, `@plugin '../plugin.cjs'; @tailwind utilities;`)
      return onTurbopack(project)
    },
  },
  'a page that Tailwind 4 scans, on Turbopack': {
    restarts: 0,
    file: 'app/page.js',
    text: (word) => `import './style.css'; export default () => <p className="[--word:${word}]">text</p>`,
    read: readStyles,
    isNext: true,
    start(project) {
      project.write('postcss.config.mjs', `export default { plugins: ['@tailwindcss/postcss'] }`)
      project.write('app/style.css', `@source './page.js'; @tailwind utilities;`)
      return onTurbopack(project)
    },
  },
  "Tailwind 4's config on Vite": {
    restarts: 0,
    file: 'tailwind.config.mjs',
    text: TAILWIND_CONFIG,
    url: '/style.css',
    start(project) {
      project.write('style.css', `@config './tailwind.config.mjs'; @tailwind utilities;`)
      project.write(
        'vite.config.mjs',
        `${PLUGIN}; import tailwind from '@tailwindcss/vite'; export default { plugins: [tailwind(), requireCache()] }`,
      )
      return onVite(project)
    },
  },
  "Tailwind 4's config on Rsbuild": {
    restarts: 0,
    file: 'tailwind.config.mjs',
    text: TAILWIND_CONFIG,
    url: '/static/css/index.css',
    start({ write }) {
      write('src/index.js', `import './style.css'`)
      write('src/style.css', `@config '../tailwind.config.mjs'; @tailwind utilities;`)
      write('postcss.config.mjs', `export default { plugins: { '@tailwindcss/postcss': {} } }`)
      write(
        'rsbuild.config.mjs',
        `import requireCache from '@require-cache/webpack-plugin'
        export default { tools: { rspack: { plugins: [requireCache()] } } }`,
      )
      return (port) => [bin('rsbuild'), 'dev', '--host', '127.0.0.1', '--port', port]
    },
  },
  "UnoCSS's config on Vite": {
    restarts: 0,
    file: 'uno.config.js',
    text: (word) => `export default { preflights: [{ getCSS: () => 'a { content: "${word}" }' }] }`,
    read: async (server) => (await server.text('/main.js'), server.text('/__uno.css')),
    start(project) {
      project.write('main.js', `import 'virtual:uno.css'`)
      project.write(
        'vite.config.mjs',
        `${PLUGIN}; import uno from 'unocss/vite'; export default { plugins: [uno(), requireCache()] }`,
      )
      return onVite(project)
    },
  },
  "React Router's routes": {
    restarts: 0,
    file: 'app/routes.js',
    text: (word) => `export default [{ path: 'value', file: '${word}.js' }]`,
    url: '/value',
    start({ write, patch }) {
      patch('package.json', { type: 'module', dependencies: { '@react-router/node': '*', isbot: '*' } })
      for (const word of WORDS) write(`app/${word}.js`, `export const loader = () => new Response('${word}')`)
      write('app/root.jsx', 'export default () => null')
      write(
        'vite.config.js',
        `${PLUGIN}; import { reactRouter } from '@react-router/dev/vite'
        export default { plugins: [reactRouter(), requireCache()] }`,
      )
      return (port) => [bin('react-router'), 'dev', '--host', '127.0.0.1', '--port', port]
    },
  },
  "Eleventy's data under run": {
    restarts: 0,
    file: '_data/site.js',
    text: (word) => `export default { word: '${word}' }`,
    start({ write, patch, at }) {
      patch('package.json', { type: 'module' })
      write('index.njk', '{{ site.word }}')
      // Its server has no option for the address.
      write(
        'eleventy.config.js',
        `import { Server } from 'node:net'
        const { listen } = Server.prototype
        Server.prototype.listen = function (given) { return listen.call(this, given.port ?? given, '127.0.0.1') }
        export default () => {}`,
      )
      const command = createRequire(at('noop.js')).resolve(bin('eleventy'))
      return (port) => [COMMAND, 'run', command, '--serve', `--port=${port}`]
    },
  },
}

const WORDS = ['first', 'second', 'third']

async function start({ file, text, start: write, url, read = (server) => server.text(url), isNext }) {
  const project = isNext ? createNextProject() : createProject()
  const save = (word) => project.write(file, text(word))
  save(WORDS[0])
  const args = write(project)
  async function launch() {
    const server = await serve(project.root, args, { env: EAGER_CACHE })
    return Object.assign(server, { shows: (word) => expect.poll(() => read(server), SLOW).toContain(word) })
  }
  return { save, launch }
}

test.for(Object.keys(CASES))('%s', async (name) => {
  const { save, launch } = await start(CASES[name])
  const server = await launch()
  await server.shows(WORDS[0])
  for (const word of WORDS.slice(1)) {
    await waitForQuiet(server)
    save(word)
    await server.shows(word)
  }
  await waitForQuiet(server)
  expect(server.output).not.toMatch(told('warn'))
  expect(listLines(server.output, told('restart'))).toHaveLength(2 * CASES[name].restarts)
})

test("a loader's helper on Turbopack, also after a start from the cache on the disk", async () => {
  const { save, launch } = await start({
    file: 'word.cjs',
    text: (word) => `module.exports = '${word}'`,
    url: '/value',
    isNext: true,
    start(app) {
      app.write(
        'loader.cjs',
        `const word = require('./word.cjs')
        module.exports = () => (console.log('the loader has run'), 'export default "' + word + '"')`,
      )
      app.write('app/value/a.txt', '')
      app.write('app/value/route.js', route(`import text from './a.txt'`, 'text'))
      return onTurbopack(app, {
        turbopack: { rules: { '*.txt': { loaders: [app.at('loader.cjs')], as: '*.js' } } },
      })
    },
  })
  async function runUntil(word) {
    const server = await launch()
    await server.shows(word)
    await waitForQuiet(server)
    return server
  }
  const end = (server) => (server.child.kill('SIGINT'), server.exited)

  await end(await runUntil('first'))
  const cached = await runUntil('first')
  expect(cached.output).not.toContain('the loader has run')
  save('second')
  await cached.shows('second')
  await waitForQuiet(cached)
  await end(cached)
  save('third')
  await runUntil('third')
})
