import path from 'node:path'
import { expect, test } from 'vitest'
import { planWatchers } from './streams.ts'

// A trailing `/**` marks a recursive watcher.
test.for([
  ['few folders get a watcher each', 'a a/b c', 3, 'a a/b c'],
  ['siblings share their parent', 'a/1 a/2 a/3', 2, 'a/**'],
  ['a parent that is wanted stays narrow', 'a a/lib/1 a/lib/2 a/lib/3', 3, 'a a/lib/**'],
  ['only the crowded branch is merged', 'a/1 a/2 a/3 a/4 b/1 b/2', 3, 'a/** b/1 b/2'],
  ['nothing is wanted', '', 3, ''],
])('%s', ([, dirs, limit, expected]) => {
  const list = (text) => text.split(' ').flatMap((dir) => (dir ? path.resolve('/work', dir) : []))
  const plan = [...planWatchers(new Set(list(dirs)), limit)]
  expect(plan.map(([dir, isRecursive]) => path.join(dir, isRecursive ? '**' : '')).sort()).toEqual(
    list(expected),
  )
})
