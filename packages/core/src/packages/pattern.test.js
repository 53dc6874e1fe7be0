import { win32 } from 'node:path'
import { expect, test } from 'vitest'
import { createPatternTest } from './pattern.ts'

const links = [{ link: 'C:\\app\\node_modules\\@acme\\ui', path: 'C:\\repos\\design (new)' }]

test.for([
  [/design \(new\)\\dist/, true],
  [/design \(new\)\/dist/, true],
  [/node_modules\/@acme\/ui\/dist/, true],
  [/@acme\\ui/gy, true],
  [/@acme\/other/, false],
])('on Windows, %s', ([pattern, expected]) => {
  const matches = createPatternTest(pattern, links, win32)
  const file = 'c:\\repos\\design (new)\\dist\\a.js'
  expect([matches(file), matches(file)]).toEqual([expected, expected])
})

test('a folder whose name only starts like the linked one is not seen through the link', () => {
  expect(createPatternTest(/@acme/, links, win32)('C:\\repos\\design (new)2\\a.js')).toBe(false)
})
