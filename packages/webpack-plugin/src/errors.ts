import { inspect } from 'node:util'

export function invalid(name: string, expected: string, value: unknown): TypeError {
  return new TypeError(
    `require-cache: \`${name}\` must be ${expected}, but is ${inspect(value, { depth: 0 })}`,
  )
}
