import { expect, test } from 'vitest'
import { createProject } from '../../../../tests/support/project.js'
import { isRightAfterStart } from './loops.ts'

const FILES = {
  'written now': (project) => project.write('stamp.json', '0'),
  gone: (project) => project.at('stamp.json'),
  'older than this process': () => process.execPath,
}

// The times are in seconds from now.
test.for([
  ['written now', -1, 0, true],
  ['written now', -1, 60, true],
  ['written now', 1, 60, true],
  ['written now', -60, 0, false],
  ['gone', -1, 0, true],
  ['gone', -1, 60, false],
  ['older than this process', -1, 0, true],
  ['older than this process', -1, 60, false],
])('a file that is %s, with a start at %i and word of it at %i: %s', ([kind, start, heard, expected]) => {
  const file = FILES[kind](createProject())
  const now = performance.now()
  expect(isRightAfterStart(file, now + start * 1000, now + heard * 1000)).toBe(expected)
})
