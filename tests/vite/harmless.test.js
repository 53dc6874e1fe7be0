// A step that we take leaves nothing half done, and nothing broken that works without us.
import fs from 'node:fs'
import { expect, test } from 'vitest'
import { listLines, told } from '../support/log.js'
import { COMMAND, createProject } from '../support/project.js'
import { listen } from '../support/registered.js'
import { serve } from '../support/serve.js'
import { answering, PLUGIN, serveVite } from '../support/vite.js'

function servePage(project, source) {
  project.write('page.js', source)
  project.write('vite.config.mjs', answering('', `(await server.ssrLoadModule('/page.js')).read()`))
  return serveVite(project)
}

async function expectFollowed(server, set) {
  await expect.poll(server.text).toBe('v1')
  set('v2')
  await expect.poll(server.text).toBe('v2')
}

test('a save runs no getter that a module exports', async () => {
  const project = createProject()
  const { dir } = project.addPackage('lib', { copy: true })
  const set = (value) =>
    project.write(
      `${dir}/index.js`,
      `module.exports = { value: '${value}', get db() { return console.log('connected') } }`,
    )
  set('v1')
  const page = `import { createRequire } from 'node:module'; globalThis.settings ??= {}
    export const read = () => createRequire(import.meta.url)('lib').value`
  const server = await servePage(project, page)
  await expectFollowed(server, set)
  expect(server.output).not.toContain('connected')
})

test('a class that a global registry keeps takes a new process', async () => {
  const project = createProject()
  const { dir } = project.addPackage('lib', { copy: true, esm: true })
  project.write(
    'node_modules/dom/index.js',
    `globalThis.customElements = new (class Registry {
      types = new Map()
      define(name, type) { if (this.types.has(name)) throw new Error('twice'); this.types.set(name, type) }
    })()`,
  )
  const set = (value) =>
    project.write(
      `${dir}/index.js`,
      `import 'dom'; customElements.define('x-a', class { value = '${value}' })`,
    )
  set('v1')
  const page = `import 'lib'; export const read = () => new (customElements.types.get('x-a'))().value`
  const server = await servePage(project, page)
  await expectFollowed(server, set)
  expect(listLines(server.output)).toEqual([
    expect.stringMatching(told('restart', 'index.js', 'customElements')),
  ])
})

test('a linked CommonJS package that is moved away and back', async () => {
  const project = createProject()
  const { dir } = project.addPackage('lib', { folder: 'packages/lib' })
  const server = await servePage(project, `import lib from 'lib'; export const read = () => lib.value`)
  await expect.poll(server.text).toBe('v1')
  fs.renameSync(dir, `${dir}-away`)
  await expect.poll(server.text).toMatch(/^threw/)
  fs.renameSync(`${dir}-away`, dir)
  await expect.poll(server.text).toBe('v1')
})

test('a half-typed helper of the config leaves the server up', async () => {
  const project = createProject()
  const { file, set } = project.addPackage('preset', { copy: true, esm: true })
  project.write('vite.config.mjs', answering(`import { value } from 'preset'`, 'value'))
  const server = await serveVite(project)
  await expect.poll(server.text).toBe('v1')
  project.write(file, `\nexport const value = 'v`)
  await expect.poll(() => server.output).toMatch(/Syntax error in .*value\.js:2/)
  await expectFollowed(server, set)
  expect(listLines(server.output, told('restart'))).toHaveLength(1)
})

test('an entry point that keeps what ssrLoadModule gave it', async () => {
  const project = createProject()
  const { set } = project.addPackage('lib', { copy: true, esm: true })
  project.write('page.js', `export { value } from 'lib'`)
  project.write(
    'server.mjs',
    `${PLUGIN}; import { createServer } from 'vite'
    const vite = await createServer({ plugins: [requireCache()], server: { middlewareMode: true, ws: false } })
    const { value } = await vite.ssrLoadModule('/page.js')
    ${listen('value')}`,
  )
  const server = await serve(project.root, [COMMAND, 'run', 'server.mjs'])
  await expectFollowed(server, set)
  expect(listLines(server.output)).toEqual([expect.stringMatching(told('restart', 'value.js', 'server.mjs'))])
})

test.skipIf(process.platform === 'win32')('Ctrl-C leaves no journal, though a child is busy', async () => {
  const project = createProject()
  const TMPDIR = project.at('../tmp')
  fs.mkdirSync(TMPDIR)
  project.write(
    'busy.js',
    `setInterval(() => require('node:fs').readFileSync('package.json'), 1); console.log('busy')`,
  )
  // Vite 8 does the same. Where no code hears the signal, the next start removes the journal.
  const head = `import { fork } from 'node:child_process'; fork('busy.js')
    process.once('SIGINT', () => process.kill(process.pid, 'SIGINT'))`
  project.write('vite.config.mjs', answering(head, '1'))
  const server = await serveVite(project, [], { env: { TMPDIR } })
  await expect.poll(server.text).toBe('1')
  await expect.poll(() => server.output).toContain('busy')
  process.kill(-server.child.pid, 'SIGINT')
  await server.exited
  await expect
    .poll(() => fs.readdirSync(TMPDIR, { recursive: true }).filter((name) => name.endsWith('.jsonl')))
    .toEqual([])
})
