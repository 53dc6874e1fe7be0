import fs from 'node:fs'
import { expect, test } from 'vitest'
import { serveExample } from './support/serve.js'

const SLOW = { timeout: 90_000 }
const EXAMPLES = [
  ['next-app', []],
  ['next-app', ['--webpack']],
  ['vite-ssr', []],
  ['webpack-ssr', []],
  ['express-server', []],
]

test.for(EXAMPLES)('%s %s is fresh with the plugin', async ([name, args]) => {
  const { server, greet, root } = await serveExample(name, { args })
  await expect.poll(() => server.read('/', 'server'), SLOW).toBe('Hello, world')
  // On webpack, the client's copy of the package makes Next compile, and so run the server's code again.
  const keepsState = !args.includes('--webpack') && name !== 'express-server'
  const count = async () => (keepsState ? server.read('/', 'requests') : undefined)
  for (const text of ['Second', 'Third']) {
    const before = await count()
    greet(text)
    await expect.poll(() => server.read('/', 'server')).toBe(text)
    if (before) expect(Number(await count())).toBeGreaterThan(Number(before) + 1)
  }
  expect(fs.readdirSync(root)).not.toContain('AGENTS.md')
})

test.for([
  ['next-app', 'app/page.js'],
  ['vite-ssr', 'src/entry-server.js'],
  ['webpack-ssr', 'src/entry-server.js'],
])('%s is stale without it', async ([name, page]) => {
  const { server, greet, edit } = await serveExample(name, { env: { WITHOUT_PLUGIN: '1' } })
  await expect.poll(() => server.read('/', 'server'), SLOW).toBe('Hello, world')
  greet('Second')
  // The later edit to the page shows that the bundler has caught up.
  edit(page, '<h1>', '<h1 id="edited">')
  await expect.poll(() => server.read('/', 'edited')).toBeDefined()
  expect(await server.read('/', 'server')).toBe('Hello, world')
})
