import type { ResolveFnOutput, ResolveHookContext } from 'node:module'
import path from 'node:path'
import { pathToFileURL } from 'node:url'
import { formatOf } from '../packages/manifest.ts'
import { applyAlias } from '../resolve/alias.ts'
import type { ResolveRequest } from '../resolve/resolver.ts'
import { isInStalePackage, resolveIfStale, type Staleness } from '../resolve/staleness.ts'
import { isPathSpecifier } from '../utils/paths.ts'
import { FACADE_SUFFIX, fileOfUrl, isPrivateUrl, originOf, withVersion } from './module-url.ts'

/** What the hook knows and whom it tells, on the main thread or off it. */
export interface HookHost {
  versions: Map<string, number>
  stale: Staleness
  onImport(importer: string | undefined, file: string): void
  onUnresolved(importer: string, request: ResolveRequest): void
}

type Result = ResolveFnOutput | Promise<ResolveFnOutput>
type Next<R> = (specifier: string, context?: Partial<ResolveHookContext>) => R
export type ResolveHook = <R extends Result>(
  specifier: string,
  context: ResolveHookContext,
  next: Next<R>,
) => R

// Some releases of Node 22 pass a Set.
function isRequire(conditions: string[] | Set<string>): boolean {
  return Array.isArray(conditions) ? conditions.includes('require') : conditions.has('require')
}

/** One hook body for `module.registerHooks`, where `next` returns a value, and `module.register`. */
export function createResolveHook(host: HookHost): ResolveHook {
  function finish(result: ResolveFnOutput, importer: string | undefined): ResolveFnOutput {
    const file = fileOfUrl(result.url)
    if (file === undefined || isPrivateUrl(result.url)) return result
    host.onImport(importer?.endsWith(FACADE_SUFFIX) ? undefined : importer, file)
    const version = host.versions.get(file)
    if (version !== undefined) result = { ...result, url: withVersion(result.url, version) }
    if (file.endsWith('.js') && isInStalePackage(host.stale, path.dirname(file))) {
      result = { ...result, format: formatOf(file) }
    }
    return result
  }

  return <R extends Result>(specifier: string, context: ResolveHookContext, next: Next<R>): R => {
    // The CommonJS hooks see more of a `require()` than this one does.
    if (isRequire(context.conditions)) return next(specifier, context)

    const origin = originOf(context.parentURL)
    if (origin) {
      specifier = applyAlias(specifier, origin.alias)
      context = { ...context, parentURL: origin.url }
    }
    const importer = fileOfUrl(context.parentURL)
    const dir = importer && path.dirname(importer)
    const fresh = dir && !isPathSpecifier(specifier) && resolveIfStale(host.stale, specifier, dir, 'import')

    const fail = (error: unknown): never => {
      if (importer && dir) host.onUnresolved(importer, { specifier, dir, kind: 'import' })
      throw error
    }
    let result: Result
    try {
      result = next(fresh ? pathToFileURL(fresh).href : specifier, context)
    } catch (error) {
      return fail(error)
    }
    return (
      'then' in result ? result.then((value) => finish(value, importer), fail) : finish(result, importer)
    ) as R
  }
}
