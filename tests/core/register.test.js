import { expect, test } from 'vitest'
import { told } from '../support/log.js'
import { createProject } from '../support/project.js'
import { serve } from '../support/serve.js'

test('--import register follows project files and links, and names a changed entry point', async () => {
  const { root, write, addPackage } = createProject()
  const lib = addPackage('lib', { esm: true })
  const page = (text) => write('page.mjs', `import { value } from 'lib'; export default '${text} ' + value`)
  page('one')
  write(
    'server.mjs',
    `
    import http from 'node:http'
    http.createServer(async (_, response) => response.end((await import('./page.mjs')).default))
      .listen(process.env.PORT, '127.0.0.1')`,
  )
  const server = await serve(root, ['--import', '@require-cache/core/register', 'server.mjs'])
  await expect.poll(server.text).toBe('one v1')
  lib.set('v2')
  await expect.poll(server.text).toBe('one v2')
  page('two')
  await expect.poll(server.text).toBe('two v2')
  write('server.mjs', '')
  await expect.poll(() => server.output).toMatch(told('warn', 'server.mjs'))
})

test('a request that is under way during an edit ends on its own version', async () => {
  const { root, write, addPackage } = createProject()
  const lib = addPackage('lib')
  write(
    'server.cjs',
    `
    let release
    require('node:http').createServer(async (request, response) => {
      const lib = require('lib')
      if (request.url === '/release') release()
      if (request.url === '/slow') await new Promise((resolve) => console.log('waiting', (release = resolve)))
      response.end(lib.value)
    }).listen(process.env.PORT, '127.0.0.1')`,
  )
  const server = await serve(root, ['--import', '@require-cache/core/register', 'server.cjs'])
  await expect.poll(server.text).toBe('v1')
  const slow = server.text('/slow')
  await expect.poll(() => server.output).toContain('waiting')
  lib.set('v2')
  await expect.poll(server.text).toBe('v2')
  await server.text('/release')
  expect(await slow).toBe('v1')
})
