import { fileURLToPath } from 'node:url'
import { expect, test } from 'vitest'
import { fileOfUrl } from './module-url.ts'

const ROOT = process.platform === 'win32' ? 'file:///C:' : 'file://'

test.for([
  '/app/node_modules/.pnpm/@acme+ui@1.0.0/index.js',
  '/app/a%20b.js',
  '/app/a.js?require-cache=1#top',
  '/app/../a.js',
  '/app/./a.js',
  '/app/..',
  '/app//a.js',
  '/app/',
])('%s names the file that Node takes it to', (name) => {
  expect(fileOfUrl(ROOT + name)).toBe(fileURLToPath(ROOT + name))
})

test.for([undefined, 'node:fs', 'file:///a%2Fb.js'])('%s names no file', (url) => {
  expect(fileOfUrl(url)).toBeUndefined()
})
