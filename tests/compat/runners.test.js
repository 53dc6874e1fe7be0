// Hosts that run Vite's modules in a runner, a thread or a runtime of their own.
import path from 'node:path'
import { expect, test } from 'vitest'
import { listTarballs } from '../../scripts/workspace.js'
import { listLines, told } from '../support/log.js'
import { createProject } from '../support/project.js'
import { listen } from '../support/registered.js'
import { run, userEnv, yarnEnv } from '../support/run.js'
import { serve } from '../support/serve.js'

const HOME = path.join(process.env.TEST_HOME ?? '', 'node_modules')
const PLUGIN = `import requireCache from '@require-cache/vite-plugin'`
const SLOW = { timeout: 90_000 }
const QUIET = { ASTRO_TELEMETRY_DISABLED: '1', NUXT_TELEMETRY_DISABLED: '1', WRANGLER_SEND_METRICS: 'false' }

function start({ root }, [bin, ...args], env) {
  return serve(root, (port) => [path.join(HOME, bin), ...args, '--host', '127.0.0.1', '--port', port], {
    env: userEnv({ ...QUIET, ...env }),
  })
}

/** Edits each package in turn, and expects the route to list all their values. */
async function expectFollowed(server, route, libs) {
  const values = libs.map(() => 'v1')
  await expect.poll(() => server.text(route), SLOW).toBe(values.join())
  for (const [index, lib] of libs.entries()) {
    lib.set((values[index] = 'v2'))
    await expect.poll(() => server.text(route), SLOW).toBe(values.join())
  }
}

const IMPORTS = `import { value as a } from 'linked'; import { value as b } from 'copied'`

test('Nitro 3', async () => {
  const project = createProject()
  const libs = [project.addPackage('linked'), project.addPackage('copied', { copy: true, esm: true })]
  project.write(
    'vite.config.mjs',
    `${PLUGIN}; import { nitro } from 'nitro/vite'
    export default { server: { fs: { strict: false } }, plugins: [nitro({ serverDir: './server' }), requireCache()] }`,
  )
  project.write('server/routes/value.js', `${IMPORTS}; export default () => [a, b].join()`)
  await expectFollowed(await start(project, ['vite/bin/vite.js']), '/value', libs)
})

test('Cloudflare’s plugin', async () => {
  const project = createProject()
  const libs = [
    project.addPackage('linked', { esm: true }),
    project.addPackage('copied', { copy: true, esm: true }),
  ]
  project.patch('package.json', { dependencies: { linked: '*', copied: 'file:.yalc/copied' } })
  project.write('wrangler.json', { name: 'app', main: 'worker.js', compatibility_date: '2025-01-01' })
  project.write(
    'vite.config.mjs',
    `${PLUGIN}; import { cloudflare } from '@cloudflare/vite-plugin'
    export default { plugins: [cloudflare({ inspectorPort: false }), requireCache()] }`,
  )
  project.write('worker.js', `${IMPORTS}; export default { fetch: () => new Response([a, b].join()) }`)
  // Without this, Miniflare downloads sample data for `request.cf`.
  const server = await start(project, ['vite/bin/vite.js'], { CLOUDFLARE_CF_FETCH_ENABLED: 'false' })
  await expectFollowed(server, '/', libs)
})

test.for(['mjs', 'ts'])('Astro’s middleware, and what astro.config.%s imports', async (extension) => {
  const project = createProject()
  const libs = [project.addPackage('linked'), project.addPackage('preset', { esm: true })]
  project.write(
    `astro.config.${extension}`,
    `${PLUGIN}; import { value } from 'preset'
    export default { vite: { define: { PRESET: JSON.stringify(value) }, plugins: [requireCache()] } }`,
  )
  project.write(
    'src/middleware.js',
    `import lib from 'linked'; export const onRequest = ({ locals }, next) => ((locals.value = lib.value), next())`,
  )
  project.write(
    'src/pages/value.js',
    `import lib from 'linked'; export const GET = ({ locals }) => new Response([...new Set([locals.value, lib.value]), PRESET].join())`,
  )
  await expectFollowed(await start(project, ['astro/bin/astro.mjs', 'dev']), '/value', libs)
})

test('nuxt dev --no-fork takes a new process', async () => {
  const project = createProject()
  project.write('schema.txt', 'v1')
  project.write('server/api/value.js', `export default defineEventHandler(() => process.pid)`)
  project.write(
    'nuxt.config.mjs',
    `export default { devtools: { enabled: false }, modules: ['@require-cache/vite-plugin/nuxt'], requireCache: { restart: ['./schema.txt'] } }`,
  )
  const server = await start(project, ['nuxt/bin/nuxt.mjs', 'dev', '--no-fork'])
  await expect.poll(() => server.text('/api/value'), SLOW).toMatch(/^\d+$/)
  const pid = await server.text('/api/value')
  project.write('schema.txt', 'v2')
  await expect.poll(() => server.text('/api/value'), SLOW).toMatch(new RegExp(`^(?!${pid}$)\\d+$`))
  expect(listLines(server.output)).toEqual([expect.stringMatching(told('restart', 'schema.txt'))])
})

test('a Plug’n’Play workspace with a peer, and so a virtual path', async () => {
  const { root, write, patch, addPackage } = createProject()
  const add = (name, esm) => addPackage(name, { copy: true, esm, folder: `packages/${name}`, declare: false })
  const libs = [add('linked', true), add('copied', true)]
  add('peer')
  for (const { dir } of libs) patch(`${dir}/package.json`, { peerDependencies: { peer: '*' } })
  const ours = Object.fromEntries(
    listTarballs().map((file) => [`@require-cache/${/cache-(.+)-[\d.]+tgz/.exec(file)[1]}`, `file:${file}`]),
  )
  patch('package.json', {
    workspaces: ['packages/*'],
    dependencies: { linked: 'workspace:*', copied: 'workspace:*', peer: 'workspace:*', vite: '8', ...ours },
    resolutions: ours,
  })
  write('yarn.lock', '')
  await run(root, ['yarn', 'install'], await yarnEnv(root))
  write('entry.js', `${IMPORTS}; export const text = [a, b].join()`)
  write(
    'server.mjs',
    `${PLUGIN}; import { createServer } from 'vite'
    const vite = await createServer({ plugins: [requireCache()], appType: 'custom', server: { middlewareMode: true, ws: false } })
    ${listen(`vite.ssrLoadModule('/entry.js').then(({ text }) => text)`)}`,
  )
  const server = await serve(root, ['--require', './.pnp.cjs', '--loader', './.pnp.loader.mjs', 'server.mjs'])
  await expectFollowed(server, '/', libs)
})
