import { posix, win32 } from 'node:path'
import { expect, test } from 'vitest'
import { installedPackageOf, isInside, isPathSpecifier } from './paths.ts'

test.for([
  ['/lib/a.js', '/lib', posix, true],
  ['/lib', '/lib', posix, true],
  ['/lib/a.js', '/', posix, true],
  ['/library/a.js', '/lib', posix, false],
  ['/Lib/a.js', '/lib', posix, false],
  ['/lib/node_modules/dep/a.js', '/lib', posix, false],
  ['c:\\lib\\a.js', 'C:\\Lib', win32, true],
  ['C:/lib/a.js', 'C:\\lib', win32, true],
  ['D:\\lib\\a.js', 'C:\\lib', win32, false],
  ['C:\\lib\\node_modules\\dep\\a.js', 'C:\\lib', win32, false],
])('isInside(%s, %s)', ([file, dir, platform, expected]) => {
  expect(isInside(file, dir, platform)).toBe(expected)
})

test('paths are told from package names', () => {
  const ids = ['.', '..\\a', 'C:\\a', '.prisma/client', '@acme/ui']
  expect(ids.map((id) => isPathSpecifier(id, win32))).toEqual([true, true, true, false, false])
})

test('the innermost installed package owns a file', () => {
  expect(installedPackageOf('C:\\node_modules\\a\\node_modules\\@s\\b\\x.js')).toBe(
    'C:\\node_modules\\a\\node_modules\\@s\\b',
  )
  expect(installedPackageOf('/app/node_modules/.store/a-npm-1.0.0-f00/package/x.js')).toBe(
    '/app/node_modules/.store/a-npm-1.0.0-f00/package',
  )
  expect(installedPackageOf('/app/src/x.js')).toBeUndefined()
})
