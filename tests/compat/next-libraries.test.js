// Real libraries in a Next app, set up as their own docs say.
import fs from 'node:fs'
import { describe, expect, test } from 'vitest'
import { listLines, told } from '../support/log.js'
import { BUNDLERS, createNextProject, nextConfig, route } from '../support/next.js'
import { createProject } from '../support/project.js'
import { run } from '../support/run.js'
import { serve } from '../support/serve.js'
import { nextArgs } from '../support/server.js'

const SLOW = { timeout: Number(process.env.POLL_MS ?? 120_000) }
const PRISMA = ['prisma@7', '@prisma/client@7', '@prisma/adapter-libsql@7']

async function serveNext(project, bundler) {
  const server = await serve(project.root, nextArgs(project, 'dev', bundler))
  const shows = (value, path = '/value') => expect.poll(() => server.read(path, 'value'), SLOW).toBe(value)
  return Object.assign(server, { shows })
}

test.for([
  ['npm', 'node_modules', 'turbopack'],
  ['pnpm', 'node_modules', 'webpack'],
  ['pnpm', 'node_modules', 'turbopack'],
  ['npm', 'the app', 'webpack'],
  ['pnpm', 'the app', 'turbopack'],
])('Prisma from %s, generated into %s, on %s', async ([manager, where, bundler]) => {
  const project = createNextProject()
  const { root, write } = project
  const isInApp = where === 'the app'
  // npm's is the one above the project. pnpm gives it one of its own.
  if (manager === 'pnpm')
    await run(root, ['pnpm', 'add', '--ignore-workspace', '--prefer-offline', ...PRISMA])
  const generator = isInApp
    ? `provider = "prisma-client"\noutput = "../generated"`
    : `provider = "prisma-client-js"`
  function generate(...models) {
    const blocks = [
      `generator client {\n${generator}\n}`,
      `datasource db {\nprovider = "sqlite"\n}`,
      ...models.map((name) => `model ${name} {\nid Int @id\n}`),
    ]
    write('prisma/schema.prisma', blocks.join('\n'))
    // Generating needs no engine, but the command would download one.
    return run(root, [manager === 'pnpm' ? 'node_modules/.bin/prisma' : 'prisma', 'generate'], {
      PRISMA_SCHEMA_ENGINE_BINARY: write('engine', ''),
      CHECKPOINT_DISABLE: '1',
    })
  }
  await generate('User')
  write(
    'db.js',
    `import { PrismaClient } from '${isInApp ? './generated/client' : '@prisma/client'}'
    import { PrismaLibSql } from '@prisma/adapter-libsql'
    export const prisma = globalThis.prisma || new PrismaClient({ adapter: new PrismaLibSql({ url: 'file:data.db' }) })
    if (process.env.NODE_ENV !== 'production') globalThis.prisma = prisma`,
  )
  write(
    'app/value/route.js',
    route(
      `import { prisma } from '../../db.js'
      async function count(model) {
        await prisma.$executeRawUnsafe('CREATE TABLE IF NOT EXISTS ' + model + ' (id INTEGER PRIMARY KEY)')
        return (await prisma[model]?.count()) ?? 'none'
      }`,
      `[await count('user'), await count('post')]`,
    ),
  )
  if (isInApp) write('tsconfig.json', { compilerOptions: { allowJs: true } })
  write(
    'next.config.js',
    nextConfig({ externals: ['@prisma/adapter-libsql'], turbopack: { root: process.env.TEST_HOME } }),
  )
  const server = await serveNext(project, bundler)
  await server.shows('0,none')
  await generate('User', 'Post')
  await server.shows('0,0')
  expect(listLines(server.output, told('restart'))).toHaveLength(1)
})

