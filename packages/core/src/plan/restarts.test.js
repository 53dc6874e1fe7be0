import { expect, test } from 'vitest'
import { createProject } from '../../../../tests/support/project.js'
import { findLoopLimit } from './restarts.ts'

const FILES = {
  'data, written now': (project) => project.write('stamp.json', '0'),
  'a script, written now': (project) => project.write('stamp.js', '0'),
  gone: (project) => project.at('stamp.json'),
  'older than this process': () => process.execPath,
}

// The times are in seconds from now.
test.for([
  ['data, written now', -1, 0, [], 8],
  ['data, written now', -1, 60, [], 8],
  ['data, written now', 1, 60, [], 8],
  ['data, written now', -60, 0, [-0.1], undefined],
  ['data, written now', -1, 0, [-0.1], 3],
  ['data, written now', -4, 0, [-3], 8],
  ['a script, written now', -1, 0, [], undefined],
  ['a script, written now', -1, 0, [-0.1], 8],
  ['gone', -1, 0, [], 8],
  ['gone', -1, 60, [], undefined],
  ['older than this process', -1, 0, [], 8],
  ['older than this process', -1, 60, [], undefined],
])(
  '%s, with a start at %i, word of it at %i and children at %j: %s',
  ([kind, start, heard, spawns, limit]) => {
    const file = FILES[kind](createProject())
    const toTime = (seconds) => Date.now() + seconds * 1000
    const timeline = { startedAt: toTime(start), heardAt: toTime(heard), spawns: spawns.map(toTime) }
    expect(findLoopLimit(file, timeline)).toBe(limit)
  },
)
