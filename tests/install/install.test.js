import fs from 'node:fs'
import path from 'node:path'
import { pathToFileURL } from 'node:url'
import { expect, test } from 'vitest'
import { findKitTarball, listTarballs, ROOT } from '../../scripts/workspace.js'
import { createOutside, PNPM, run, yarnAdd } from '../support/install.js'
import { createProject } from '../support/project.js'
import { serve } from '../support/serve.js'
import { nextArgs } from '../support/server.js'

const PEERS = [
  'next@16',
  'react@19',
  'react-dom@19',
  'vite@8',
  'webpack@5',
  '@types/node@22',
  '@types/react@19',
  'typescript@5',
]
const SCOPED = {
  core: '@require-cache/core',
  webpack: '@require-cache/webpack-plugin',
  next: '@require-cache/webpack-plugin/next',
  vite: '@require-cache/vite-plugin',
}
const KIT = {
  core: 'require-cache-kit',
  webpack: 'require-cache-kit/webpack',
  next: 'require-cache-kit/next',
  vite: 'require-cache-kit/vite',
}

const INSTALLS = {
  'the kit with npm': [
    KIT,
    ({ root }) => run(root, 'npm', 'install', '--no-audit', ...PEERS, findKitTarball()),
  ],
  'the kit with pnpm': [KIT, ({ root }) => run(root, ...PNPM, 'add', ...PEERS, findKitTarball())],
  'the kit with Yarn': [
    KIT,
    (project) => yarnAdd(project, [...PEERS, `require-cache-kit@file:${findKitTarball()}`]),
  ],
  'tarballs with npm': [
    SCOPED,
    ({ root }) => run(root, 'npm', 'install', '--no-audit', ...PEERS, ...listTarballs()),
  ],
  'tarballs with pnpm': [
    SCOPED,
    ({ root, patch }) => {
      const core = listTarballs().find((file) => path.basename(file).includes('core'))
      patch('package.json', { pnpm: { overrides: { '@require-cache/core': `file:${core}` } } })
      return run(root, ...PNPM, 'add', ...PEERS, ...listTarballs())
    },
  ],
  'the git URL': [
    KIT,
    ({ root }) => run(root, 'npm', 'install', '--no-audit', ...PEERS, `git+${pathToFileURL(ROOT)}`),
  ],
}

