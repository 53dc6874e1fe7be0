import path from 'node:path'
import { nameOf, type Place, readText, scanImports } from '@require-cache/core/internal'
import type { ViteDevServer } from 'vite'

/** The files behind the config's imports by package name, which Vite leaves to Node and does not watch. */
export function findConfigImports({ config }: ViteDevServer, watched: Place[]): Set<string> {
  const configFiles = config.configFileDependencies
    .map((file) => path.resolve(file))
    .filter((file) => {
      const code = readText(file) ?? ''
      return watched.map(nameOf).some((name) => name && code.includes(name))
    })
  const nodes = scanImports(configFiles)
  for (const node of nodes) for (const imported of node.imports) nodes.add(imported)
  return new Set([...nodes].map((node) => node.file).filter((file) => !configFiles.includes(file)))
}
