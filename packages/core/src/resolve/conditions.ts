import path from 'node:path'

/**
 * Another hook may add conditions where we cannot see it. If Node's answer is listed in `exports` only
 * under certain conditions, those must be in force.
 */
export function inferConditions(exports: unknown, dir: string, answer: string | undefined): string[] {
  const routes: string[][] = []
  function visit(value: unknown, keys: string[]): void {
    if (typeof value === 'string' && path.resolve(dir, value) === answer) routes.push(keys)
    if (typeof value !== 'object' || value === null) return
    for (const [key, inner] of Object.entries(value))
      visit(inner, /^[.#\d]/.test(key) ? keys : [...keys, key])
  }
  visit(exports, [])
  return routes[0]?.filter((key) => routes.every((keys) => keys.includes(key))) ?? []
}
