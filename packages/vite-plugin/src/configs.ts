// The files that run as the server starts, and whether a restart runs them again.
import fs from 'node:fs'
import path from 'node:path'
import { isInNodeModules, isInside } from '@require-cache/core/internal'
import type { ResolvedConfig } from 'vite'

export interface Configs {
  files: string[]
  has(file: string): boolean
  /** Whether Vite's own restart runs it again. It does not for a config that another tool has loaded. */
  isVites(file: string): boolean
}

// Vite runs a config from a temporary file.
const TEMPORARY = /\.timestamp-\d+.*/
const POSTCSS = ['postcss.config', '.postcssrc'].flatMap((name) =>
  ['js', 'cjs', 'mjs', 'ts', 'cts', 'mts'].map((end) => `${name}.${end}`),
)

function findPostcssConfig({ root, css }: ResolvedConfig, top: string): string[] {
  if (typeof css.postcss === 'object') return []
  for (let dir = path.resolve(root, css.postcss ?? '.'); ; dir = path.dirname(dir)) {
    const file = POSTCSS.map((name) => path.join(dir, name)).find((item) => fs.existsSync(item))
    if (file) return [file]
    if (dir === top || !isInside(dir, top)) return []
  }
}

function toSource(caller: string, root: string): string[] {
  if (!TEMPORARY.test(caller)) return isInNodeModules(caller) || caller === process.argv[1] ? [] : [caller]
  const name = path.basename(caller).replace(TEMPORARY, '')
  const dirs = [path.dirname(caller), root, process.cwd()]
  return dirs
    .map((dir) => path.join(dir, name))
    .filter((file) => fs.existsSync(file))
    .slice(0, 1)
}

/** @param callers The files that were on the stack when the plugin was made. */
export function findConfigs(config: ResolvedConfig, callers: string[], projectDir: string): Configs {
  const { configFile, configFileDependencies, root } = config
  const own = [configFile ?? [], configFileDependencies, findPostcssConfig(config, projectDir)].flat()
  const vites = new Set(own.map((file) => path.resolve(file)))
  const others = configFile ? [] : callers.flatMap((caller) => toSource(caller, root)).slice(-1)
  const files = [...others, ...vites]
  return {
    files,
    has: (file) => files.includes(file) || TEMPORARY.test(file),
    isVites: (file) => vites.has(file) || configFile !== undefined,
  }
}
