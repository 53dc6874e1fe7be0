import path from 'node:path'
import type { DepOptimizationOptions } from 'vite'
import { toFile } from './ids.ts'

/** Gets the files of a pre-bundle, and the time at which the bundler began to read them. */
export type OnBundle = (inputs: string[], since: number) => void

interface EsbuildBuild {
  initialOptions: { absWorkingDir?: string }
  onStart(listener: () => void): void
  onEnd(listener: (result: { metafile?: { inputs: object } }) => void): void
}

const NAME = 'require-cache'

// esbuild rejects a plugin with an unknown key, so `listen` sits on its first hook.
type Observer = { name: string } & Partial<
  Record<'setup' | 'buildStart', { listen(listener: OnBundle): void }>
>

/** Finds the plugin in the resolved options. One Vite plugin may serve several servers, so it cannot keep track. */
export function listenToOptimizer(options: DepOptimizationOptions, listener: OnBundle): void {
  const plugins = [options.rolldownOptions?.plugins ?? options.esbuildOptions?.plugins].flat() as (
    | Observer
    | undefined
  )[]
  for (const plugin of plugins)
    if (plugin?.name === NAME) (plugin.setup ?? plugin.buildStart)?.listen(listener)
}

/** Options that have Vite's optimizer tell what it has bundled. Its scan for imports writes nothing, and is not told of. */
export function observeOptimizer(usesRolldown: boolean): DepOptimizationOptions {
  let onBundle: OnBundle = () => {}
  const listen = (listener: OnBundle): void => void (onBundle = listener)
  let since = 0
  const start = (): void => void (since = Date.now())
  const finish = (ids: string[]): void =>
    onBundle(ids.filter((id) => path.isAbsolute(id) && !id.includes('\0')).map(toFile), since)

  if (usesRolldown) {
    function writeBundle(this: { getModuleIds(): Iterable<string> }): void {
      finish([...this.getModuleIds()])
    }
    return {
      rolldownOptions: {
        plugins: [{ name: NAME, buildStart: Object.assign(start, { listen }), writeBundle }],
      },
    }
  }

  function setup({ initialOptions, onStart, onEnd }: EsbuildBuild): void {
    onStart(start)
    onEnd(({ metafile }) => {
      // A virtual module's id begins with its namespace.
      const files = Object.keys(metafile?.inputs ?? {}).filter((id) => !/^[\w()-]{2,}:/.test(id))
      if (metafile) finish(files.map((id) => path.resolve(initialOptions.absWorkingDir ?? '.', id)))
    })
  }
  return { esbuildOptions: { plugins: [{ name: NAME, setup: Object.assign(setup, { listen }) }] } }
}
