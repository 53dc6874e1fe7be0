import { fileOfUrl, realPath, toForwardSlashes } from '@require-cache/core/internal'
import type { DevEnvironment, ViteDevServer } from 'vite'
import type { EvaluatedModuleNode, ModuleRunner } from 'vite/module-runner'

interface Runner {
  environment: DevEnvironment
  modules: ModuleRunner['evaluatedModules']
  /** The fetches under way, which a later import of the same URL joins. */
  fetches?: Map<string, unknown>
}

/** The runners that exist. The public `runner` getter would make one, and `ssrLoadModule` has its own. */
function listRunners(server: ViteDevServer): Runner[] {
  const pairs: [DevEnvironment, ModuleRunner | undefined][] = [
    ...Object.values(server.environments).map((environment): [DevEnvironment, ModuleRunner | undefined] => [
      environment,
      Reflect.get(environment, '_runner'),
    ]),
    [server.environments.ssr, Reflect.get(server, '_ssrCompatModuleRunner')],
  ]
  return pairs.flatMap(([environment, runner]) =>
    runner
      ? [
          {
            environment,
            modules: runner.evaluatedModules,
            fetches: Reflect.get(runner, 'concurrentModuleNodePromises'),
          },
        ]
      : [],
  )
}

/** Has the modules and their importers run again. Their code is kept, which a request under way relies on. */
function reset({ environment, modules }: Runner, seeds: EvaluatedModuleNode[]): boolean {
  const nodes = new Set(seeds)
  for (const node of nodes) {
    for (const id of node.importers) {
      const importer = modules.getModuleById(id)
      if (importer?.imports.has(node.id)) nodes.add(importer)
    }
  }
  for (const node of nodes) {
    const module = environment.moduleGraph.getModuleById(node.id)
    if (module) {
      Object.assign(module, { ssrError: null, ssrModule: null })
      // `ssrLoadModule` keeps the failure of a run that is under way too.
      node.promise?.catch(() => setImmediate(() => (module.ssrError = null)))
    }
    Object.assign(node, { evaluated: false, promise: undefined, exports: undefined })
    node.imports.clear()
  }
  return nodes.size > 0
}

function externalFileOf({ meta }: EvaluatedModuleNode): string | undefined {
  return meta && 'externalize' in meta ? fileOfUrl(meta.externalize) : undefined
}

const realPaths = new WeakMap<EvaluatedModuleNode, string>()

/** With `preserveSymlinks`, a runner knows an external by its link, and Node by its real path. */
function namesOf(node: EvaluatedModuleNode): string[] {
  const file = externalFileOf(node)
  if (!file) return []
  if (!realPaths.has(node)) realPaths.set(node, realPath(file))
  return [file, realPaths.get(node)!]
}

/** Whether the module has run and thrown. */
function hasFailed({ promise }: EvaluatedModuleNode): Promise<boolean> {
  return Promise.race([promise, undefined]).then(
    () => false,
    () => true,
  )
}

/** Resets what holds one of these externals. If anything did, it gives a promise of whether one had failed. */
export function resetExternals(server: ViteDevServer, files: Set<string>): Promise<boolean> | undefined {
  const holds = (node: EvaluatedModuleNode): boolean =>
    Boolean(node.promise) && namesOf(node).some((file) => files.has(file))
  const failures = listRunners(server).flatMap((runner) => {
    const nodes = [...runner.modules.idToModuleMap.values()].filter(holds)
    const results = nodes.map(hasFailed)
    reset(runner, nodes)
    return results
  })
  return failures.length > 0 ? Promise.all(failures).then((results) => results.includes(true)) : undefined
}

/** Resets what Vite inlined from these files. Left to Vite, only the first runner to ask would see the change. */
export function resetInlined(server: ViteDevServer, files: string[]): boolean {
  return listRunners(server)
    .map((runner) => {
      const { environment, modules } = runner
      const nodes = files
        .map((file) => toForwardSlashes(file))
        .flatMap((file) => {
          const inlined = [...(modules.getModulesByFile(file) ?? [])].filter((node) => !externalFileOf(node))
          if (inlined.length > 0) environment.moduleGraph.onFileChange(file)
          return inlined
        })
      const wasReset = reset(runner, nodes)
      for (const node of nodes) modules.invalidateModule(node)
      return wasReset
    })
    .includes(true)
}

/** Calls `listener` once the fetches that are under way have ended, if there are any. They may bring old code. */
export function afterFetches(server: ViteDevServer, listener: () => unknown): void {
  const pending = listRunners(server).flatMap(({ fetches }) => [...(fetches?.values() ?? [])])
  if (pending.length > 0) void Promise.allSettled(pending).then(() => setImmediate(listener))
}

/** A runner keeps a failure, and has no edge to a package that could not be resolved. */
export async function resetFailures(server: ViteDevServer): Promise<boolean> {
  const results = listRunners(server).map(async (runner) => {
    // What is still being fetched or run may have read the old code, and fail on it in a moment.
    runner.fetches?.clear()
    const failed = [...runner.modules.idToModuleMap.values()].map((node) => {
      const { promise } = node
      promise?.catch(() => node.promise === promise && reset(runner, [node]))
      return hasFailed(node)
    })
    return (await Promise.all(failed)).includes(true)
  })
  return (await Promise.all(results)).includes(true)
}
