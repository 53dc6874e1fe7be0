import path from 'node:path'
import { pathToFileURL } from 'node:url'
import { expect, test } from 'vitest'
import { listTarballs, ROOT } from '../../scripts/workspace.js'
import { browserTest, launch, openTab } from '../support/browser.js'
import { listLines, told } from '../support/log.js'
import { createProject } from '../support/project.js'
import { run, userEnv } from '../support/run.js'
import { serve, waitForQuiet } from '../support/serve.js'
import { FRAMEWORKS } from './frameworks.js'

const HOME = path.join(process.env.TEST_HOME ?? '', 'node_modules')
const MONOREPO = 'React Router'

/** A pnpm workspace, whose `linked-shared` is TypeScript under `tsdown --watch`. */
async function makeMonorepo({ at, write, patch }, libs, dependencies) {
  const { dir } = libs['linked-shared']
  const tarballs = Object.fromEntries(
    listTarballs().map((file) => [`@require-cache/${/cache-(.+)-[\d.]+tgz/.exec(file)[1]}`, `file:${file}`]),
  )
  const ranges = Object.entries(libs).map(([name, lib]) => [
    name,
    name.startsWith('linked') ? 'workspace:*' : `file:${lib.dir}`,
  ])
  patch('package.json', {
    dependencies: Object.fromEntries([...dependencies.map((spec) => spec.split(/(?<=.)@/)), ...ranges]),
    devDependencies: tarballs,
  })
  write('../package.json', { pnpm: { overrides: tarballs } })
  write('../pnpm-workspace.yaml', `packages: [app, 'linked-*']`)
  await run(at('..'), ['pnpm', 'install', '--no-frozen-lockfile', '--prefer-offline'])

  const set = (value) => write(`${dir}/src/value.ts`, `export const value: string = '${value}'`)
  set('v1')
  write(
    `${dir}/tsdown.config.js`,
    `export default { entry: 'src/value.ts', fixedExtension: false, dts: false }`,
  )
  const builder = await serve(dir, [path.join(HOME, '.bin/tsdown'), '--watch'])
  await expect.poll(() => builder.output).toMatch(/Rebuilt|complete/)
  libs['linked-shared'].set = set
}

async function startApp(name, env) {
  const { command, files, page, dependencies } = FRAMEWORKS[name]
  const project = createProject()
  const { root, write, patch, addPackage } = project
  const isMonorepo = name === MONOREPO
  const libs = {}
  for (const id of ['linked-server', 'copied-server', 'linked-shared', 'copied-shared']) {
    const copy = id.startsWith('copied')
    const folder = isMonorepo || !copy ? `../${id}` : undefined
    libs[id] = addPackage(id, {
      copy: copy || isMonorepo,
      esm: id !== 'copied-server' && (id !== 'linked-server' || Boolean(env.WITHOUT_PLUGIN)),
      folder,
    })
  }
  patch('package.json', {
    type: 'module',
    dependencies: Object.fromEntries(Object.keys(libs).map((id) => [id, `file:../${id}`])),
  })
  if (isMonorepo) await makeMonorepo(project, libs, dependencies)
  for (const [file, content] of [...Object.entries(files), page('first')]) write(file, content)

  const bin = path.join(isMonorepo ? project.at('node_modules') : HOME, command[0])
  const server = await serve(
    root,
    (port) => [bin, ...command.slice(1), '--host', '127.0.0.1', '--port', port],
    {
      env: userEnv({ ASTRO_TELEMETRY_DISABLED: '1', NUXT_TELEMETRY_DISABLED: '1', ...env }),
    },
  )
  const tab = await openTab(await launch(), server, '/')
  const state = {
    title: 'first',
    'linked-server': 'v1',
    'copied-server': 'v1',
    'linked-shared': 'v1',
    'copied-shared': 'v1',
  }
  let loads = 0
  tab.page.on('request', (request) => (loads += Number(request.isNavigationRequest())))

  async function expectInSync() {
    const [text, shared] = ['server', 'shared'].map((side) =>
      [state[`linked-${side}`], state[`copied-${side}`]].join(),
    )
    const rendered = { title: state.title, server: text, shared }
    await tab.expectInSync({ ...rendered, hydrated: shared }, rendered)
  }
  /** Makes an edit, waits for both sides, and returns the page loads that it took. */
  async function edit(key, value, save = key === 'title' ? (text) => write(...page(text)) : libs[key].set) {
    const before = loads
    await save((state[key] = value))
    await expectInSync()
    await tab.untilQuiet()
    return loads - before
  }
  await expectInSync()
  // The first edits let the optimizer finish, which reloads the page by itself.
  for (const title of ['warm', 'warmer']) await edit('title', title)
  return { ...project, libs, server, tab, edit }
}

browserTest.for(Object.keys(FRAMEWORKS))('%s', async (name) => {
  // What Vite follows by itself must take no more page loads with us.
  const countLoads = async ({ edit }) => [await edit('title', 'second'), await edit('linked-shared', 'v2')]
  const plain = await startApp(name, { WITHOUT_PLUGIN: '1' })
  const without = await countLoads(plain)
  await plain.tab.page.close()
  await plain.server.stop()

  const app = await startApp(name, {})
  const { libs, edit, remove, patch, write } = app
  for (const [index, loads] of (await countLoads(app)).entries())
    expect(loads).toBeLessThanOrEqual(without[index])
  for (const id of ['linked-server', 'copied-server', 'copied-shared']) {
    for (const value of ['v2', 'v3']) await edit(id, value)
  }

  for (const id of ['linked-server', 'linked-shared']) {
    await edit(id, 'rebuilt', async (value) => {
      remove(`${libs[id].dir}/dist`)
      // A build that takes its time: the server gets to see the gap.
      await expect
        .poll(async () => !(await fetch(app.server.url)).ok || !(await app.server.read('/', 'server')), {
          timeout: 3000,
        })
        .toBe(true)
        .catch(() => {})
      libs[id].set(value)
    })
  }

  const { dir } = libs['linked-server']
  await edit('linked-server', 'moved', (value) => {
    write(`${dir}/next.js`, `exports.value = '${value}'`)
    patch(`${dir}/package.json`, { exports: './next.js' })
  })
  await edit('title', 'third')
  expect(listLines(app.server.output, told('warn'))).toEqual([])
  expect(listLines(app.server.output, /failed/)).toEqual([])
})