describe.for(BUNDLERS)('on %s', (bundler) => {
  test('a mongoose model stays as it is through yalc push and a save in an injected package', async () => {
    const project = createNextProject()
    const { root, write, at, patch, addPackage } = project
    const names = ['injected-external', 'injected-bundled', 'pushed-external', 'pushed-bundled']
    const libs = names.map((name) => addPackage(name, { copy: true, declare: false, folder: `../${name}` }))
    const injected = names.slice(0, 2)
    patch('package.json', {
      dependencies: Object.fromEntries(injected.map((name) => [name, 'workspace:*'])),
      dependenciesMeta: Object.fromEntries(injected.map((name) => [name, { injected: true }])),
    })
    write('../pnpm-workspace.yaml', `packages: [app, 'injected-*']\ndedupeInjectedDeps: false`)
    await run(at('..'), ['pnpm', 'install', '--no-frozen-lockfile'])
    expect(fs.realpathSync(at('node_modules/injected-bundled'))).toContain('.pnpm')
    const yalc = (cwd, ...args) => run(cwd, ['yalc', ...args, '--store-folder', at('../yalc')])
    for (const { name, dir } of libs.slice(2)) {
      await yalc(dir, 'publish')
      await yalc(root, 'add', name)
    }
    const imports = names.map((name, i) => `import { value as v${i} } from '${name}'`).join('\n')
    write('app/value/route.js', route(imports, '[v0, v1, v2, v3]'))
    write(
      'user.js',
      `import mongoose from 'mongoose'; export default mongoose.model('User', new mongoose.Schema({ name: String }))`,
    )
    write('app/user/route.js', route(`import User from '../../user.js'`, 'User.modelName'))
    write(
      'next.config.js',
      nextConfig({
        externals: names.filter((name) => name.endsWith('external')),
        turbopack: { root: process.env.TEST_HOME },
      }),
    )

    const server = await serveNext(project, bundler)
    const values = names.map(() => 'v1')
    await server.shows(values.join())
    await server.shows('User', '/user')
    // The externals go first: a change to bundled code has Next on webpack run everything again by itself.
    for (const index of [0, 2, 1, 3]) {
      libs[index].set((values[index] = 'v2'))
      if (index >= 2) await yalc(libs[index].dir, 'push')
      await server.shows(values.join())
      if (index % 2 === 0) expect(await server.read('/user', 'value')).toBe('User')
    }
    expect(server.output).not.toContain('restart')
  })
})

test('a linked loader and a linked PostCSS plugin on webpack', async () => {
  const project = createNextProject()
  const { write, addPackage } = project
  const [loader, plugin] = ['my-loader', 'my-postcss'].map((name) => addPackage(name))
  write(
    `${loader.dir}/index.js`,
    `const { value } = require('./dist/value.js'); module.exports = () => 'export default "' + value + '"'`,
  )
  write(
    `${plugin.dir}/index.js`,
    `const { value } = require('./dist/value.js'); module.exports = () => ({ postcssPlugin: 'mine', Declaration(item) { item.value = value } }); module.exports.postcss = true`,
  )
  write('postcss.config.js', `module.exports = { plugins: ['my-postcss'] }`)
  write('app/a.txt', '')
  write('app/style.css', 'p { content: none }')
  write(
    'app/page.js',
    `import text from './a.txt'; import './style.css'; export default () => <p id="value">{text}</p>`,
  )
  write(
    'next.config.js',
    `module.exports = require('@require-cache/webpack-plugin/next').withRequireCache({
      webpack: (config) => (config.module.rules.push({ test: /\\.txt$/, loader: 'my-loader' }), config),
    })`,
  )
  const server = await serveNext(project, 'webpack')
  const style = async () =>
    /content: (\w+)/.exec(await server.text(/href="([^"]+\.css[^"]*)"/.exec(await server.text())[1]))[1]
  await server.shows('v1', '/')
  await expect.poll(style).toBe('v1')
  loader.set('v2')
  await server.shows('v2', '/')
  plugin.set('v2')
  await expect.poll(style, SLOW).toBe('v2')
})

test('next-i18next, which reads its translations during a request and keeps them', async () => {
  const project = createProject()
  const translate = (value) => project.write('public/locales/en/common.json', { value })
  const i18n = { defaultLocale: 'en', locales: ['en'] }
  translate('v1')
  project.write('next-i18next.config.js', `module.exports = ${JSON.stringify({ i18n })}`)
  project.write('next.config.js', nextConfig({ i18n }))
  project.write(
    'pages/_app.js',
    `import { appWithTranslation } from 'next-i18next/pages'
    export default appWithTranslation(({ Component, pageProps }) => <Component {...pageProps} />)`,
  )
  project.write(
    'pages/value.js',
    `import { useTranslation } from 'next-i18next/pages'
    import { serverSideTranslations } from 'next-i18next/pages/serverSideTranslations'
    export default function Page() { return <p id="value">{useTranslation('common').t('value')}</p> }
    export const getServerSideProps = async ({ locale }) => ({ props: await serverSideTranslations(locale, ['common']) })`,
  )
  const server = await serveNext(project, 'turbopack')
  await server.shows('v1')
  translate('v2')
  await server.shows('v2')
  expect(listLines(server.output, told('restart', 'common.json'))).toHaveLength(1)
})
