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
const isLiteral = (value: unknown): boolean => isName(value) && !value.includes('*')

export const checkBoolean: Check = check('true or false', (value) => typeof value === 'boolean')
export const checkFunction: Check = check('a function', (value) => typeof value === 'function')
export const checkName: Check = check('a non-empty string', isName)
export const checkLiteralTargets: Check = arrayOf(
  check('a package name or a path (not a glob or a RegExp)', isLiteral),
)

const checkTargetList = arrayOf(
  check(
    'a RegExp, a package name or a path (not a glob)',
    (value) => types.isRegExp(value) || isLiteral(value),
  ),
)

export function checkTargets(value: unknown, name: string): asserts value is (RegExp | string)[] {
  checkTargetList(value, name)
}

export function checkOptions(options: unknown, checks: Record<string, Check>): void {
  if (!isObject(options)) throw invalid('options', 'an object', options)
  for (const [name, value] of Object.entries(options)) {
    if (!Object.hasOwn(checks, name)) {
      const suggestion = nearest(name, Object.keys(checks))
      throw new TypeError(`require-cache: unknown option \`${name}\`. Did you mean \`${suggestion}\`?`)
    }
    if (value !== undefined) checks[name]!(value, name)
  }
}
