// Every module runner, wherever it runs, fetches its modules from an environment. That shows who holds what.
import { createRequire } from 'node:module'
import { pathToFileURL } from 'node:url'
import { fileOfUrl } from '@require-cache/core/internal'
import type { DevEnvironment } from 'vite'
import type { ModuleEvaluator, ModuleRunner } from 'vite/module-runner'

export interface Runner {
  environment: DevEnvironment
  runner: ModuleRunner
}

export interface Fetches {
  /** The runners in this thread that these environments have served. */
  listRunners(): Runner[]
  /** Calls `listener` once the fetches that are under way have ended, if there are any. They may bring old code. */
  afterPending(listener: () => unknown): void
}

export interface FetchEvents {
  /** Gets each external of a runner that is in another thread or process, or was not noted. */
  onUnreachable(environment: DevEnvironment, file: string): void
  onFailure(environment: DevEnvironment, url: string, importer: string): void
}

const patched = new WeakSet<object>()
const runners = new Set<WeakRef<ModuleRunner>>()
/** How often each runner was asked for each URL. */
const imports = new WeakMap<ModuleRunner, Map<string, number>>()
/** A runner in this thread keeps the very object that it has fetched, as a module's `meta`. */
const origins = new WeakMap<object, DevEnvironment>()
let runListener: ((file: string) => void) | undefined

/**
 * Vite keeps no list of runners, so each is noted as it imports.
 * @param viteFile A file of the running Vite, which a framework may have brought along.
 */
export async function noteRunners(viteFile: string = import.meta.filename): Promise<void> {
  const url = pathToFileURL(createRequire(viteFile).resolve('vite/module-runner')).href
  const exports = (await import(url)) as typeof import('vite/module-runner')
  const { prototype } = exports.ModuleRunner
  if (patched.has(prototype)) return
  patched.add(prototype)
  const original = prototype.import
  prototype.import = function <T>(this: ModuleRunner, id: string): Promise<T> {
    if (!imports.has(this)) runners.add(new WeakRef(this))
    const counts = imports.get(this) ?? new Map<string, number>()
    imports.set(this, counts.set(id, (counts.get(id) ?? 0) + 1))
    return original.call(this, id) as Promise<T>
  }

  const evaluator: ModuleEvaluator = exports.ESModulesEvaluator.prototype
  const { runInlinedModule } = evaluator
  evaluator.runInlinedModule = function (context, code, module) {
    if (module) runListener?.(module.file)
    return runInlinedModule.call(this, context, code, module)
  }
}

/** `listener` gets each file that a runner runs, also a runner that a tool has made for its own config. */
export function onRun(listener: (file: string) => void): void {
  runListener = listener
}

/** The URLs that were imported just once, and so by someone who may keep the result. */
export function listImportedOnce(runner: ModuleRunner): string[] {
  return [...(imports.get(runner) ?? [])].flatMap(([url, count]) => (count === 1 ? [url] : []))
}

function listOpen(): ModuleRunner[] {
  for (const ref of runners) if (ref.deref()?.isClosed() ?? true) runners.delete(ref)
  return [...runners].map((ref) => ref.deref()!)
}

function environmentOf({ evaluatedModules }: ModuleRunner): DevEnvironment | undefined {
  for (const { meta } of evaluatedModules.idToModuleMap.values())
    if (meta && origins.has(meta)) return origins.get(meta)
  return undefined
}

export function followFetches(
  environments: DevEnvironment[],
  { onUnreachable, onFailure }: FetchEvents,
): Fetches {
  const pending = new Set<Promise<unknown>>()
  const known = new WeakMap<ModuleRunner, DevEnvironment | undefined>()

  for (const environment of environments) {
    const fetchModule = environment.fetchModule.bind(environment)
    const unreachable = new Set<string>()

    function checkExternal(url: string, file: string): void {
      const isTaken = ({ evaluatedModules }: ModuleRunner): boolean =>
        origins.get(evaluatedModules.getModuleByUrl(url)?.meta ?? {}) === environment
      if (unreachable.has(file) || listOpen().some(isTaken)) return
      unreachable.add(file)
      onUnreachable(environment, file)
    }

    environment.fetchModule = async (url, importer, ...rest) => {
      const fetching = fetchModule(url, importer, ...rest)
      pending.add(fetching)
      if (importer) fetching.catch(() => onFailure(environment, url, importer))
      const result = await fetching.finally(() => pending.delete(fetching))
      origins.set(result, environment)
      const file = 'externalize' in result && fileOfUrl(result.externalize)
      if (file) setImmediate(checkExternal, url, file)
      return result
    }
  }

  return {
    listRunners: () =>
      listOpen().flatMap((runner) => {
        const environment = known.get(runner) ?? environmentOf(runner)
        known.set(runner, environment)
        return environment && environments.includes(environment) ? [{ environment, runner }] : []
      }),
    afterPending(listener) {
      if (pending.size > 0) void Promise.allSettled(pending).then(() => setImmediate(listener))
    },
  }
}
