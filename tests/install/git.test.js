// What docs/install.md gives for the git URL with pnpm and Yarn. It installs the last commit.
import { spawn } from 'node:child_process'
import { expect, onTestFinished, test } from 'vitest'
import { ROOT } from '../../scripts/workspace.js'
import { createOutside, PNPM, run, yarnAdd } from '../support/install.js'
import { listen } from '../support/registered.js'
import { serve } from '../support/serve.js'
import { findPort } from '../support/server.js'

/** Yarn takes no URL without a host. */
async function serveRepository({ root, at }) {
  await run(root, 'git', 'clone', '--quiet', '--bare', ROOT, at('../served/kit.git'))
  const port = await findPort()
  const flags = ['--listen=127.0.0.1', `--port=${port}`, '--export-all', `--base-path=${at('../served')}`]
  const daemon = spawn('git', ['daemon', ...flags], { stdio: 'ignore' })
  onTestFinished(() => daemon.kill())
  const url = `git://127.0.0.1:${port}/kit.git`
  const readHead = () => run(root, 'git', 'ls-remote', url, 'HEAD').catch(() => '')
  await expect.poll(readHead).toContain('HEAD')
  return { url, commit: (await readHead()).split('\t')[0] }
}

const MANAGERS = {
  pnpm({ root, write }, { url, commit }) {
    write('pnpm-workspace.yaml', `onlyBuiltDependencies:\n  - require-cache-kit@git+${url}#${commit}`)
    return run(root, ...PNPM, 'add', '--save-dev', 'vite@8', `${url}#${commit}`)
  },
  Yarn: (project, { url }) =>
    yarnAdd(project, ['vite@8', `require-cache-kit@${url}`], `approvedGitRepositories:\n  - ${url}`),
}

test.for(Object.keys(MANAGERS))('the git URL with %s', async (name) => {
  const project = createOutside()
  await MANAGERS[name](project, await serveRepository(project))
  const lib = project.addPackage('lib', { copy: true, declare: false })
  project.write('entry.js', `export { value } from 'lib'`)
  project.write(
    'server.mjs',
    `import requireCache from 'require-cache-kit/vite'; import { createServer } from 'vite'
    const vite = await createServer({ plugins: [requireCache(['lib'])], server: { middlewareMode: true, ws: false } })
    ${listen(`vite.ssrLoadModule('/entry.js').then(({ value }) => value)`)}`,
  )
  const server = await serve(project.root, ['server.mjs'])
  await expect.poll(server.text).toBe('v1')
  lib.set('v2')
  await expect.poll(server.text).toBe('v2')
})
