// After a plugin has replaced its process, the user has the server that they started.
import { once } from 'node:events'
import fs from 'node:fs'
import http from 'node:http'
import net from 'node:net'
import { expect, onTestFinished, test } from 'vitest'
import { isRunning } from '../support/command.js'
import { told } from '../support/log.js'
import { COMMAND, createProject, NODE } from '../support/project.js'
import { serve } from '../support/serve.js'
import { findPort } from '../support/server.js'
import { NO_PROC, WINDOWS } from '../support/systems.js'
import { answering, PLUGIN, serveVite, viteArgs } from '../support/vite.js'

/** The config holds the preset. The route /fact answers with the value of `fact`. */
function createApp({ head = '', fact = 'process.pid', config = 'vite.config.mjs' } = {}) {
  const project = createProject()
  const preset = project.addPackage('preset')
  project.write(
    config,
    answering(`import { value } from 'preset'; ${head}`, `request.url === '/' ? value : ${fact}`),
  )
  async function save(server, values = ['v2', 'v3']) {
    await expect.poll(server.text).toBe('v1')
    for (const value of values) {
      preset.set(value)
      await expect.poll(server.text).toBe(value)
    }
  }
  return { ...project, preset, save }
}

test('the arguments stay, and no second tab opens', async () => {
  const app = createApp({ fact: 'process.argv.slice(2, 4)' })
  const BROWSER = app.write('../browser.js', `console.log('opened', process.argv.at(-1))`)
  const server = await serveVite(app, ['--open', '/admin'], { env: { BROWSER } })
  await expect.poll(() => server.output).toContain('opened')
  await app.save(server)
  expect(await server.text('/fact')).toBe('--open,/admin')
  expect(server.output.match(/opened .*/g)).toEqual([`opened ${server.url}/admin`])
})

test.for([[[]], [[COMMAND, 'run']]])(
  'the port that Vite has fallen back to stays, under %j',
  async ([command]) => {
    const app = createApp()
    const [wanted, port] = await findNeighbours()
    const other = net.createServer().listen(wanted, '127.0.0.1')
    onTestFinished(() => void other.close())
    const server = await serve(app.root, [...command, ...viteArgs(app, wanted)], { port })
    await expect.poll(server.text).toBe('v1')
    other.close()
    await app.save(server)
  },
)

async function findNeighbours() {
  const ports = [await findPort(), await findPort()]
  return ports[1] - ports[0] === 1 ? ports : findNeighbours()
}

const CHDIR = `process.chdir(new URL('.', import.meta.url).pathname)`

test.for(['after', 'before'])(
  'the first directory stays, if the config changes it %s it imports us',
  async (when) => {
    const app = createApp({ head: CHDIR, config: 'site/vite.config.mjs' })
    if (when === 'before') {
      const source = fs.readFileSync(app.at('site/vite.config.mjs'), 'utf8').replace(`${PLUGIN};`, '')
      const late = `${CHDIR}; const { requireCache } = await import('@require-cache/vite-plugin')`
      app.write('site/vite.config.mjs', source.replace(CHDIR, late))
    }
    const env = { PWD: when === 'before' ? app.root : '/' }
    await app.save(await serveVite(app, ['--config', 'site/vite.config.mjs'], { env }))
  },
)

test('an attached debugger does not hold the restart up, and can attach again', async () => {
  const app = createApp()
  const inspector = `127.0.0.1:${await findPort()}`
  const server = await serve(app.root, (port) => [`--inspect=${inspector}`, ...viteArgs(app, port)])
  await expect.poll(server.text).toBe('v1')
  for (const value of ['v2', 'v3']) {
    const [{ id }] = await (await fetch(`http://${inspector}/json/list`)).json()
    const headers = { connection: 'Upgrade', upgrade: 'websocket', 'sec-websocket-key': 'a2V5' }
    const [, socket] = await once(http.get(`http://${inspector}/${id}`, { headers }), 'upgrade')
    // The only frame that it gets asks it to close.
    socket.on('error', () => {}).on('data', () => socket.end())
    app.preset.set(value)
    await expect.poll(server.text).toBe(value)
  }
  expect(server.output).not.toContain('Waiting for the debugger')
})

