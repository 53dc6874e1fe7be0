// What the source of an ES module says of its imports.
import { isBuiltin } from 'node:module'
import { resolveImport } from '../../graph/scan.ts'
import { readText, stat } from '../../utils/disk.ts'
import { isInNodeModules, isScript } from '../../utils/paths.ts'
import { stampOf } from '../../utils/snapshot.ts'
import { readSyntax } from '../../utils/syntax.ts'

export interface Import {
  specifier: string
  file?: string
  isDynamic: boolean
}

export function listImports(importer: string): Import[] {
  const { imports, dynamicImports } = readSyntax(isScript(importer) ? (readText(importer) ?? '') : '')
  return [...imports, ...dynamicImports].flatMap((specifier, index) =>
    isBuiltin(specifier)
      ? []
      : [{ specifier, file: resolveImport(specifier, importer), isDynamic: index >= imports.length }],
  )
}

export interface ImportOrder {
  /** The packages that the project imports, in the order in which Node runs them. */
  packages: string[]
  /** How many of them run before any module of the project does. */
  firstCount: number
  /** Whether the project's modules still have the same imports. */
  isCurrent(): boolean
}

export function orderImports(entry: string): ImportOrder {
  const packages = new Set<string>()
  const modules = new Map<string, { stamp: string; imports: string }>()
  const describe = (imports: Import[]): string => JSON.stringify(imports)
  const listStatic = (file: string): Import[] => listImports(file).filter(({ isDynamic }) => !isDynamic)
  let firstCount = Infinity

  /** Returns false at an import that only a loader can resolve. The order after that is not known. */
  function visit(file: string): boolean {
    if (isInNodeModules(file)) packages.add(file)
    if (packages.has(file) || modules.has(file)) return true
    const stamp = stampOf(stat(file))
    const imports = listStatic(file)
    modules.set(file, { stamp, imports: describe(imports) })
    const isKnown = imports.every((item) => item.file && visit(item.file))
    firstCount = Math.min(firstCount, packages.size)
    return isKnown
  }
  visit(entry)

  return {
    packages: [...packages],
    firstCount,
    isCurrent: () =>
      [...modules].every(
        ([file, { stamp, imports }]) =>
          stampOf(stat(file)) === stamp || describe(listStatic(file)) === imports,
      ),
  }
}
