// Whole apps as their generators write them, under the command. After each save, a fresh start is the oracle.
import fs from 'node:fs'
import path from 'node:path'
import { expect, test } from 'vitest'
import { told } from '../support/log.js'
import { COMMAND, createProject } from '../support/project.js'
import { run, userEnv } from '../support/run.js'
import { serve } from '../support/serve.js'

const HOME = path.join(process.env.TEST_HOME ?? '', 'node_modules')
const SLOW = { timeout: 90_000 }

/** `setUp` and `saves` list `[file, from, to]`. Each save changes the answer of some route. */
const APPS = {
  'express-generator': {
    generate: ['express', '--view', 'ejs', '--force', '.'],
    args: () => ['bin/www'],
    routes: ['/', '/users', '/missing'],
    setUp: [
      ['bin/www', 'listen(port)', `listen(port, '127.0.0.1')`],
      ['views/error.ejs', '<%= error.stack %>', ''],
    ],
    saves: [
      ['routes/index.js', `'Express'`, `'Edited'`],
      ['routes/users.js', 'a resource', 'a user'],
      ['views/index.ejs', 'Welcome', 'Hello'],
      ['app.js', 'createError(404)', 'createError(410)'],
      ['bin/www', 'var server', `app.response.send = function () { this.end('replaced') }\nvar server`],
    ],
  },
  'fastify-cli': {
    generate: ['fastify', 'generate', '.', '--integrate'],
    args: (port) => [path.join(HOME, 'fastify-cli/cli.js'), 'start', '-a', '127.0.0.1', '-p', port, 'app.js'],
    routes: ['/', '/example', '/added'],
    setUp: [['routes/root.js', 'root: true', 'root: true, support: fastify.someSupport()']],
    saves: [
      ['routes/root.js', 'root: true', 'root: false'],
      ['routes/example/index.js', 'an example', 'an edit'],
      ['plugins/support.js', `'hugs'`, `'help'`],
      ['app.js', 'fastify.register(', `fastify.get('/added', () => 'added')\nfastify.register(`],
    ],
  },
  'Nest with @nestjs/schedule': {
    generate: ['nest', 'new', 'app', '--directory', '.', '--skip-install', '--skip-git', '-p', 'npm'],
    args: () => ['-r', 'ts-node/register/transpile-only', 'src/main.ts'],
    routes: ['/'],
    setUp: [
      ['src/main.ts', '?? 3000', `?? 3000, '127.0.0.1'`],
      ['src/app.module.ts', /^/, `import { ScheduleModule } from '@nestjs/schedule';\n`],
      ['src/app.module.ts', 'imports: []', 'imports: [ScheduleModule.forRoot()]'],
      ['src/app.service.ts', /^/, `import { Cron } from '@nestjs/schedule';\n`],
      // A job of the old code would put its own word in the set again.
      [
        'src/app.service.ts',
        /getHello[^}]+}/,
        `@Cron('* * * * * *') tick() { ((globalThis as any).words ??= new Set()).add('one'); }
        getHello() { return 'jobs: ' + [...((globalThis as any).words ?? [])]; }`,
      ],
    ],
    isReady: ([text]) => !text.endsWith('jobs: '),
    saves: [
      ['src/app.service.ts', `'one'`, `'two'`],
      ['src/app.controller.ts', 'return this', `return 'all ' + this`],
      ['src/main.ts', 'await app.listen', `app.setGlobalPrefix('api');\nawait app.listen`],
    ],
  },
  Sails: {
    generate: ['sails', 'new', '.', '--fast', '--no-frontend', '--without=orm,sockets,grunt,session,i18n'],
    args: () => ['app.js'],
    routes: ['/hello', '/moved'],
    setUp: [
      [
        'config/local.js',
        /^[^]*$/,
        `module.exports = { explicitHost: '127.0.0.1', custom: { word: 'one' } }`,
      ],
      ['config/routes.js', 'routes = {', `routes = { '/hello': { action: 'hello' },`],
      ['api/helpers/greet.js', /^/, `module.exports = { fn: async () => 'hello' }`],
      [
        'api/controllers/hello.js',
        /^/,
        `module.exports = async (req, res) => res.send([await sails.helpers.greet(), sails.config.custom.word, 'a'])`,
      ],
    ],
    saves: [
      ['api/controllers/hello.js', `'a'`, `'b'`],
      ['api/helpers/greet.js', `'hello'`, `'hi'`],
      ['config/local.js', `'one'`, `'two'`],
      ['config/routes.js', `'/hello'`, `'/moved'`],
    ],
  },
}

test.for(Object.keys(APPS))('%s', async (name) => {
  const { generate, args, routes, setUp, saves, isReady = () => true } = APPS[name]
  const { root, at, write, remove } = createProject()
  if (name !== 'fastify-cli') remove('package.json')
  await run(root, generate)
  function edit([file, from, to]) {
    const text = fs.existsSync(at(file)) ? fs.readFileSync(at(file), 'utf8') : ''
    expect(text).toMatch(from)
    write(file, text.replace(from, to))
  }
  setUp.forEach(edit)

  const read = (server) => Promise.all(routes.map(server.text))
  async function start(...command) {
    const server = await serve(root, (port) => [...command, ...args(port)], { env: userEnv() })
    await expect.poll(async () => isReady(await read(server)), SLOW).toBe(true)
    return server
  }
  const server = await start(COMMAND, 'run')
  for (const save of saves) {
    const before = await read(server)
    edit(save)
    const fresh = await start()
    const expected = await read(fresh)
    await fresh.stop()
    expect(expected).not.toEqual(before)
    await expect.poll(() => read(server), SLOW).toEqual(expected)
  }
  expect(server.output).not.toMatch(told('warn'))
})
