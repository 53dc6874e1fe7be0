// `require-cache why`, from a second terminal.
import fs from 'node:fs'
import path from 'node:path'
import { expect, test } from 'vitest'
import { STARTED, told } from '../support/log.js'
import { COMMAND, createProject } from '../support/project.js'
import { listen } from '../support/registered.js'
import { serve } from '../support/serve.js'
import { answering, viteArgs } from '../support/vite.js'
import { createTerminal } from '../support/why.js'

test.for([[[]], [[COMMAND, 'run']]])(
  'it tells what a save then does, on Vite under %j',
  async ([command]) => {
    const project = createProject()
    const { env, why, ask, actions } = createTerminal(project)
    const lib = project.addPackage('lib', { copy: true })
    for (const file of ['README.md', 'brand.txt', 'note.md', 'kept.txt']) project.write(file, 'one')
    project.write('page.js', `export { value } from 'lib'`)
    project.write(
      'vite.config.mjs',
      answering(
        `import fs from 'node:fs'; const brand = fs.readFileSync('brand.txt'); fs.readFileSync('kept.txt')`,
        `[brand, (await server.ssrLoadModule('/page.js')).value, fs.readFileSync('note.md')]`,
        { options: `{ keep: ['./kept.txt'] }` },
      ),
    )
    const server = await serve(project.root, (port) => [...command, ...viteArgs(project, port)], { env })
    for (let round = 0; round < 2; round++) await expect.poll(server.text).toBe('one,v1,one')
    await expect.poll(() => server.output).toMatch(STARTED)

    const expected = {
      'README.md': 'none',
      'note.md': 'none',
      'kept.txt': 'none',
      'page.js': 'none',
      'vite.config.mjs': 'none',
      'node_modules/lib/dist/value.js': 'evict',
      'brand.txt': 'restart',
    }
    await expect.poll(() => actions(...Object.keys(expected))).toEqual(expected)
    expect((await why(['note.md', 'kept.txt', 'README.md'])).stdout).toMatch(
      /each request\n.*`keep`.*\n.*not used/,
    )
    expect((await why([])).stdout).toMatch(/^A restart, since vite\.config\.mjs .*:\n {2}brand\.txt\n$/)
    expect(server.output).not.toMatch(told('evict|restart'))

    lib.set('v2')
    await expect.poll(() => server.output).toMatch(told('evict', 'value.js'))
    project.write('brand.txt', 'two')
    await expect.poll(server.text).toBe('two,v2,one')
    expect(server.output).toContain('require-cache why')
    // The command and the plugin below it are one server.
    await expect
      .poll(() => ask('node_modules/lib/dist/value.js'))
      .toEqual([expect.objectContaining({ action: 'evict' })])
  },
)

test('it asks each server of a workspace, and names the chain under the command', async () => {
  const project = createProject()
  const { env, why, ask } = createTerminal(project)
  project.write('../package.json', { workspaces: ['*'] })
  project.write('../shared/word.js', '')
  project.write('../admin/package.json', { name: 'admin' })
  project.write('routes.js', `require('../shared/word.js')`)
  project.write('server.js', `require('./routes.js'); ${listen(1)}`)
  project.write('../admin/server.js', listen(`require('../shared/word.js')`))
  const servers = [
    await serve(project.root, [COMMAND, 'run', 'server.js'], { env }),
    await serve(project.at('../admin'), ['--import', '@require-cache/core/register', 'server.js'], { env }),
  ]
  for (const server of servers) await expect.poll(server.text).toBeDefined()

  const askAll = async () => JSON.parse((await why(['--json', 'shared/word.js'], project.at('..'))).stdout)
  await expect
    .poll(async () => (await askAll()).map(({ action }) => action).sort())
    .toEqual(['evict', 'restart'])
  expect(await ask('../shared/word.js')).toEqual([
    {
      file: '../shared/word.js',
      action: 'restart',
      reason: expect.stringContaining('server.js -> routes.js -> ../shared/word.js'),
    },
  ])

  // Only the user can open the folder, and a server that was killed is forgotten.
  const [folder] = fs.readdirSync(env.TMPDIR).filter((name) => name.startsWith('require-cache'))
  expect(fs.statSync(path.join(env.TMPDIR, folder)).mode & 0o777).toBe(0o700)
  for (const server of servers) await server.stop()
  expect(await why([])).toEqual({ code: 1, stdout: '', stderr: expect.stringContaining('running') })
})
