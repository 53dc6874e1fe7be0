// Runs an app that changes its own files while nobody edits. We must not restart it, evict from it, or say a word.
import { execFileSync } from 'node:child_process'
import path from 'node:path'
import { expect, test } from 'vitest'
import { listLines } from './log.js'
import { nextConfig } from './next.js'
import { COMMAND, createProject } from './project.js'
import { listen } from './registered.js'
import { serve, waitForQuiet } from './serve.js'
import { nextArgs } from './server.js'
import { answering, viteArgs } from './vite.js'

const answer = (app) => `(await ${app}).respond(request.url.slice(1))`

// Each serves `respond` of app.mjs, and returns the arguments for Node.
const HOSTS = {
  run({ write }) {
    write('server.mjs', `import * as app from './app.mjs'; ${listen(answer('app'))}`)
    return [COMMAND, 'run', 'server.mjs']
  },
  register({ write }) {
    write('server.mjs', listen(answer(`import('./app.mjs')`)))
    return ['--import', '@require-cache/core/register', 'server.mjs']
  },
  Vite(project) {
    project.write('vite.config.mjs', answering('', answer(`server.ssrLoadModule('/app.mjs')`)))
    return (port) => viteArgs(project, port)
  },
  webpack({ write }, externals) {
    const config = {
      mode: 'development',
      target: 'node20',
      entry: './app.mjs',
      output: { library: { type: 'commonjs2' } },
      externals: Object.fromEntries(externals.map((name) => [name, `import ${name}`])),
    }
    write(
      'server.cjs',
      `const plugin = require('@require-cache/webpack-plugin')()
      require('webpack')({ ...${JSON.stringify(config)}, plugins: [plugin] }).watch({}, () => {})
      ${listen(answer('plugin.load()'))}`,
    )
    return ['server.cjs']
  },
  Next(project, externals) {
    const root = process.env.TEST_HOME ?? path.join(import.meta.dirname, '../..')
    project.write('next.config.js', nextConfig({ externals, turbopack: { root } }))
    project.write(
      'app/[name]/route.js',
      `import { respond } from '../../app.mjs'
      export const GET = async (_, { params }) => new Response(await respond((await params).name))`,
    )
    return nextArgs(project, 'dev', 'turbopack')
  },
}

const HEAD = `import fs from 'node:fs'; import cp from 'node:child_process'; import { promisify } from 'node:util'
  import { setTimeout as sleep } from 'node:timers/promises'; const exec = promisify(cp.exec)`

function createApp(rows) {
  const project = createProject()
  const names = Object.keys(rows)
  for (const [index, { files = {}, head = '', job }] of Object.values(rows).entries()) {
    for (const [file, content] of Object.entries(files)) project.write(file, content)
    project.write(`row${index}.mjs`, `${HEAD}\n${head}\nexport default async (n) => { ${job} }`)
  }
  project.write('canary.txt', 'one')
  project.write(
    'app.mjs',
    `import fs from 'node:fs'\n${names.map((_, index) => `import row${index} from './row${index}.mjs'`).join('\n')}
    const id = Math.random(), canary = fs.readFileSync('canary.txt', 'utf8'); let n = 0
    const rows = [${names.map((_, index) => `row${index}`)}]
    export const respond = async (name) => (await rows[name]?.(++n), canary + ' ' + id)`,
  )
  const ignored = Object.values(rows).flatMap((row) => row.ignored ?? [])
  project.write('.gitignore', ['node_modules', ...ignored].join('\n'))
  execFileSync('git', ['init', '--quiet'], { cwd: project.root })
  return project
}

/**
 * @param rows For each, `head` runs as its module loads, and `job` in a request, with a new number `n`. `files` are
 * there at the start, and `ignored` goes into .gitignore.
 * @param externals The packages that the bundlers leave to Node.
 */
export function testOwnData(rows, externals = []) {
  test.for(Object.keys(HOSTS))('while nobody edits, nothing happens under %s', async (host) => {
    const project = createApp(rows)
    const server = await serve(project.root, HOSTS[host](project, externals))
    await expect.poll(() => server.text('/id'), { timeout: 60_000 }).toMatch(/^one /)
    await waitForQuiet(server)
    const first = await server.text('/id')

    // The second round comes when all that the first has used is being watched.
    for (let round = 0; round < 2; round++) {
      for (const [index, name] of Object.keys(rows).entries())
        expect([name, await server.text(`/${index}`), listLines(server.output)]).toEqual([name, first, []])
      await waitForQuiet(server)
    }
    expect([await server.text('/id'), listLines(server.output)]).toEqual([first, []])

    // The silence means something only if a save is seen.
    project.write('canary.txt', 'two')
    await expect.poll(() => server.text('/id')).toMatch(/^two /)
  })
}
