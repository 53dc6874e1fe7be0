// Next's own restart, which the plugin asks for, must bring the server back.
import { expect, test } from 'vitest'
import { listLines, told } from '../support/log.js'
import { createNextProject, route } from '../support/next.js'
import { serve } from '../support/serve.js'
import { nextArgs } from '../support/server.js'

const WRAP = `import { withRequireCache } from '@require-cache/webpack-plugin/next'`

test('a typo in what a shared config imports, and a throw in the instrumentation, are outlived', async () => {
  const app = createNextProject()
  const [settings, tracer] = [
    app.addPackage('settings', { esm: true }),
    app.addPackage('tracer', { copy: true }),
  ]
  app.write(
    '../next.config.base.mjs',
    `${WRAP}; export default (env) => withRequireCache({ env, pageExtensions: ['js', 'page.js'], serverExternalPackages: ['tracer'] })`,
  )
  app.write(
    'next.config.mjs',
    `import base from '../next.config.base.mjs'; import { value } from 'settings'; export default base({ WORD: value })`,
  )
  app.write(
    'instrumentation.page.js',
    `export async function register() { if (process.env.NEXT_RUNTIME === 'nodejs') globalThis.traced = (await import('tracer')).value }`,
  )
  app.write('app/word/route.js', route('', 'process.env.WORD + globalThis.traced'))
  const server = await serve(app.root, nextArgs(app, 'dev', 'webpack'))
  const expectAnswer = (text) =>
    expect.poll(() => server.read('/word', 'value'), { timeout: 90_000 }).toBe(text)
  await expectAnswer('v1v1')

  app.write(settings.file, `export const value = 'v`)
  await expect.poll(() => server.output).toMatch(/Syntax error in .*value\.js:1/)
  app.write(settings.file, `export const value = missing`)
  await expect.poll(() => server.output).toContain('the config does not load')
  expect(server.output).toContain('missing is not defined')
  expect(server.output).not.toContain('node:internal')
  await expectAnswer('v1v1')
  settings.set('v2')
  await expectAnswer('v2v1')

  app.write(tracer.file, `throw new Error('no tracer')`)
  await expect.poll(() => server.output, { timeout: 90_000 }).toContain('no tracer')
  tracer.set('v2')
  await expectAnswer('v2v2')
  expect(listLines(server.output, told('restart'))).toHaveLength(3)
})
