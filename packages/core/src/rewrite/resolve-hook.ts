import type { ResolveFnOutput, ResolveHookContext } from 'node:module'
import path from 'node:path'
import { pathToFileURL } from 'node:url'
import {
  fileOfUrl,
  isFacade,
  isPrivateUrl,
  jsonUrl,
  originOf,
  withoutVersion,
  withVersion,
} from '../node/module-url.ts'
import { isRequire } from '../node/process.ts'
import { formatOf } from '../packages/manifest.ts'
import { applyAlias } from '../resolve/alias.ts'
import { correctResolution, findOutdatedPackage } from '../resolve/outdated.ts'
import type { ResolveRequest } from '../resolve/resolver.ts'

/** The hook's link to the graph, on the main thread or off it. */
export interface GraphAccess {
  versionOf(file: string): number
  /**
   * Records an import, and returns the version of the file that it should get.
   * @param url As the other hooks have left it, without that version.
   */
  onImport(importer: string | undefined, specifier: string, file: string, url: string): number
  onUnresolved(importer: string, request: ResolveRequest): void
}

type Result = ResolveFnOutput | Promise<ResolveFnOutput>
type Context = ResolveHookContext & { requireCacheSeen?: boolean }
type Next<R> = (specifier: string, context?: Partial<Context>) => R
export type ResolveHook = <R extends Result>(specifier: string, context: Context, next: Next<R>) => R

/** Yields each specifier that it wants the next hooks to resolve, and gets their result back. */
type Steps = Generator<string, ResolveFnOutput, ResolveFnOutput>

/** `next` returns a value under `module.registerHooks`, and a promise under `module.register`. */
function drive(steps: Steps, next: (specifier: string) => Result, step = steps.next()): Result {
  if (step.done) return step.value
  const proceed = (value: ResolveFnOutput): Result => drive(steps, next, steps.next(value))
  const fail = (error: unknown): Result => drive(steps, next, steps.throw(error))
  let result: Result
  try {
    result = next(step.value)
  } catch (error) {
    return fail(error)
  }
  return 'then' in result ? result.then(proceed, fail) : proceed(result)
}

/** Lets the other hooks go first, and corrects them where a package has changed since Node read it. */
function* resolveAnew(request: ResolveRequest): Steps {
  let result: ResolveFnOutput | undefined
  let failure: unknown
  try {
    result = yield request.specifier
  } catch (error) {
    failure = error
  }
  const answer = fileOfUrl(result?.url)
  const corrected = result && !answer ? undefined : correctResolution(request, answer)
  if (!corrected) {
    if (!result) throw failure
    return result
  }
  const url = pathToFileURL(corrected).href
  result = yield url
  // Node also remembers where a path led while it was a link.
  return fileOfUrl(result.url) === corrected ? result : { url }
}

function* addVersion(result: ResolveFnOutput, specifier: string, file: string, version: number): Steps {
  const url = withVersion(result.url, version)
  if (url === result.url) return result
  // A hook that marks URLs, as import-in-the-middle does, knows a module by the URL that it has seen.
  const isMarked = result.url.includes('?') && !specifier.includes('?')
  if (isMarked) result = yield withVersion(pathToFileURL(file).href, version)
  return { ...result, url: withVersion(result.url, version) }
}

export function createResolveHook(graph: GraphAccess): ResolveHook {
  function* resolve(specifier: string, context: Context, isOutermost: boolean): Steps {
    const importer = isOutermost && !isFacade(context.parentURL) ? fileOfUrl(context.parentURL) : undefined
    let result: ResolveFnOutput
    if (importer === undefined) {
      result = yield specifier
    } else {
      const conditions = [...(context.conditions ?? [])]
      const request: ResolveRequest = { specifier, dir: path.dirname(importer), kind: 'import', conditions }
      try {
        result = yield* resolveAnew(request)
      } catch (error) {
        graph.onUnresolved(importer, request)
        throw error
      }
    }
    const file = fileOfUrl(result.url)
    if (file === undefined || isPrivateUrl(result.url)) return result
    const version = isOutermost
      ? graph.onImport(importer, specifier, file, withoutVersion(result.url))
      : graph.versionOf(file)
    if (version > 0 && isOutermost && context.importAttributes?.type === 'json' && file.endsWith('.json')) {
      return { url: jsonUrl(file, version), format: 'module', importAttributes: {} }
    }
    if (version > 0) result = yield* addVersion(result, specifier, file, version)
    return file.endsWith('.js') && findOutdatedPackage(file) ? { ...result, format: formatOf(file) } : result
  }

  return <R extends Result>(specifier: string, context: Context, next: Next<R>): R => {
    // The CommonJS hooks see more of a `require()` than this one does.
    if (isRequire(context)) return next(specifier, context)
    // The hook may be in the chain more than once. All but the outermost only add the version.
    const isOutermost = !context.requireCacheSeen
    const origin = originOf(context.parentURL)
    const own = { ...context, parentURL: origin?.url ?? context.parentURL, requireCacheSeen: true }
    const steps = resolve(origin ? applyAlias(specifier, origin.alias) : specifier, own, isOutermost)
    return drive(steps, (id) => next(id, own)) as R
  }
}
