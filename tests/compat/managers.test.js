// The newest npm and pnpm run no script and fetch no git URL unless they are told to. These are docs/install.md's steps.
import fs from 'node:fs'
import { pathToFileURL } from 'node:url'
import { expect, test } from 'vitest'
import { findKitTarball, ROOT } from '../../scripts/workspace.js'
import { createOutside, run } from '../support/install.js'
import { listen } from '../support/registered.js'
import { serve } from '../support/serve.js'

const URL = `git+${pathToFileURL(ROOT)}`

const INSTALLS = {
  'the tarball with npm': ({ root }) => run(root, 'sh', '-c', `npm install -D ${findKitTarball()} 2>&1`),
  'the tarball with pnpm': ({ root }) => run(root, 'pnpm', 'add', '-D', findKitTarball()),
  'the git URL with npm': ({ root }) => run(root, 'npm', 'install', '-D', '--allow-git=root', URL),
  async 'the git URL with pnpm'({ root, write }) {
    const spec = `${URL}#${(await run(ROOT, 'git', 'rev-parse', 'HEAD')).trim()}`
    write('pnpm-workspace.yaml', `allowBuilds:\n  'require-cache-kit@${spec}': true`)
    return run(root, 'pnpm', 'add', '-D', spec)
  },
}

test.for(Object.keys(INSTALLS))('%s', async (name) => {
  const project = createOutside()
  const output = await INSTALLS[name](project)
  if (name.includes('tarball')) expect(output).not.toMatch(/prepare|script/)
  const command = fs.realpathSync(project.at('node_modules/require-cache-kit/dist/core/command.js'))
  project.write('word.js', `module.exports = 'one'`)
  project.write('server.js', listen(`require('./word.js')`))
  const server = await serve(project.root, [command, 'run', 'server.js'])
  await expect.poll(server.text).toBe('one')
  project.write('word.js', `module.exports = 'two'`)
  await expect.poll(server.text).toBe('two')
})
