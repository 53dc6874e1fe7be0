import { inspect, types } from 'node:util'
import { nearest } from './suggest.ts'

export type Check = (value: unknown, name: string) => void

export function invalid(name: string, expected: string, value: unknown): TypeError {
  const received = inspect(value, { depth: 0, breakLength: Infinity, maxStringLength: 80 })
  return new TypeError(`require-cache: \`${name}\` must be ${expected}, but is ${received}`)
}

export function check(expected: string, isValid: (value: unknown) => boolean): Check {
  return (value, name) => {
    if (!isValid(value)) throw invalid(name, expected, value)
  }
}

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value) && !types.isRegExp(value)
}

export function isStringMap(value: unknown): boolean {
  return isObject(value) && Object.values(value).every((item) => typeof item === 'string')
}

export function arrayOf(checkItem: Check): Check {
  return (value, name) => {
    if (!Array.isArray(value)) throw invalid(name, 'an array', value)
    for (const [index, item] of value.entries()) checkItem(item, `${name}[${index}]`)
  }
}

const isName = (value: unknown): value is string => typeof value === 'string' && value.trim() !== ''
/** In a glob, `!` would mean "all but these". */
const isTarget = (value: unknown): boolean => isName(value) && !value.startsWith('!')

export const checkBoolean: Check = check('true or false', (value) => typeof value === 'boolean')
export const checkFunction: Check = check('a function', (value) => typeof value === 'function')
export const checkName: Check = check('a non-empty string', isName)
export const checkStringTargets: Check = arrayOf(
  check('a package name, a path or a glob with no `!`', isTarget),
)

const checkTargetList = arrayOf(
  check(
    'a RegExp, a package name, a path or a glob with no `!`',
    (value) => types.isRegExp(value) || isTarget(value),
  ),
)

export function checkTargets(value: unknown, name: string): asserts value is (RegExp | string)[] {
  checkTargetList(value, name)
}

/** The words that other tools have for our options. */
const SYNONYMS = new Map([
  ['ignore', 'keep'],
  ['ignored', 'keep'],
  ['exclude', 'keep'],
  ['include', 'watch'],
])

function describeUnknown(name: string, known: string[]): string {
  const suggestion = known.find((item) => item === SYNONYMS.get(name)) ?? nearest(name, known, 2)
  const hint = suggestion ? `Did you mean \`${suggestion}\`?` : `The options are ${known.join(', ')}.`
  return `require-cache: unknown option \`${name}\`. ${hint}`
}

export function checkOptions(options: unknown, checks: Record<string, Check>): void {
  if (!isObject(options)) throw invalid('options', 'an object', options)
  for (const [name, value] of Object.entries(options)) {
    if (!Object.hasOwn(checks, name)) throw new TypeError(describeUnknown(name, Object.keys(checks)))
    if (value !== undefined) checks[name]!(value, name)
  }
}
