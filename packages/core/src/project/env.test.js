import { expect, test } from 'vitest'
import { createProject } from '../../../../tests/support/project.js'
import { readEnvFile } from './env.ts'

test.for([
  ['A=one', 'one'],
  ['export A = one two', 'one two'],
  ['A="one # two"', 'one # two'],
  [`A='{"a":1}'`, '{"a":1}'],
  ['A=one # a comment', 'one'],
  ['A=', ''],
  ['\uFEFFA=one\r\nB=two\r\n', 'one'],
  ['A=zero\nA=one', 'one'],
  ['A="{\\"a\\":1}"', undefined],
  ['A={"a":1}', undefined],
  ['A=one#two', undefined],
  ['A=$HOME/one', undefined],
  ['A="one\ntwo"', undefined],
  ['A: one', undefined],
])('the value of %j that all parsers agree on is %j', ([text, expected]) => {
  const { values, disputed } = readEnvFile(createProject().write('.env', text))
  expect('A' in disputed ? undefined : values.A).toBe(expected)
})
