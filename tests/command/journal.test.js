// The journal lies in the temporary folder, which others may clean, and which may be missing.
import { execFileSync } from 'node:child_process'
import fs from 'node:fs'
import { expect, test } from 'vitest'
import { COMMAND, createProject, NODE } from '../support/project.js'
import { listen } from '../support/registered.js'
import { serve } from '../support/serve.js'

async function start(prepare, flags = []) {
  const project = createProject()
  const temporary = project.at('../tmp')
  prepare(temporary)
  for (const name of ['a', 'b']) project.write(`${name}.js`, `module.exports = 'one'`)
  project.write('server.js', listen(`require('.' + request.url)`))
  const server = await serve(project.root, [COMMAND, 'run', ...flags, 'server.js'], {
    env: { TMPDIR: temporary },
  })
  await expect.poll(() => server.text('/a')).toBe('one')

  /** For a module that is first loaded now. */
  async function expectFollowed() {
    expect(await server.text('/b')).toBe('one')
    project.write('b.js', `module.exports = 'two'`)
    await expect.poll(() => server.text('/b')).toBe('two')
  }
  return { server, temporary, expectFollowed }
}

const listFiles = (dir) => fs.readdirSync(dir, { recursive: true }).filter((name) => name.includes('.json'))

test.for([
  ['missing', () => {}],
  ['a file', (dir) => fs.writeFileSync(dir, '')],
  ['read-only', (dir) => fs.mkdirSync(dir, { mode: 0o555 })],
])('saves are followed where the temporary folder is %s', async ([, prepare]) => {
  await (await start(prepare)).expectFollowed()
})

test('saves are followed once the temporary folder has been removed', async () => {
  const { temporary, expectFollowed } = await start(fs.mkdirSync)
  fs.rmSync(temporary, { recursive: true })
  await expectFollowed()
})

test('notes do not pile up, and none is left behind', async () => {
  const { server, temporary, expectFollowed } = await start(fs.mkdirSync)
  await expectFollowed()
  await expect.poll(() => listFiles(temporary)).toEqual([expect.stringMatching(/server\.json$/)])
  server.child.kill('SIGTERM')
  await server.exited
  expect(listFiles(temporary)).toEqual([])
})

test('a program that runs with --permission is served, and said to be unfollowed', async () => {
  const flag = String(execFileSync(NODE, ['--help'])).match(/--(?:experimental-)?permission\b/)[0]
  const { server } = await start(fs.mkdirSync, [flag, '--allow-fs-read=*'])
  expect(server.output).toContain('--permission cannot be followed')
})

test('a value from the environment that is tried as a path is not written down', async () => {
  const project = createProject()
  const TMPDIR = project.at('../tmp')
  fs.mkdirSync(TMPDIR)
  // The parent takes the journal as it reads it, so the program stops its parent and looks for itself.
  project.write(
    'server.js',
    `const fs = require('node:fs'), { KEY, TMPDIR } = process.env
    process.kill(process.ppid, 'SIGSTOP')
    for (const file of [KEY, 'plain.pem']) fs.existsSync(file)
    const journals = fs.readdirSync(TMPDIR, { recursive: true }).filter((name) => name.endsWith('.jsonl'))
    const text = journals.map((name) => fs.readFileSync(TMPDIR + '/' + name)).join()
    process.kill(process.ppid, 'SIGCONT')
    ${listen(`[text.includes('plain.pem'), text.includes(KEY)]`)}`,
  )
  const server = await serve(project.root, [COMMAND, 'run', 'server.js'], {
    env: { TMPDIR, KEY: 'a-private-key' },
  })
  await expect.poll(server.text).toBe('true,false')
})
