// Real package managers, at work under a running server.
import fs from 'node:fs'
import { createRequire } from 'node:module'
import path from 'node:path'
import { expect, test } from 'vitest'
import { listTarballs } from '../../scripts/workspace.js'
import { told } from '../support/log.js'
import { createProject } from '../support/project.js'
import { listen } from '../support/registered.js'
import { run, userEnv, yarnEnv } from '../support/run.js'
import { serve } from '../support/serve.js'

const PNPM = ['pnpm', 'install', '--no-frozen-lockfile', '--ignore-workspace']
const INSTALL = { npm: ['npm', 'install', '--no-audit', '--install-links'], pnpm: PNPM }

async function serveApp({ root, write }, { flags = [] } = {}) {
  const register = createRequire(`${root}/`).resolve('@require-cache/core/register')
  write('page.js', `module.exports = [require('lib').value, require('lib').id].join()`)
  write('server.js', listen(`require('./page')`))
  const server = await serve(root, [...flags, '--require', register, 'server.js'])
  await expect.poll(server.text).toMatch(/^v1,/)
  return server
}

function addSource({ write, addPackage }, name, folder = `../${name}`) {
  const lib = addPackage(name, { copy: true, folder, declare: false })
  write(`${lib.dir}/index.js`, `exports.value = require('./dist/value.js').value; exports.id = Math.random()`)
  return lib
}

test.for(Object.keys(INSTALL))('%s install', async (manager) => {
  const project = createProject()
  const { root, patch, remove, write } = project
  const [lib] = ['lib', 'extra', 'next-lib'].map((name) => addSource(project, name))
  const install = (dependencies) => (patch('package.json', { dependencies }), run(root, INSTALL[manager]))
  await install({ lib: 'file:../lib' })
  const server = await serveApp(project)
  const before = await server.text()
  // Once this edit shows, the server has dealt with all that came before it.
  async function tick(text) {
    write('page.js', `module.exports = [require('lib').value, require('lib').id].join() + '${text}'`)
    await expect.poll(server.text).toMatch(new RegExp(`${text}$`))
    return server.text()
  }
  await tick(' a')

  remove('node_modules')
  // A package counts as gone after 5 quiet seconds in node_modules, and on a busy machine a manager takes longer to
  // start. So the folder is kept active until the manager has got to the package.
  const starting = setInterval(() => {
    if (!fs.existsSync(project.at('node_modules/lib'))) write('node_modules/.starting', `${Date.now()}`)
  }, 2000)
  await install({ lib: 'file:../lib', extra: 'file:../extra' }).finally(() => clearInterval(starting))
  expect(await tick(' b')).toBe(`${before} b`)

  if (manager === 'pnpm') {
    expect(fs.statSync(lib.file).nlink).toBeGreaterThan(1)
    lib.set('in place')
    await expect.poll(server.text).toMatch(/^in place,/)
  }
  write('../next-lib/dist/value.js', `exports.value = 'v2'`)
  patch('../next-lib/package.json', { name: 'lib', version: '2.0.0' })
  await run(project.at('../next-lib'), ['npm', 'pack'])
  await install({ lib: 'file:../next-lib/lib-2.0.0.tgz' })
  await expect.poll(server.text).toMatch(/^v2,/)
  expect(server.output).not.toMatch(told('warn'))
  expect(server.output).not.toContain('failed')
})

test.for(['pnp', 'pnpm'])('a workspace under Yarn’s %s linker', async (linker) => {
  const project = createProject()
  const { root, write, patch } = project
  const [lib, peer] = ['lib', 'peer'].map((name) => addSource(project, name, `packages/${name}`))
  // With a peer dependency, Plug'n'Play loads a workspace through a virtual folder.
  patch(`${lib.dir}/package.json`, { peerDependencies: { peer: '*' } })
  patch('package.json', {
    workspaces: ['packages/*'],
    dependencies: { lib: 'workspace:*', [peer.name]: 'workspace:*' },
  })
  write('yarn.lock', '')
  write('.yarnrc.yml', `nodeLinker: ${linker}\nenableTelemetry: false\nenableImmutableInstalls: false`)
  await run(root, ['yarn', 'install'])
  const server = await serveApp(project, { flags: linker === 'pnp' ? ['--require', './.pnp.cjs'] : [] })
  for (const value of ['v2', 'v3']) {
    lib.set(value)
    await expect.poll(server.text).toMatch(new RegExp(`^${value},`))
  }
})

test('under Plug’n’Play, the command follows a script that Yarn runs, and its child', async () => {
  const { root, write, patch } = createProject()
  const tarball = listTarballs()[0]
  patch('package.json', {
    dependencies: { '@require-cache/core': `file:${tarball}` },
    scripts: { dev: 'node main.js' },
  })
  write('yarn.lock', '')
  write('word.js', `module.exports = 'one'`)
  write(
    'main.js',
    `require('node:child_process').spawn(process.execPath, ['server.js'], { stdio: 'inherit' })`,
  )
  write('server.js', `const word = require('./word.js'); ${listen('word')}`)
  const env = await yarnEnv(root)
  await run(root, ['yarn', 'install'], env)
  const yarn = path.join(process.env.TEST_HOME, 'node_modules/.bin/yarn')
  const server = await serve(root, [yarn, 'require-cache', 'run', 'yarn', 'dev'], {
    env: { ...env, PATH: userEnv().PATH },
  })
  await expect.poll(server.text).toBe('one')
  write('word.js', `module.exports = 'two'`)
  await expect.poll(server.text).toBe('two')
})
