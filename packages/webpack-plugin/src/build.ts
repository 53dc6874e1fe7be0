import type { Compiler } from 'webpack'
import { NAME, outputPathOf, toFiles } from './output.ts'

export interface BuildResult {
  errors: Error[]
  dir: string
  /** The file that holds each entry's exports. */
  entries: Map<string, string>
}

export interface Build {
  compiler: Compiler
  /** The newest result, once no build is running. */
  settled(): Promise<BuildResult>
}

export function followBuilds(compiler: Compiler): Build {
  const { hooks } = compiler
  const waiting: ((result: BuildResult) => void)[] = []
  let last: BuildResult | undefined
  let isBuilding = true

  const failure = (error: Error): BuildResult => ({ errors: [error], dir: '', entries: new Map() })
  function finish(result: BuildResult): void {
    last = result
    isBuilding = false
    for (const resolve of waiting.splice(0)) resolve(result)
  }

  for (const hook of [hooks.invalid, hooks.watchRun, hooks.beforeRun])
    hook.tap(NAME, () => void (isBuilding = true))
  hooks.failed.tap(NAME, (error) => finish(failure(error)))
  hooks.watchClose.tap(NAME, () => finish(last ?? failure(new Error('The compiler was closed'))))
  hooks.done.tap(NAME, ({ compilation }) => {
    const dir = outputPathOf(compilation)
    const entries = new Map<string, string>()
    for (const [name, entrypoint] of compilation.entrypoints) {
      // Runtime and shared chunks come before the entry's own.
      const file = toFiles(dir, entrypoint.getFiles()).at(-1)
      if (file) entries.set(name, file)
    }
    finish({ errors: [...compilation.errors], dir, entries })
  })

  return {
    compiler,
    settled: async () => (isBuilding ? new Promise((resolve) => waiting.push(resolve)) : last!),
  }
}