test('the plain plugin on Nuxt points to the module once, and outlives a restart', async () => {
  const { root, write, patch, addPackage } = createProject()
  const lib = addPackage('lib', { esm: true })
  const page = (text) =>
    write('app/app.vue', `<script setup>import 'lib'</script><template><p id="title">${text}</p></template>`)
  page('first')
  write(
    'nuxt.config.mjs',
    `import requireCache from '@require-cache/vite-plugin'; export default { telemetry: false, devtools: { enabled: false }, vite: { plugins: [requireCache()] } }`,
  )
  const server = await serve(
    root,
    (port) => [path.join(HOME, 'nuxt/bin/nuxt.mjs'), 'dev', '--host', '127.0.0.1', '--port', port],
    { env: userEnv() },
  )
  await expect.poll(() => server.read('/', 'title'), { timeout: 90_000 }).toBe('first')
  expect(server.output.match(/Put the Nuxt module/g)).toHaveLength(1)
  patch(`${lib.dir}/package.json`, { exports: './dist/value.js' })
  await expect
    .poll(() => server.output, { timeout: 90_000 })
    .toMatch(new RegExp(`${told('restart', 'package.json').source}[^]*Ready in`))
  page('second')
  await expect.poll(() => server.read('/', 'title'), { timeout: 90_000 }).toBe('second')
})

test('the Nuxt module works from the git URL, with its options', async () => {
  const { root, write, addPackage } = createProject()
  await run(root, ['npm', 'install', '--no-audit', '--legacy-peer-deps', `git+${pathToFileURL(ROOT)}`])
  const [lib, kept] = ['lib', 'kept'].map((id) => addPackage(id, { copy: true, esm: true }))
  write(
    'server/api/value.js',
    `import { value } from 'lib'; import 'kept'; export default defineEventHandler(() => value)`,
  )
  write(
    'nuxt.config.mjs',
    `export default { telemetry: false, modules: ['require-cache-kit/nuxt'], requireCache: { keep: ['kept'] } }`,
  )
  const server = await serve(
    root,
    (port) => [path.join(HOME, 'nuxt/bin/nuxt.mjs'), 'dev', '--host', '127.0.0.1', '--port', port],
    { env: userEnv() },
  )
  await expect.poll(() => server.text('/api/value'), { timeout: 90_000 }).toBe('v1')
  kept.set('v2')
  // A worker that cannot start must not end the following.
  for (const fault of [() => {}, () => write(lib.file, 'syntax error')]) {
    const before = await server.text('/api/value')
    if (fault()) await expect.poll(() => server.text('/api/value')).not.toBe(before)
    lib.set(`${before}+`)
    await expect.poll(() => server.text('/api/value')).toBe(`${before}+`)
  }
  expect(server.output).not.toMatch(/kept.*changed/)
})

test('Vitest runs as it does without the plugin', async () => {
  const { root, write, addPackage } = createProject()
  addPackage('lib', { esm: true })
  write(
    'vite.config.mjs',
    `import Module from 'node:module'; import requireCache from '@require-cache/vite-plugin'
    const { _load } = Module
    process.on('exit', () => console.log('hooked:', Module._load !== _load))
    export default { plugins: [requireCache()] }`,
  )
  write(
    'a.test.mjs',
    `import { expect, test, vi } from 'vitest'; import { value } from 'lib'; vi.mock('lib', () => ({ value: 'mock' })); test('mock', () => expect(value).toBe('mock'))`,
  )
  expect(await run(root, ['vitest', 'run'], { NO_COLOR: '1' })).toMatch(/1 passed[^]*hooked: false/)
})

test('on Astro, a private value in .env is fresh, and a deleted post takes no restart', async () => {
  const { root, write, remove } = createProject()
  write('.env', 'WORD=one')
  for (const name of ['a', 'b']) write(`src/blog/${name}.md`, '')
  write('astro.config.mjs', FRAMEWORKS.Astro.files['astro.config.js'])
  write(
    'src/content.config.js',
    `import { glob } from 'astro/loaders'; import { defineCollection } from 'astro:content'
    export const collections = { blog: defineCollection({ loader: glob({ pattern: '*.md', base: './src/blog' }) }) }`,
  )
  write(
    'src/pages/index.astro',
    `---\nimport { getCollection } from 'astro:content'\n---\n<p id="value">{import.meta.env.WORD + (await getCollection('blog')).length}</p>`,
  )
  const args = (port) => [
    path.join(HOME, 'astro/bin/astro.mjs'),
    'dev',
    '--host',
    '127.0.0.1',
    '--port',
    port,
  ]
  const server = await serve(root, args, { env: userEnv({ ASTRO_TELEMETRY_DISABLED: '1' }) })
  const expectAnswer = (text) => expect.poll(() => server.read('/', 'value'), { timeout: 90_000 }).toBe(text)
  await expectAnswer('one2')
  remove('src/blog/b.md')
  await expectAnswer('one1')
  await waitForQuiet(server)
  expect(listLines(server.output, told('restart'))).toEqual([])
  write('.env', 'WORD=two')
  await expectAnswer('two1')
})