test.for(['SIGINT', 'SIGTERM'])('%s just after the word of a restart ends the server', async (signal) => {
  const app = createApp()
  const server = await serveVite(app)
  await expect.poll(server.text).toBe('v1')
  server.child.stdout.on('data', (chunk) => told('restart').test(chunk) && server.child.kill(signal))
  app.preset.set('v2')
  await expect.poll(() => server.child.signalCode).toBe(signal)
  await expect(server.text()).rejects.toThrow()
})

test.for([
  ['SIGINT', '', [null, 'SIGINT']],
  [
    'SIGTERM',
    `process.on('SIGTERM', () => { for (const end = Date.now() + 300; Date.now() < end;); process.exit(7) })`,
    [7, null],
  ],
])('after a restart, %s ends us as it does the server, and after it', async ([signal, head, outcome]) => {
  const app = createApp({ head })
  const server = await serveVite(app)
  await app.save(server, ['v2'])
  const pid = await server.text('/fact')
  server.child.kill(signal)
  expect(await once(server.child, 'exit')).toEqual(outcome)
  expect(isRunning(pid)).toBe(false)
})

test('no timer of the first process goes on', async () => {
  const app = createApp({ head: `setInterval(() => console.log('tick', value), 10).unref()` })
  const server = await serveVite(app)
  await app.save(server, ['v2'])
  await expect.poll(() => server.output.split('tick v2').length).toBeGreaterThan(10)
  expect(server.output.slice(server.output.indexOf('tick v2'))).not.toContain('tick v1')
})

test('a process that the shell has started before `exec` stays', async () => {
  const app = createApp()
  const line = `sleep 300 & echo "api $!"; exec "$0" "$@"`
  const shell = `require('node:child_process').spawn('sh', ['-c', '${line}', ...process.argv.slice(1)], { stdio: 'inherit' })`
  const server = await serve(app.root, (port) => ['-e', shell, '--', NODE, ...viteArgs(app, port)])
  await app.save(server)
  expect(isRunning(/api (\d+)/.exec(server.output)[1])).toBe(true)
})

test('without /proc, what the config or an env file has put into the environment is gone', async () => {
  const app = createApp({
    head: `process.env.THEME ??= value`,
    fact: '[process.env.THEME, process.env.WORD, process.env.GIVEN]',
  })
  app.write('dev.env', 'WORD=one')
  const flags = ['--require', app.write('../model.cjs', NO_PROC), '--env-file=dev.env']
  const server = await serve(app.root, (port) => [...flags, ...viteArgs(app, port)], {
    env: { GIVEN: 'given' },
  })
  await app.save(server, ['v2'])
  app.write('dev.env', 'WORD=two')
  await expect.poll(() => server.text('/fact')).toBe('v2,two,given')
})

test('on Windows, the children of the first process are ended', async () => {
  const app = createApp({
    head: `import { spawn } from 'node:child_process'; const child = spawn('sleep', ['300'])`,
    fact: `value === 'v1' && (${WINDOWS}, child.pid)`,
  })
  fs.chmodSync(app.write('../bin/taskkill', '#!/bin/sh\nkill -9 "$2"'), 0o755)
  const server = await serveVite(app, [], { env: { PATH: `${app.at('../bin')}:${process.env.PATH}` } })
  await expect.poll(server.text).toBe('v1')
  const pid = await server.text('/fact')
  expect(isRunning(pid)).toBe(true)
  await app.save(server, ['v2'])
  expect(isRunning(pid)).toBe(false)
})

test.for([
  [['dev'], 'start it with `require-cache run dev`.'],
  [[], 'put `require-cache run` in front of your command.'],
])('a warning names the script %j, and makes up no command', async ([[script], advice]) => {
  const app = createApp()
  app.patch('package.json', { scripts: { dev: 'cross-env MOCKS=true node server.mjs' } })
  app.write(
    'server.mjs',
    `import { createServer } from 'vite'; import 'preset'
    await (await createServer({ server: { host: '127.0.0.1' } })).listen(process.env.PORT)`,
  )
  const env = { npm_lifecycle_event: script, npm_package_json: app.at('package.json') }
  const server = await serve(app.root, ['server.mjs'], { env })
  await expect.poll(server.text).toBe('v1')
  app.preset.set('v2')
  await expect.poll(() => server.output).toContain(advice)
})
