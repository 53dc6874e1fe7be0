import { expect, test } from 'vitest'
import { told } from '../support/log.js'
import { createProject, NODE } from '../support/project.js'
import { run } from '../support/run.js'
import { serve } from '../support/serve.js'

test('the persistent cache does not outlive an edit', async () => {
  const { root, write, patch, addPackage } = createProject()
  const lib = addPackage('lib', { copy: true })
  patch('package.json', { dependencies: { lib: 'file:../lib' } })
  write('entry.js', `import { value } from 'lib'; console.log(value)`)
  // Rspack 1 goes on writing its cache after `close` (web-infra-dev/rspack#13395), and can panic if another
  // compiler opens the cache then. So each build has a process of its own, which stays until the cache is written.
  write(
    'build.cjs',
    `const fs = require('node:fs')
    const { rspack } = require('@rspack/core')
    const isFirstMajor = rspack.rspackVersion.startsWith('1.')
    const cache = { type: 'persistent' }
    const config = isFirstMajor ? { cache: true, experiments: { cache } } : { cache }
    const plugins = process.env.WITHOUT_PLUGIN ? [] : [require('@require-cache/webpack-plugin')()]
    const compiler = rspack({ ...config, mode: 'development', target: 'node', entry: './entry.js', plugins })
    const folder = 'node_modules/.cache/rspack/'
    const list = (name) => (fs.existsSync(folder + name) ? fs.readdirSync(folder + name) : [])
    const stamp = () => list('').map((name) => fs.statSync(folder + name + '/storage_meta', { throwIfNoEntry: false })?.mtimeMs).filter(Boolean).join()
    const before = stamp()
    function awaitCache() {
      if (process.uptime() > 30) throw new Error('Rspack has not written its cache')
      if (stamp() === before || list('.temp').length > 0) setTimeout(awaitCache, 10)
    }
    compiler.run(() => compiler.close(() => isFirstMajor && awaitCache()))`,
  )
  for (const value of ['v1', 'v2', 'v3']) {
    lib.set(value)
    await run(root, [NODE, 'build.cjs'])
    expect((await run(root, [NODE, 'dist/main.js'])).trim()).toBe(value)
  }
})

test('Rsbuild follows an external and a bundled copy, and shows our log', async () => {
  const { root, write, patch, addPackage } = createProject()
  const libs = ['external', 'bundled'].map((name) => addPackage(name, { copy: true }))
  patch('package.json', { dependencies: { bundled: 'file:../bundled' } })
  write(
    'entry.js',
    `import * as a from 'external'; import * as b from 'bundled'; export default [a.value, b.value].join()`,
  )
  write(
    'server.mjs',
    `import http from 'node:http'
    import { createRsbuild } from '@rsbuild/core'
    import requireCache from '@require-cache/webpack-plugin'
    const plugin = requireCache()
    const output = { target: 'node', module: false, externals: { external: 'commonjs external' } }
    const rsbuildConfig = { mode: 'development', source: { entry: { main: './entry.js' } }, output, tools: { rspack: { plugins: [plugin] } } }
    const rsbuild = await createRsbuild({ rsbuildConfig, config: rsbuildConfig })
    await rsbuild.build({ watch: true })
    http.createServer((_, response) => plugin.load().then((bundle) => response.end(bundle.default), (error) => response.end(error.stack))).listen(process.env.PORT, '127.0.0.1')`,
  )
  const server = await serve(root, ['server.mjs'])
  await expect.poll(server.text).toBe('v1,v1')
  libs[0].set('v2')
  await expect.poll(server.text).toBe('v2,v1')
  libs[1].set('v2')
  await expect.poll(server.text).toBe('v2,v2')
  expect(server.output).toMatch(told('evict', 'value.js'))
})
