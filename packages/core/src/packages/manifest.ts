import path from 'node:path'
import { readText, stat } from '../utils/disk.ts'
import { ancestorsOf, isScript } from '../utils/paths.ts'
import { readSyntax } from '../utils/syntax.ts'
import { isObject } from '../utils/validate.ts'

export type Manifest = Record<string, unknown>

/** The package.json in `dir`: an Error if it is broken, undefined if there is none. */
export function parseManifest(dir: string): Manifest | Error | undefined {
  const text = readText(path.join(dir, 'package.json'))
  if (text === undefined) return undefined
  try {
    const manifest: unknown = JSON.parse(text)
    return isObject(manifest) ? manifest : new Error('it holds no object')
  } catch (error) {
    return text.includes('\0') ? new Error('it is not saved as UTF-8') : (error as Error)
  }
}

export function readManifest(dir: string): Manifest | undefined {
  const manifest = parseManifest(dir)
  return manifest instanceof Error ? undefined : manifest
}

export function namesIn(manifest: Manifest | undefined, ...fields: string[]): string[] {
  return fields.flatMap((field) => (isObject(manifest?.[field]) ? Object.keys(manifest[field]) : []))
}

/** The nearest folder, from `dir` upwards, that has a package.json. */
export function findManifestDir(dir: string): string | undefined {
  return ancestorsOf(dir).find((ancestor) => stat(path.join(ancestor, 'package.json')))
}

export function findWorkspace(dir: string): string | undefined {
  return ancestorsOf(dir).find(
    (item) => stat(path.join(item, 'pnpm-workspace.yaml')) ?? readManifest(item)?.workspaces,
  )
}

/** The package that holds `dir`. A package.json without a name only sets the type of a folder. */
export function findPackage(dir: string): { dir: string; name: string } | undefined {
  for (const ancestor of ancestorsOf(dir)) {
    const name = readManifest(ancestor)?.name
    if (typeof name === 'string') return { dir: ancestor, name }
  }
  return undefined
}

/** The paths in an `exports` or `imports` value, under every condition. */
export function listPaths(value: unknown): string[] {
  if (typeof value === 'string') return [value]
  return typeof value === 'object' && value !== null ? Object.values(value).flatMap(listPaths) : []
}

/** The script files that a package offers to its users. They need not exist. */
export function entriesOf(dir: string): string[] {
  const manifest = readManifest(dir)
  const main = typeof manifest?.main === 'string' ? manifest.main : 'index.js'
  const entries = listPaths(manifest?.exports ?? (isScript(main) ? main : [`${main}.js`, `${main}/index.js`]))
  return [...new Set(entries)]
    .filter((entry) => isScript(entry) && !entry.includes('*'))
    .map((entry) => path.resolve(dir, entry))
}

/** How Node should run a file, going by the disk and not by what Node remembers. */
export function formatOf(file: string): 'module' | 'commonjs' {
  if (/\.m[jt]s$/.test(file)) return 'module'
  if (/\.(?:c[jt]s|json|node)$/.test(file)) return 'commonjs'
  const dir = findManifestDir(path.dirname(file))
  const type = dir && readManifest(dir)?.type
  if (type === 'module' || type === 'commonjs') return type
  return readSyntax(readText(file) ?? '').isModule ? 'module' : 'commonjs'
}
