import fs from 'node:fs'
import path from 'node:path'
import { expect, test } from 'vitest'

const SOURCE = path.join(import.meta.dirname, '../packages/core/src')
// From the bottom up. The files beside the folders are the entry points, and come last.
const LAYERS = [
  'utils',
  'node',
  'packages',
  'resolve',
  'graph',
  'hot',
  'project',
  'rewrite',
  'record',
  'watch',
  'check',
  'plan',
  'apply',
  'loaders',
  'session',
  'command',
]

const rankOf = (file) => (file.includes(path.sep) ? LAYERS.indexOf(file.split(path.sep)[0]) : LAYERS.length)
const files = fs.readdirSync(SOURCE, { recursive: true }).filter((file) => file.endsWith('.ts'))
const imports = files.flatMap((file) =>
  [
    ...fs.readFileSync(path.join(SOURCE, file), 'utf8').matchAll(/(?:from |import\(|import )'(\.[^']+)'/g),
  ].map(([, id]) => [file, path.join(path.dirname(file), id)]),
)

test('imports in core go down only, types included', () => {
  expect(imports.length).toBeGreaterThan(files.length)
  expect(files.filter((file) => rankOf(file) === -1)).toEqual([])
  expect(imports.filter(([from, to]) => rankOf(to) > rankOf(from) || rankOf(to) === LAYERS.length)).toEqual(
    [],
  )
})

test('no files import each other in a circle, types included', () => {
  const rest = new Set(files)
  const isLeaf = (file) => !imports.some(([from, to]) => from === file && rest.has(to))
  for (let leaf; (leaf = [...rest].find(isLeaf));) rest.delete(leaf)
  expect([...rest]).toEqual([])
})

test('the watcher knows no module', () => {
  expect(imports.filter(([from, to]) => from.startsWith('watch') && !/^(watch|utils)/.test(to))).toEqual([])
})

test('adapters get at most 15 values', async () => {
  expect(Object.keys(await import('@require-cache/core/internal')).length).toBeLessThanOrEqual(15)
})
