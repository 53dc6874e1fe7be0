import type { Compiler } from 'webpack'
import type { Build } from './build.ts'
import { invalid } from './errors.ts'
import { evaluate } from './evaluate.ts'

function targetsServer({ options }: Compiler): boolean {
  return /node|electron-main/.test(String(options.target)) || Boolean(options.externalsPresets?.node)
}

/** Finds the entry among the compilers that the plugin was applied to. */
export async function loadBundle(builds: Build[], entryName?: string): Promise<unknown> {
  if (entryName !== undefined && typeof entryName !== 'string')
    throw invalid('entryName', 'a string', entryName)
  if (builds.length === 0) throw new Error('require-cache: load() needs the plugin to be in a webpack config')
  const servers = builds.filter((build) => targetsServer(build.compiler))
  // A config that is used again makes a newer compiler.
  const candidates = (servers.length > 0 ? servers : builds).toReversed()
  const results = await Promise.all(candidates.map((build) => build.settled()))

  const names = [...new Set(results.flatMap((result) => [...result.entries.keys()]))]
  const name = entryName ?? (names.length === 1 ? names[0]! : 'main')
  const index = results.findIndex((result) => result.entries.has(name))
  const result = results[index]
  const errors = result?.errors ?? results.flatMap((other) => other.errors)
  if (errors.length > 0) {
    throw new AggregateError(errors, `The build failed:\n${errors.map((error) => error.message).join('\n')}`)
  }
  if (!result)
    throw new TypeError(`require-cache: there is no entry \`${name}\`. The build has: ${names.join(', ')}`)
  return evaluate(candidates[index]!.compiler, result.dir, result.entries.get(name)!)
}
