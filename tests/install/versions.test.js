// Hosts and compilers that are older or newer than the tested ones.
import fs from 'node:fs'
import path from 'node:path'
import { expect, test } from 'vitest'
import { findKitTarball, listTarballs, ROOT } from '../../scripts/workspace.js'
import { createOutside, run } from '../support/install.js'
import { listen } from '../support/registered.js'
import { serve } from '../support/serve.js'

const readJson = (file) => JSON.parse(fs.readFileSync(file, 'utf8'))
const install = ({ root }, ...args) => run(root, 'npm', 'install', '--no-audit', ...args)

test('npm keeps a prerelease of Next and of Vite', async () => {
  const project = createOutside()
  const versions = { next: '16.0.0-beta.0', vite: '8.0.0-beta.0' }
  project.patch('package.json', {
    dependencies: { next: `^${versions.next} <16.0.0-beta.1`, vite: versions.vite },
  })
  await install(project, '--package-lock-only', findKitTarball(), ...listTarballs())
  const { packages } = readJson(project.at('package-lock.json'))
  for (const [name, version] of Object.entries(versions)) {
    const copies = Object.keys(packages).filter((key) => key.endsWith(`node_modules/${name}`))
    expect(copies.map((key) => packages[key].version)).toEqual([version])
  }
})

const WEBPACK = `const compiler = require('webpack')({ mode: 'development', entry: './entry.js', plugins: [require('require-cache-kit/webpack')()] })
  compiler.watch({}, (error, stats) => console.log(error ?? 'errors: ' + stats.hasErrors()))`
const VITE = `import('vite').then(async ({ createServer }) => {
    const vite = await createServer({ plugins: [require('require-cache-kit/vite')()], server: { middlewareMode: true, hmr: false } })
    await vite.ssrLoadModule('/entry.js')
    await vite.close()
    console.log('errors: false')
  })`

test.for([
  ['webpack@5.17', WEBPACK, /webpack 5\.17\.0 is too old.* 5\.90/],
  ['webpack@4.30', WEBPACK, /webpack is too old.* 4\.47/],
  ['vite@5', VITE, /Vite is too old.* 6/],
])('%s gets a warning, and runs', async ([spec, code, warning]) => {
  const project = createOutside()
  await install(project, spec, findKitTarball())
  project.write('entry.js', 'export default 1')
  project.write('server.js', `${code}; ${listen('1')}`)
  // webpack hashed with OpenSSL's MD4 then.
  const server = await serve(project.root, ['--openssl-legacy-provider', 'server.js'])
  await expect.poll(() => server.output).toContain('errors: false')
  expect(server.output).toMatch(warning)
})

test('the types work in TypeScript 5.4, also under `moduleResolution: node`', async () => {
  const project = createOutside()
  const tools = ['typescript@5.4', '@types/node@20.12', 'next@14', 'vite@6']
  await install(project, '--omit=optional', ...tools, findKitTarball(), ...listTarballs())
  const uses = (core, webpack, next, vite, nuxt) => `
    import { invalidate } from '${core}'; import '${core}/register'; import webpack from '${webpack}'
    import { withRequireCache } from '${next}'; import vite from '${vite}'; import nuxt from '${nuxt}'
    export const all = [invalidate(['lib']).evicted.length, webpack().load(), withRequireCache({}), vite(), nuxt.getMeta()]
    // @ts-expect-error
    webpack({ linked: 'yes' })
    // @ts-expect-error
    withRequireCache({}, { linked: 'yes' })`
  const kit = ['', '/webpack', '/next', '/vite', '/nuxt'].map((end) => `require-cache-kit${end}`)
  const scoped = ['core', 'webpack-plugin', 'webpack-plugin/next', 'vite-plugin', 'vite-plugin/nuxt']
  const files = [
    project.write('kit.ts', uses(...kit)),
    project.write('scoped.ts', uses(...scoped.map((name) => `@require-cache/${name}`))),
  ]
  for (const resolution of ['node', 'bundler']) {
    const flags = `--noEmit --strict --skipLibCheck --target es2022 --module esnext --moduleResolution ${resolution}`
    expect(await run(project.root, 'npx', '--no', '--', 'tsc', ...flags.split(' '), ...files)).toBe('')
  }
})

test('package-lock.json agrees with package.json, and names no registry', () => {
  const { packages } = readJson(path.join(ROOT, 'package-lock.json'))
  const { dependencies, devDependencies } = readJson(path.join(ROOT, 'package.json'))
  expect(packages['']).toMatchObject({ dependencies, devDependencies })
  expect(Object.values(packages).filter(({ resolved }) => resolved)).toEqual([])
})

test('a dry run of the release names all four packages', async () => {
  const output = await run(ROOT, process.execPath, 'scripts/publish.js', '--dry-run')
  expect(output.match(/^\+ .+(?=@)/gm)).toEqual([
    '+ @require-cache/core',
    '+ @require-cache/vite-plugin',
    '+ @require-cache/webpack-plugin',
    '+ require-cache-kit',
  ])
})