test.for(Object.keys(INSTALLS))('%s', async (name) => {
  const [ids, install] = INSTALLS[name]
  const bin = ids === KIT ? 'require-cache-kit/dist/core/command.js' : '@require-cache/core/bin.js'
  const project = createOutside()
  const { root, write } = project
  await install(project)

  const uses = `console.log([core.invalidate, webpack().apply, next.withRequireCache, vite().configureServer].map((item) => typeof item).join())`
  write(
    'check.cjs',
    `${Object.entries(ids)
      .map(([key, id]) => `const ${key} = require('${id}')`)
      .join('\n')};\n${uses}`,
  )
  write(
    'check.mjs',
    `import * as core from '${ids.core}'; import webpack from '${ids.webpack}'
    import * as next from '${ids.next}'; import vite from '${ids.vite}'; ${uses}`,
  )
  for (const file of ['check.cjs', 'check.mjs']) {
    expect(await run(root, process.execPath, file)).toBe('function,function,function,function\n')
  }

  const named = `console.log([webpack().apply, vite().configureServer].map((item) => typeof item).join())`
  write(
    'named.cjs',
    `const { requireCache: webpack } = require('${ids.webpack}'), { requireCache: vite } = require('${ids.vite}'); ${named}`,
  )
  write(
    'named.mjs',
    `import { requireCache as webpack } from '${ids.webpack}'; import { requireCache as vite } from '${ids.vite}'; ${named}`,
  )
  for (const file of ['named.cjs', 'named.mjs'])
    expect(await run(root, process.execPath, file)).toBe('function,function\n')

  const configs = [
    write(
      'named.ts',
      `import { requireCache as webpack } from '${ids.webpack}'; import { requireCache as vite } from '${ids.vite}'
      export const names: string[] = [vite().name, webpack().load.name]`,
    ),
    write(
      'next.config.ts',
      `
      import type { NextConfig } from 'next'
      import { withRequireCache } from '${ids.next}'
      const config: NextConfig = withRequireCache({ reactStrictMode: true }, { watch: ['lib'] })
      const byPhase = () => withRequireCache(async (phase, { defaultConfig }) => ({ ...defaultConfig, distDir: phase.trim() }))
      // @ts-expect-error
      const wrong = () => withRequireCache({}, { watch: [/lib/] })
      export default config`,
    ),
    write(
      'vite.config.ts',
      `
      import { defineConfig } from 'vite'
      import requireCache from '${ids.vite}'
      // @ts-expect-error
      const wrong = () => requireCache({ linked: 'yes' })
      export default defineConfig({ plugins: [requireCache({ watch: ['lib'], onInvalidate: (report) => report.evicted.length })] })`,
    ),
    write(
      'webpack.config.ts',
      `
      import type { Configuration } from 'webpack'
      import requireCache from '${ids.webpack}'
      import { hot } from '${ids.core}'
      hot(import.meta).dispose(() => {})
      const count: number = (hot<{ count: number }>(import.meta).data.count ??= 0)
      export default { plugins: [requireCache([/lib/]), new requireCache()] } satisfies Configuration`,
    ),
  ]
  const tsc = [
    'node_modules/typescript/bin/tsc',
    '--noEmit',
    '--strict',
    '--skipLibCheck',
    '--module',
    'preserve',
    '--target',
    'es2022',
  ]
  await run(root, process.execPath, ...tsc, ...configs)

  const lib = project.addPackage('lib', { copy: true, declare: false })
  const listen = `require('node:http').createServer(async (_, response) => response.end('id="value">' + (await load()).value)).listen(process.env.PORT, '127.0.0.1')`
  write('entry.js', `export { value } from 'lib'`)
  write('pages/index.js', `import { value } from 'lib'; export default () => <p id="value">{value}</p>`)
  write(
    'core.cjs',
    `require('${ids.core}').watch({ watch: ['lib'] }); const load = () => require('lib'); ${listen}`,
  )
  write(
    'vite.cjs',
    `
    const vite = require('vite').createServer({ server: { middlewareMode: true, ws: false } })
    const load = async () => (await vite).ssrLoadModule('/entry.js'); ${listen}`,
  )
  write(
    'webpack.cjs',
    `
    const plugin = require('${ids.webpack}')([/node_modules.lib./]), { load } = plugin
    require('webpack')({ mode: 'development', target: 'node', entry: './entry.js', output: { libraryTarget: 'commonjs2' }, plugins: [plugin] }).watch({}, () => {})
    ${listen}`,
  )
  write('plain.cjs', `const lib = require('lib'); const load = () => lib; ${listen}`)
  expect(await run(root, 'npx', '--no', '--', 'require-cache', '--version')).toMatch(/^\d+\.\d+\.\d+\n$/)
  const command = project.at(`node_modules/${bin}`)
  for (const args of [
    [command, 'plain.cjs'],
    ['core.cjs'],
    ['vite.cjs'],
    ['webpack.cjs'],
    nextArgs(project, 'dev'),
  ]) {
    lib.set('v1')
    const server = await serve(root, args)
    await expect.poll(() => server.read('/', 'value'), { timeout: 90_000 }).toBe('v1')
    lib.set('v2')
    await expect.poll(() => server.read('/', 'value')).toBe('v2')
    await server.stop()
  }
})

test('publint and attw accept what is packed', async () => {
  const { root, remove } = createProject()
  const bin = (name) => path.join(ROOT, 'tests/node_modules/.bin', name)
  for (const tarball of [...listTarballs(), findKitTarball()]) {
    expect(await run(root, bin('publint'), '--strict', tarball)).toContain('All good')
    // The packages are ES modules, which every supported Node can `require()`.
    await run(root, bin('attw'), '--profile', 'esm-only', tarball)
  }
  remove('..')
})

test('each link in the kit’s docs leads to a file in its tarball', async () => {
  const { root, at, remove } = createProject()
  await run(root, 'tar', '-xzf', findKitTarball())
  const pages = fs.readdirSync(at('package'), { recursive: true }).filter((file) => file.endsWith('.md'))
  const targets = pages.flatMap((page) =>
    [...fs.readFileSync(at(`package/${page}`), 'utf8').matchAll(/]\((?!https?:)([^)#]+)/g)].map(([, link]) =>
      path.join(path.dirname(page), link),
    ),
  )
  expect(targets).toContain('docs/command.md')
  expect(targets.filter((file) => !fs.existsSync(at(`package/${file}`)))).toEqual([])
  remove('..')
})

test('the kit asks for what its packages do', () => {
  const read = (dir) => JSON.parse(fs.readFileSync(path.join(ROOT, dir, 'package.json'), 'utf8'))
  const packages = fs.readdirSync(path.join(ROOT, 'packages')).map((name) => read(`packages/${name}`))
  for (const field of ['dependencies', 'peerDependencies']) {
    const merged = Object.assign({}, ...packages.map((manifest) => manifest[field]))
    delete merged['@require-cache/core']
    expect(read('.')[field]).toEqual(merged)
  }
})
