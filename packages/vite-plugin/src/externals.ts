// Vite inlines every linked package, but its module runner cannot run CommonJS. Such files are for Node to load.
import path from 'node:path'
import { pathToFileURL } from 'node:url'
import { isInNodeModules, type Project } from '@require-cache/core/internal'
import type { DevEnvironment } from 'vite'

const COMMONJS = /\bmodule\.exports\b|\bexports\s*[.[,]|\brequire\s*\(/
const ES_MODULE = /\b__vite_ssr_(?:import|export)/

export type IsExternalized = (environment: DevEnvironment, file: string) => boolean

/** Whether the user has asked Vite to inline this package, by Vite's own reading of `noExternal`. */
async function isNoExternal({ config }: DevEnvironment, name: string): Promise<boolean> {
  const { noExternal } = config.resolve
  if (typeof noExternal === 'boolean') return noExternal
  if (Array.isArray(noExternal) && noExternal.length === 0) return false
  const { createFilter } = await import('vite')
  return !createFilter(undefined, noExternal, { resolve: false })(name)
}

/** Judges each file by what Vite has made of it, so a package may mix formats, and a plugin may convert it. */
export function externalizeCommonJs(environments: DevEnvironment[], project: Project): IsExternalized {
  const externalized = new Map(environments.map((environment) => [environment, new Set<string>()]))

  for (const [environment, files] of externalized) {
    const fetchModule = environment.fetchModule.bind(environment)
    environment.fetchModule = async (...args) => {
      const result = await fetchModule(...args)
      if (!('code' in result) || !result.file || !/\.c?js$/.test(result.id)) return result
      const file = path.normalize(result.file)
      const name = !isInNodeModules(file) && project.packageOf(file)
      files.delete(file)
      if (!name || ES_MODULE.test(result.code) || !COMMONJS.test(result.code)) return result
      if (await isNoExternal(environment, name)) return result
      files.add(file)
      // The runner may have inlined the file while it was half written.
      return { externalize: pathToFileURL(file).href, type: 'commonjs', invalidate: true }
    }
  }
  return (environment, file) => externalized.get(environment)?.has(file) ?? false
}
